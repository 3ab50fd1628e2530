import { checkLimit } from '../../core/budget.js';
import { attempt } from '../../core/errors.js';
import { OnDemand } from '../../core/on-demand.js';
import type { Place, Source } from '../../core/source.js';
import { Dict } from '../../python/types/dict.js';
import type { Value } from '../../python/types/value.js';
import { isTemplate } from '../../syntax/options.js';
import { loadYaml } from '../../yaml/load.js';
import type { YamlHooks } from '../../yaml/load.js';
import type { Context } from '../context.js';
import { DeferredJinja } from '../deferred.js';

const vault = new OnDemand(() => import('../vault.js'));
const json = new OnDemand(() => import('../../python/stdlib/json/loads.js'));

function sourceAt(text: string, within: Place, key?: string): Source {
  return { name: within.source.name, text, within, key };
}

/** `!jinja base + 1`: proposed for Ansible, and not adopted. */
class TaggedExpression extends DeferredJinja {
  override evaluate(context: Context): Value {
    const accepted = JSON.stringify(`{{ ${this.source.text.trim()} }}`);
    context.warn(`Ansible has no !jinja tag. It accepts ${accepted}.`);
    return context.evaluate(this.source, 'expression');
  }
}

function readString(text: string, place: Place, key?: string): Value {
  return isTemplate(text) ? new DeferredJinja(sourceAt(text, place, key)) : text;
}

const HOOKS: YamlHooks = {
  string: readString,
  tags: {
    '!jinja': (text, place) => new TaggedExpression(sourceAt(text, place)),
    '!vault': (text, place) => new (vault.get().DeferredVault)(text, place),
    '!vault-encrypted': (text, place) => new (vault.get().DeferredVault)(text, place),
  },
};

/** Ansible tries JSON first, and there `1e3` is a number and two special keys stand for its tags. */
function loadAsJson(source: Source, onKey: YamlHooks['key']): Value | undefined {
  if (!/^\s*[[{]/.test(source.text)) return undefined;
  const object = (dict: Dict, offset: number): Value => {
    const place = { source, offset };
    const [unsafe, vault] = ['__ansible_unsafe', '__ansible_vault'].map((key) => {
      const held = dict.peek(key);
      return held instanceof DeferredJinja ? held.source.text : held;
    });
    if (typeof unsafe === 'string') return unsafe;
    if (typeof vault === 'string') return HOOKS.tags?.['!vault']?.(vault, place) ?? dict;
    for (const key of dict.keys()) onKey?.(dict, key, place, false);
    return dict;
  };
  return attempt(() =>
    json.get().loads(source.text, { object, string: (text, offset) => readString(text, { source, offset }) }),
  );
}

/** A playbook or a file of variables as Ansible loads it: its templates are `Deferred`. `onKey` learns where each key is. */
export function loadData(source: Source, onKey?: YamlHooks['key'], onSlip?: YamlHooks['slip']): Value {
  checkLimit('input', source.text.length);
  return loadAsJson(source, onKey) ?? loadYaml(source, { ...HOOKS, key: onKey, slip: onSlip });
}
