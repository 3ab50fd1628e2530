import {
  Dict,
  OnDemand,
  filter,
  isTruthy,
  nested,
  param,
  repr,
  step,
  toList,
  typeError,
  valueError,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';
import { suboptions } from './argument-dicts.js';
import { asStr, bySpec, choice, listOf } from './argument-spec.js';

const re = new OnDemand(() => import('../../python/stdlib/re/index.js'));

type Matching = 'starts_with' | 'ends_with' | 'regex' | undefined;
type Entry = [key: Value, value: Value];

function isContainer(value: Value): boolean {
  return value instanceof Dict || Array.isArray(value);
}

const container = param((value, name) =>
  isContainer(value) ? value : wrongType(name, 'a dict or a list', value),
);
const matching = choice('starts_with', 'ends_with', 'regex').optional();

function matches(key: Value, target: string | null, how: Matching): boolean {
  step();
  if (!how) return key === target;
  if (typeof key !== 'string') typeError(`the key ${repr(key)} cannot be matched: it is not a string`);
  if (target === null) valueError("each target needs a 'before'");
  if (how === 'regex') return re.get().compile(target).match(key) !== null;
  return how === 'starts_with' ? key.startsWith(target) : key.endsWith(target);
}

/** A copy in which the entries of every dict, and the items of every list, have been edited from the outside in. */
function rewrite(
  value: Value,
  editEntries: (entries: Entry[]) => Entry[],
  editItems = (items: readonly Value[]) => items,
): Value {
  const inner = (item: Value): Value => nested(() => rewrite(item, editEntries, editItems));
  if (Array.isArray(value)) return editItems(toList(value)).map(inner);
  if (!(value instanceof Dict)) return value;
  return new Dict(editEntries(value.entries()).map(([key, item]) => [key, inner(item)]));
}

/** What is left of a value that holds wanted keys; undefined if it holds none. */
function keep(value: Value, isWanted: (key: Value) => boolean): Value | undefined {
  const inner = (item: Value): Value | undefined => nested(() => keep(item, isWanted));
  let kept: Value = null;
  if (Array.isArray(value))
    kept = toList(value)
      .map(inner)
      .filter((item) => item !== undefined);
  else if (value instanceof Dict) {
    const entries = value.entries().map(([key, item]) => [key, isWanted(key) ? item : inner(item)]);
    kept = new Dict(entries.filter((entry): entry is Entry => entry[1] !== undefined));
  }
  return isTruthy(kept) ? kept : undefined;
}

/**
 * Keeps the keys that match, at any depth, with the dicts and lists that lead to them. Without a
 * `matching_parameter`, a key matches if it is a target or ends with one.
 * @example [{'name': 'lan', 'mtu': 9000, 'up': true}] | ansible.utils.keep_keys(['name', 'mtu']) => [{'name': 'lan', 'mtu': 9000}]
 */
export const keepKeys = bySpec(
  filter(
    'keep_keys',
    { data: container, target: listOf(asStr), matching_parameter: matching },
    ({ data, target, matching_parameter = 'ends_with' }) =>
      keep(data, (key) => target.some((each) => matches(key, each, matching_parameter))) ??
      (Array.isArray(data) ? [] : new Dict()),
  ),
);

/**
 * Removes the keys that match, at any depth, and then drops every empty or false item from the lists.
 * @keywords remove a key from a dict
 * @example {'lan': {'mtu': 9000, 'rx_drops': 2}} | ansible.utils.remove_keys(['rx_'], 'starts_with') => {'lan': {'mtu': 9000}}
 */
export const removeKeys = bySpec(
  filter(
    'remove_keys',
    { data: container, target: listOf(asStr), matching_parameter: matching },
    ({ data, target, matching_parameter }) => {
      const isKept = ([key]: Entry): boolean =>
        !target.some((each) => matches(key, each, matching_parameter));
      const pruned = rewrite(data, (entries) => entries.filter(isKept));
      return rewrite(
        pruned,
        (entries) => entries,
        (items) => items.filter(isTruthy),
      );
    },
  ),
);

/**
 * Renames the keys that match, at any depth. A renamed key moves to the end of its dict.
 * @keywords rename keys
 * @example [{'if': 'lan', 'mtu': 9000}] | ansible.utils.replace_keys([{'before': 'if', 'after': 'name'}]) => [{'mtu': 9000, 'name': 'lan'}]
 */
export const replaceKeys = bySpec(
  filter(
    'replace_keys',
    {
      data: container,
      target: listOf(suboptions({ before: asStr.orNone(), after: asStr.orNone() })),
      matching_parameter: matching,
    },
    ({ data, target, matching_parameter }) =>
      rewrite(data, (entries) => {
        const renamed = new Dict(entries);
        for (const { before, after } of target) {
          for (const key of renamed.keys().filter((each) => matches(each, before, matching_parameter))) {
            const value = renamed.require(key);
            renamed.delete(key);
            renamed.set(after, value);
          }
        }
        return renamed.entries();
      }),
  ),
);
