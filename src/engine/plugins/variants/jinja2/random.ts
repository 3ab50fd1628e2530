import { Random } from '../../../python/stdlib/random.js';
import { any, filter, getItem, lengthOf, missingValue, wrongType } from '../../kit.js';

/**
 * Gives a random item of a list, or a random character of a string.
 * @example ['red', 'green', 'blue'] | random
 */
export const random = filter('random', { seq: any }, ({ seq }) => {
  const count = lengthOf(seq);
  if (count === 0) return missingValue('No random item, sequence was empty.');
  const item = getItem(seq, new Random().randrange(0n, BigInt(count)));
  return item === undefined ? wrongType('seq', 'a list', seq) : item;
});
