import { toBytes } from '../../python/stdlib/codecs.js';
import { filter, float, reserveString, str, strOrBytes, test, truthy, valueError } from '../kit.js';
import { option } from '../shared/lookup-options.js';

const CRC_POLYNOMIAL = 0xedb88320;
const LONGEST_NAME = 253;

/**
 * The CRC-32 of a text, in hex without leading zeros.
 * @example 'nginx.conf' | community.general.crc32 => 'acbc748d'
 */
export const crc32 = filter('crc32', { value: strOrBytes }, ({ value }) => {
  const { latin1 } = toBytes(value);
  reserveString(latin1.length);
  let crc = -1;
  for (let at = 0; at < latin1.length; at++) {
    crc ^= latin1.charCodeAt(at);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & CRC_POLYNOMIAL);
  }
  return (~crc >>> 0).toString(16);
});

/**
 * Puts text into a Unicode normal form: `NFC`, `NFD`, `NFKC` or `NFKD`.
 * @example '10 m²' | community.general.unicode_normalize('NFKC') => '10 m2'
 */
export const unicodeNormalize = filter(
  'unicode_normalize',
  { data: str, form: option.choice('NFC', 'NFD', 'NFKC', 'NFKD').default('NFC') },
  ({ data, form }) => {
    const normal = data.normalize(form);
    reserveString(normal.length);
    return normal;
  },
);

/**
 * Whether a text is a valid host name.
 * @example 'db_1.example.org' is community.general.fqdn_valid => False
 * @example 'db1' is community.general.fqdn_valid(min_labels=2) => False
 */
export const fqdnValid = test(
  'fqdn_valid',
  { name: str, min_labels: float.default(1), allow_underscores: truthy.default(false) },
  ({ name, min_labels, allow_underscores }) => {
    if (!name) valueError('the name is empty');
    const host = name.toLowerCase().replace(/\.$/, '');
    if ([...host].length > LONGEST_NAME || (host.includes('_') && !allow_underscores)) return false;
    // Python's `$` lets a last line end pass, and its `\d` is a digit of any script.
    const labels = host.replace(/\.?\n$/, '').split('.');
    return (
      labels.length >= min_labels && labels.every((label) => /^(?!-)[-\w\p{Nd}]{1,63}(?<!-)$/u.test(label))
    );
  },
);
