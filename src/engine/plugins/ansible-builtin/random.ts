import { Random } from '../../python/stdlib/random.js';
import {
  any,
  argumentError,
  attempt,
  filter,
  getItem,
  int,
  isIterable,
  isTruthy,
  keywords,
  lengthOf,
  lookup,
  rest,
  toListWithMarkers,
  valueError,
  wrongType,
} from '../kit.js';

/**
 * A random item of a list, or a random number below the one given. The same `seed` always gives the same result.
 * @keywords pick, choose, dice
 * @example 60 | random(seed='web1') => 52
 * @example ['red', 'green', 'blue'] | random(seed='web1') => 'green'
 */
export const random = filter(
  'random',
  { end: any, start: any.default(null), step: any.default(null), seed: any.default(null) },
  ({ end, start, step, seed }) => {
    const generator = new Random(seed);
    if (typeof end === 'bigint' || typeof end === 'boolean') {
      const from = isTruthy(start) ? int.coerce(start, 'start') : 0n;
      return generator.randrange(from, BigInt(end), isTruthy(step) ? int.coerce(step, 'step') : 1n);
    }
    if (!isIterable(end)) wrongType('end', 'a list or an integer', end);
    if (isTruthy(start) || isTruthy(step)) argumentError("'start' and 'step' work only with an integer");
    const count = lengthOf(end) || valueError('there is nothing to choose from');
    const item = getItem(end, generator.randrange(0n, BigInt(count)));
    return item === undefined ? wrongType('end', 'a list or an integer', end) : item;
  },
);

/**
 * The items in a random order. The same `seed` always gives the same order.
 * @keywords randomize a list
 * @example ['a', 'b', 'c', 'd'] | shuffle(seed='web1') => ['a', 'd', 'b', 'c']
 */
export const shuffle = filter('shuffle', { mylist: any, seed: any.default(null) }, ({ mylist, seed }) => {
  // Ansible passes over what it cannot shuffle, and a seed that it cannot use.
  if (!isIterable(mylist)) return mylist;
  const items = [...toListWithMarkers(mylist)];
  return attempt(() => new Random(seed))?.shuffle(items) ?? items;
});

/**
 * One of the terms, chosen at random.
 * @example lookup('random_choice', 'heads', 'tails') in ['heads', 'tails'] => True
 */
export const randomChoice = lookup('random_choice', { terms: rest, options: keywords }, ({ terms }) =>
  terms.length > 0 ? [new Random().choice(terms)] : [],
);
