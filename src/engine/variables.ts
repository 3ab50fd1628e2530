import { checkLimit } from './python/budget.js';
import { Dict } from './python/dict.js';
import { Fault } from './python/errors.js';
import type { Place, Source } from './python/source.js';
import { typeName } from './python/value.js';
import type { Value } from './python/value.js';
import { DeferredJinja } from './runtime/deferred.js';
import type { Context } from './runtime/context.js';
import type { Data } from './runtime/lazy.js';
import { isTemplate } from './syntax/options.js';
import type { Vars } from './types.js';
import { loadYaml } from './yaml/load.js';
import type { YamlHooks } from './yaml/load.js';

function sourceAt(text: string, within: Place): Source {
  return { name: within.source.name, text, within };
}

/** `!jinja base + 1`: proposed for Ansible, and not adopted. */
class TaggedExpression extends DeferredJinja {
  override evaluate(context: Context): Value {
    const accepted = JSON.stringify(`{{ ${this.source.text.trim()} }}`);
    context.warn(`Ansible has no !jinja tag. It accepts ${accepted}.`);
    return context.evaluate(this.source, 'expression');
  }
}

const HOOKS: YamlHooks = {
  string: (text, place) => (isTemplate(text) ? new DeferredJinja(sourceAt(text, place)) : text),
  tags: { '!jinja': (text, place) => new TaggedExpression(sourceAt(text, place)) },
};

/** YAML as Ansible loads a playbook or a file of variables: its templates are `Deferred`. */
export function loadData(source: Source): Value {
  checkLimit('input', source.text.length);
  return loadYaml(source, HOOKS);
}

export function readVariables(vars: Vars | undefined, name = 'vars'): Data {
  if (typeof vars !== 'string') return vars ?? {};
  const source = { name, text: vars };
  const data = vars ? loadData(source) : null;
  if (data === null) return {};
  if (data instanceof Dict) return data;
  const found = typeName(data);
  const hint = "Write each as 'name: value', with a space after the colon.";
  throw new Fault('vars', `Variables must be a mapping of names to values, not a ${found}.`, hint, {
    source,
    offset: 0,
  });
}
