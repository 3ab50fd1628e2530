import { Dict, defined, dict, filter, param, step, str, valueError } from '../kit.js';
import type { Context, Value } from '../kit.js';
import { option } from '../shared/lookup-options.js';
import { sequence } from './sequence.js';

const matching = option.choice('equal', 'starts_with', 'ends_with', 'regex').default('equal');

const targets = param((value, name) => {
  const items = typeof value === 'string' && value ? [value] : sequence.coerce(value, name);
  return items.length > 0 ? items : valueError(`'${name}' must not be empty`);
});

/** A function that gives the position of the first pattern that a key matches, or -1. */
function matcher(patterns: string[], how: string, context: Context): (key: string) => number {
  if (how === 'equal') {
    const positions = new Map(patterns.map((pattern, at) => [pattern, at] as const).reverse());
    return (key) => positions.get(key) ?? -1;
  }
  const matches = (key: string, pattern: string): boolean => {
    if (how === 'regex')
      return defined(context.callPlugin('test', 'ansible.builtin.match', [key, pattern])) === true;
    return how === 'starts_with' ? key.startsWith(pattern) : key.endsWith(pattern);
  };
  // A bad pattern is an error even if there is no key to try it on.
  for (const pattern of patterns) matches('', pattern);
  return (key) => (step(patterns.length), patterns.findIndex((pattern) => matches(key, pattern)));
}

/** Copies of the dicts with each key renamed, or left out if it is given no name. */
function renameKeys(data: readonly Value[], rename: (key: string) => string | undefined): Dict[] {
  return data.map((item) => {
    const copy = new Dict();
    for (const [key, value] of dict.coerce(item, 'each item').entries()) {
      const name = rename(str.coerce(key, 'each key'));
      if (name !== undefined) copy.set(name, value);
    }
    return copy;
  });
}

function keySieve(name: string, keepsMatches: boolean) {
  return filter(
    name,
    { data: sequence, target: targets, matching_parameter: matching },
    ({ data, target, matching_parameter }, context) => {
      if (matching_parameter === 'regex' && target.length > 1)
        valueError("'target' must be a single pattern");
      const find = matcher(
        target.map((each) => str.coerce(each, 'each target')),
        matching_parameter,
        context,
      );
      return renameKeys(data, (key) => (find(key) >= 0 === keepsMatches ? key : undefined));
    },
  );
}

/**
 * Keeps only some keys in each dict of a list. `matching_parameter` is `equal`, `starts_with`, `ends_with` or `regex`.
 * @example [{'name': 'ada', 'pin': 1234}] | community.general.keep_keys(target=['name']) => [{'name': 'ada'}]
 */
export const keepKeys = keySieve('keep_keys', true);

/**
 * Drops some keys from each dict of a list. `matching_parameter` is `equal`, `starts_with`, `ends_with` or `regex`.
 * @example [{'name': 'ada', '_id': 7}] | community.general.remove_keys('_', 'starts_with') => [{'name': 'ada'}]
 */
export const removeKeys = keySieve('remove_keys', false);

/**
 * Renames keys in each dict of a list. The first `before` that matches a key gives it its `after`.
 * @example [{'login': 'ada'}] | community.general.replace_keys(target=[{'before': 'login', 'after': 'name'}]) => [{'name': 'ada'}]
 */
export const replaceKeys = filter(
  'replace_keys',
  { data: sequence, target: targets, matching_parameter: matching },
  ({ data, target, matching_parameter }, context) => {
    const column = (name: string): string[] =>
      target.map((each) => str.coerce(dict.coerce(each, 'each target').require(name), name));
    const find = matcher(column('before'), matching_parameter, context);
    const names = column('after');
    return renameKeys(data, (key) => names[find(key)] ?? key);
  },
);
