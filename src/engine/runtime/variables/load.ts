import { checkLimit } from '../../core/budget.js';
import { OnDemand } from '../../core/on-demand.js';
import type { Place, Source } from '../../core/source.js';
import type { Value } from '../../python/types/value.js';
import { isTemplate } from '../../syntax/options.js';
import { loadYaml } from '../../yaml/load.js';
import type { YamlHooks } from '../../yaml/load.js';
import type { Context } from '../context.js';
import { DeferredJinja } from '../deferred.js';

const vault = new OnDemand(() => import('../vault.js'));
const json = new OnDemand(() => import('./json.js'));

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

/** A playbook or a file of variables as Ansible loads it: its templates are `Deferred`. `onKey` learns where each key is. */
export function loadData(source: Source, onKey?: YamlHooks['key'], onSlip?: YamlHooks['slip']): Value {
  checkLimit('input', source.text.length);
  const hooks = { ...HOOKS, key: onKey, slip: onSlip };
  return (
    (/^\s*[[{]/.test(source.text) ? json.get().loadAsJson(source, hooks) : undefined) ??
    loadYaml(source, hooks)
  );
}
