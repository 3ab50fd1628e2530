import { checkLimit, step } from '../core/budget.js';
import { parseFloating, parseInteger } from '../python/types/numbers.js';

function splitSign(text: string): [isNegative: boolean, digits: string] {
  const bare = text.replaceAll('_', '');
  return [bare[0] === '-', bare.replace(/^[-+]/, '')];
}

/** An int of YAML 1.1, where `010` is octal and `1:30` is in base 60. Undefined if it is none. */
export function readInt(text: string): bigint | undefined {
  const [isNegative, digits] = splitSign(text);
  const base = digits[0] !== '0' ? 10 : digits[1] === 'b' ? 2 : digits[1] === 'x' ? 16 : 8;
  const places = base === 10 ? digits.split(':') : [digits];
  checkLimit('integer', places.length * Math.log2(60));
  // Each place is multiplied into all that came before it.
  step(places.length ** 2 / 100);
  let value = 0n;
  for (const place of places) {
    const part = parseInteger(place, base);
    if (part === undefined) return undefined;
    value = value * 60n + part;
  }
  return isNegative ? -value : value;
}

/** A float of YAML 1.1. Undefined if it is none. */
export function readFloat(text: string): number | undefined {
  const [isNegative, digits] = splitSign(text);
  const places = digits.replace(/^\.(?=inf$|nan$)/i, '').split(':');
  let value = 0;
  for (const [power, place] of places.reverse().entries()) {
    const part = parseFloating(place);
    if (part === undefined) return undefined;
    value += part * 60 ** power;
  }
  return isNegative ? -value : value;
}
