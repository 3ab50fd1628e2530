import { attempt, failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { entryAt } from '../plugins/shared/files.js';
import { toStr } from '../python/ops/repr.js';
import { loads } from '../python/stdlib/json/loads.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Controller } from '../runtime/context.js';
import type { Host } from './inventory.js';

/** Facts that would change how Ansible connects stay inside `ansible_facts`. */
const NOT_A_VARIABLE =
  /^ansible_(\w+_interpreter|ssh_(?!host_key_)\w+|become\w*|connection|host|port|user|password)$/;

export function hasFacts(controller: Controller): boolean {
  return entryAt(controller, 'facts') instanceof Set;
}

export function factsFile(controller: Controller, { name }: Pick<Host, 'name'>): Source | undefined {
  const entry = entryAt(controller, `facts/${name}`);
  return entry instanceof Set ? undefined : entry;
}

/** What `ansible HOST -m setup --tree facts` has saved. Facts are data: no template in them is evaluated. */
export function readFacts(controller: Controller, host: Host): Dict | undefined {
  const source = factsFile(controller, host);
  if (!source) return undefined;
  const saved = attempt(() => loads(source.text.replace(/^\ufeff/, '')));
  const facts = saved instanceof Dict && saved.peek('ansible_facts');
  if (facts instanceof Dict) return facts;
  const hint = `Save it with: ansible ${host.name} -m setup --tree facts`;
  failWith('invalid-vars', `${source.name} must be JSON with the key "ansible_facts".`, hint, {
    source,
    offset: 0,
  });
}

/** Facts in both spellings: `ansible_x`, and `x` among the `older` ones in `ansible_facts`. */
export function factVariables(facts: Dict, older: Value | undefined): Dict {
  const together = older instanceof Dict ? older.copy() : new Dict();
  const variables = Dict.of({ ansible_facts: together });
  for (const [key, value] of facts.peekEntries()) {
    const name = toStr(key);
    together.set(name.replace(/^ansible_(?!local$)/, ''), value);
    if (!NOT_A_VARIABLE.test(name) && !name.startsWith('_ansible_')) variables.set(name, value);
  }
  return variables;
}
