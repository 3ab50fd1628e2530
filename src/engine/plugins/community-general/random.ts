import { b64encode } from '../../python/stdlib/base64.js';
import { encode } from '../../python/stdlib/codecs.js';
import { Random } from '../../python/stdlib/random.js';
import { CHARACTER_SETS } from '../../python/stdlib/string.js';
import { any, argumentError, filter, repr, reserveList, str, valueError } from '../kit.js';
import { lookupWithOptions, option } from '../shared/lookup-options.js';

const MAC_BYTES = 6;

/**
 * Completes the start of a MAC address at random. The same `seed` gives the same address.
 * @example '02:42' | community.general.random_mac(seed='guest7') => '02:42:9a:32:95:df'
 */
export const randomMac = filter('random_mac', { value: str, seed: any.default(null) }, ({ value, seed }) => {
  const prefix = value.toLowerCase();
  const given = prefix.split(':');
  if (given.length >= MAC_BYTES) valueError(`the prefix must have fewer than ${MAC_BYTES} bytes`);
  for (const byte of given) if (!/^[\da-f]{2}/.test(byte)) valueError(`${repr(byte)} is not a byte in hex`);
  const digits = new Random(seed).randrange(16n ** 9n, 16n ** 10n).toString(16);
  return prefix + digits.slice(0, 2 * (MAC_BYTES - given.length)).replace(/../g, ':$&');
});

const yes = option.bool.default(true);
const least = option.int.default(0n);

/**
 * A random string from the chosen kinds of characters. The same `seed` gives the same string.
 * @example lookup('community.general.random_string', length=10, special=false, seed='guest7') => 'Mi3uCbRwwU'
 */
export const randomString = lookupWithOptions(
  'random_string',
  {
    length: option.int.default(8n),
    upper: yes,
    lower: yes,
    numbers: yes,
    special: yes,
    min_numeric: least,
    min_lower: least,
    min_upper: least,
    min_special: least,
    override_special: option.str.default(''),
    override_all: option.str.default(''),
    ignore_similar_chars: option.bool.default(false),
    similar_chars: option.str.default('il1LoO0'),
    base64: option.bool.default(false),
    seed: option.str.default(null),
  },
  (options) => {
    if (options.terms.length > 0) argumentError('takes only keyword arguments');
    const random = new Random(options.seed);
    const unwanted = new Set(options.ignore_similar_chars ? options.similar_chars : '');
    const usable = (text: string): string[] => [...text].filter((each) => !unwanted.has(each));
    const upper = usable(CHARACTER_SETS.ascii_uppercase);
    const lower = usable(CHARACTER_SETS.ascii_lowercase);
    const digits = usable(CHARACTER_SETS.digits);
    const special = options.override_special
      ? [...options.override_special]
      : usable(CHARACTER_SETS.punctuation);

    const drawn: string[] = [];
    const draw = (candidates: string[], count: bigint): void => {
      if (candidates.length === 0) valueError('the options leave no characters to choose from');
      reserveList(count);
      for (let left = Number(count); left > 0; left--) drawn.push(random.choice(candidates));
    };
    let all = [...options.override_all];
    if (all.length === 0) {
      const chosen = [options.upper, options.lower, options.numbers, options.special];
      all = [upper, lower, digits, special].filter((_, at) => chosen[at]).flat();
      const counts = [options.min_numeric, options.min_lower, options.min_upper, options.min_special];
      [digits, lower, upper, special].forEach((kind, at) => counts[at] && draw(kind, counts[at]));
    }
    draw(all, options.length - BigInt(drawn.length));
    // Ansible leaves a seeded string unshuffled.
    const text = (options.seed === null ? random.shuffle(drawn) : drawn).join('');
    return [options.base64 ? b64encode(encode(text)) : text];
  },
);
