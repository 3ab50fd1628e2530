import { checkLimit } from './python/budget.js';
import { Dict } from './python/dict.js';
import { attempt } from './python/errors.js';
import { loads } from './python/json-loads.js';
import { unseenIn } from './python/pasted.js';
import { repr } from './python/repr.js';
import type { Place, Source } from './python/source.js';
import { typeName } from './python/value.js';
import type { Value } from './python/value.js';
import { DeferredJinja } from './runtime/deferred.js';
import type { Context } from './runtime/context.js';
import type { Data } from './runtime/lazy.js';
import { DeferredVault } from './runtime/vault.js';
import type { Warnings } from './runtime/warnings.js';
import { isTemplate } from './syntax/options.js';
import type { Vars, Warning } from './types.js';
import { yamlFault } from './yaml/errors.js';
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

function readString(text: string, place: Place): Value {
  return isTemplate(text) ? new DeferredJinja(sourceAt(text, place)) : text;
}

const HOOKS: YamlHooks = {
  string: readString,
  tags: {
    '!jinja': (text, place) => new TaggedExpression(sourceAt(text, place)),
    '!vault': (text, place) => new DeferredVault(text, place),
    '!vault-encrypted': (text, place) => new DeferredVault(text, place),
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
    loads(source.text, { object, string: (text, offset) => readString(text, { source, offset }) }),
  );
}

/** A playbook or a file of variables as Ansible loads it: its templates are `Deferred`. `onKey` learns where each key is. */
export function loadData(source: Source, onKey?: YamlHooks['key']): Value {
  checkLimit('input', source.text.length);
  return loadAsJson(source, onKey) ?? loadYaml(source, { ...HOOKS, key: onKey });
}

/** Ansible loads this without a word, though the keys are then not where they seem to be. */
const NO_BREAK_INDENT =
  'The variables are indented with no-break spaces, which YAML takes for part of the key. Type ordinary spaces.';
const MISREAD_KEY = 'A key of the variables has ';
const CURLY_QUOTED = /[\w-]*: +[‘“]/y;

/** Warns of what loads, but not as its author meant. */
function checkKeys(warnings: Warnings): YamlHooks['key'] {
  return (_mapping, key, { source, offset }, isRepeated) => {
    if (isRepeated)
      warnings.add(`The key ${repr(key)} is written twice in ${source.name}.`, 'Only its last value counts.');
    if (source.text[offset] === '\xa0') warnings.add(NO_BREAK_INDENT);
    else if (typeof key === 'string' && /[^ -~]/.test(key)) {
      const cause = /^[‘“]/.test(key) ? `curly quotes, which are part of it. Type ' or ".` : unseenIn(key);
      if (cause) warnings.add(MISREAD_KEY + cause);
    }
    CURLY_QUOTED.lastIndex = offset;
    if (CURLY_QUOTED.test(source.text)) {
      warnings.add(
        `The curly quotes in ${repr(key)} are part of its value.`,
        `YAML's own quotes are ' and ".`,
      );
    }
  };
}

/** The warning that tells why a variable that seems to be there is not. */
export function misreadKeyWarning(warnings: Warnings): string | undefined {
  return warnings
    .list()
    .map(({ message }) => message)
    .find((message) => message === NO_BREAK_INDENT || message.startsWith(MISREAD_KEY));
}

function refuseVariables(source: Source, found: string): never {
  const hint = "Write each as 'name: value', with a space after the colon.";
  throw yamlFault(source, 0, `Variables must be a mapping of names to values, not a ${found}.`, hint);
}

export function readVariables(vars: Vars | undefined, warnings?: Warnings, name = 'vars'): Data {
  if (typeof vars !== 'string') {
    if (typeof (vars ?? {}) === 'object' && !Array.isArray(vars)) return vars ?? {};
    refuseVariables({ name, text: '' }, Array.isArray(vars) ? 'list' : typeof vars);
  }
  const source = { name, text: vars };
  const data = vars ? loadData(source, warnings && checkKeys(warnings)) : null;
  if (data === null) return {};
  if (data instanceof Dict) return data;
  refuseVariables(source, typeName(data));
}

const TEXTS_REMEMBERED = 4;

/** Keeps the last few texts of variables loaded, as most edits are to the template. Templates read only copies. */
export class RecentVariables {
  /** The newest first. */
  private readonly loaded: { text: string; data: Data; warnings: Warning[] }[] = [];

  read(vars: Vars | undefined, warnings: Warnings): Data {
    return typeof vars === 'string' ? this.readText(vars, warnings) : readVariables(vars);
  }

  /** Apart from `read`, so that a plain object does not pay for this closure. */
  private readText(vars: string, warnings: Warnings): Data {
    const known = this.loaded.find(({ text }) => text === vars);
    if (known) {
      for (const { message, hint } of known.warnings) warnings.add(message, hint);
      return known.data;
    }
    const data = readVariables(vars, warnings);
    if (this.loaded.unshift({ text: vars, data, warnings: warnings.list() }) > TEXTS_REMEMBERED)
      this.loaded.pop();
    return data;
  }
}
