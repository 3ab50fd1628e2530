import { flattenItems } from '../ansible-builtin/flatten.js';
import {
  Dict,
  any,
  defined,
  dict,
  equals,
  nested,
  repr,
  reserveList,
  sorted,
  str,
  toList,
  toStr,
  typeError,
  typeName,
  unsupported,
  valueError,
  wrongType,
} from '../kit.js';
import type { Arguments, Context, Value } from '../kit.js';
import { lookupWithOptions, option } from '../shared/lookup-options.js';
import { ValueSet } from '../shared/value-set.js';

const replaceOrKeep = option.choice('replace', 'keep').default('replace');
const OPTIONS = {
  pattern_type: option.choice('regex', 'prefix', 'suffix').default('regex'),
  initial_value: any.default(null),
  override: option.choice('error', 'warn', 'ignore').default('error'),
  dict_merge: option.choice('deep', 'shallow', 'replace', 'keep').default('deep'),
  list_merge: option.choice('append', 'prepend', 'merge', 'replace', 'keep').default('append'),
  type_conflict_merge: replaceOrKeep,
  default_merge: replaceOrKeep,
  list_transformations: option.list.default([] as Value[]),
  groups: option.list.default([] as Value[]),
};
type Options = Arguments<typeof OPTIONS>;
type Transformation = (items: readonly Value[]) => Value[];

function readTransformation(given: Value): Transformation {
  const name = given instanceof Dict ? given.require('name') : given;
  if (name === 'flatten') return (items) => flattenItems([...items], null, false);
  if (name !== 'dedup') valueError(`a list transformation is flatten or dedup, not ${repr(name)}`);
  const settings = (given instanceof Dict && given.get('options')) || new Dict();
  const keep = option
    .choice('first', 'last')
    .coerce(dict.coerce(settings, 'options').get('keep') ?? 'first', 'keep');
  return (items) => {
    const seen = new ValueSet();
    const distinct = (keep === 'last' ? items.toReversed() : items).filter((item) => seen.add(item));
    return keep === 'last' ? distinct.reverse() : distinct;
  };
}

class Merger {
  private readonly transformations: Transformation[];

  constructor(
    private readonly options: Options,
    private readonly context: Context,
  ) {
    this.transformations = options.list_transformations.map(readTransformation);
  }

  /** `path` names the newer value, for messages. */
  merge(older: Value, newer: Value, path: string, isTop = false): Value {
    if (older instanceof Dict && newer instanceof Dict)
      return nested(() => this.mergeDicts(older, newer, path, isTop));
    const merged =
      Array.isArray(older) && Array.isArray(newer)
        ? [...nested(() => this.mergeLists(toList(older), toList(newer), path))]
        : this.choose(older, newer, path);
    return Array.isArray(merged)
      ? this.transformations.reduce((items, transform) => transform(items), merged)
      : merged;
  }

  private mergeDicts(older: Dict, newer: Dict, path: string, isTop: boolean): Dict {
    const how = this.options.dict_merge;
    if (how === 'keep') return older;
    if (how === 'replace') return newer;
    if (how === 'shallow' && !isTop) return this.options.default_merge === 'keep' ? older : newer;
    const merged = older.copy();
    for (const [key, value] of newer.entries()) {
      merged.set(
        key,
        older.has(key) ? this.merge(older.require(key), value, `${path}.${toStr(key)}`) : value,
      );
    }
    return merged;
  }

  private mergeLists(older: readonly Value[], newer: readonly Value[], path: string): readonly Value[] {
    reserveList(older.length + newer.length);
    switch (this.options.list_merge) {
      case 'append':
        return older.concat(newer);
      case 'prepend':
        return newer.concat(older);
      case 'replace':
        return newer;
      case 'keep':
        return older;
      default:
        return older
          .map((item, at) => (at < newer.length ? this.merge(item, newer[at], `${path}.${at}`) : item))
          .concat(newer.slice(older.length));
    }
  }

  private choose(older: Value, newer: Value, path: string): Value {
    const { override, default_merge, type_conflict_merge } = this.options;
    const strategy = typeName(older) === typeName(newer) ? default_merge : type_conflict_merge;
    if (strategy === 'keep') return older;
    if (override !== 'ignore' && !equals(older, newer)) {
      const message = `${path} would change ${repr(older)} to ${repr(newer)}.`;
      if (override === 'error') valueError(message, "Allow that with override='ignore'.");
      this.context.warn(message);
    }
    return newer;
  }
}

function mergeable(value: Value, name: string): Value {
  return defined(value) instanceof Dict || Array.isArray(value)
    ? value
    : wrongType(name, 'a list or a dict', value);
}

type Variables = Pick<Context, 'variable' | 'variableNames'>;

/** The variables of each host in some groups, in the order of `hostvars`. */
function scopesOfHosts(groups: readonly Value[], context: Context): Variables[] {
  const hostvars = context.variable('hostvars');
  if (!(hostvars instanceof Dict))
    unsupported("The groups option reads other hosts' variables, and there is no inventory here.");
  const isChosen = (host: Dict): boolean =>
    groups.includes('all') || toList(host.get('group_names') ?? []).some((name) => groups.includes(name));
  return hostvars
    .values()
    .map((host) => dict.coerce(host, 'each host'))
    .filter(isChosen)
    .map((host) => ({ variable: (name) => host.peek(name), variableNames: () => host.keys().map(toStr) }));
}

function namesMatching(
  pattern: string,
  type: Options['pattern_type'],
  scope: Variables,
  context: Context,
): string[] {
  return sorted(scope.variableNames()).filter((name) => {
    if (type === 'regex')
      return defined(context.callPlugin('test', 'ansible.builtin.search', [name, pattern]));
    return type === 'prefix' ? name.startsWith(pattern) : name.endsWith(pattern);
  });
}

/**
 * Merges all the lists, or all the dicts, whose variable names match a pattern, in the order of those names.
 * @given {"vars": "ports_web: [80, 443]\nports_admin: [22]"}
 * @example lookup('community.general.merge_variables', 'ports_', pattern_type='prefix') => [22, 80, 443]
 */
export const mergeVariables = lookupWithOptions('merge_variables', OPTIONS, (options, context) => {
  const scopes = options.groups.length > 0 ? scopesOfHosts(options.groups, context) : [context];
  const merger = new Merger(options, context);
  return options.terms.map((term) => {
    let merged = options.initial_value === null ? null : mergeable(options.initial_value, 'initial_value');
    const pattern = str.coerce(term, 'each term');
    const found = scopes.flatMap((scope) =>
      namesMatching(pattern, options.pattern_type, scope, context).map((name) => ({ name, scope })),
    );
    for (const { name, scope } of found) {
      const value = mergeable(scope.variable(name) ?? null, name);
      if (merged !== null && typeName(merged) !== typeName(value))
        typeError(`'${name}' is a ${typeName(value)}, and cannot be merged into a ${typeName(merged)}`);
      merged = merged === null ? value : merger.merge(merged, value, name, true);
    }
    return merged;
  });
});
