import { step } from '../../core/budget.js';
import { argumentError, failWith, typeError, valueError } from '../../core/errors.js';
import { defined } from '../types/marker.js';
import { toFloat, toInt } from '../types/numbers.js';
import { index } from '../types/signature.js';
import { joinStrings, plainStr, strLength, substring } from '../types/str.js';
import { pad } from '../types/str-layout.js';
import { Tuple } from '../types/tuple.js';
import { PyObject, typeName } from '../types/value.js';
import type { Value } from '../types/value.js';
import { isNumber } from './compare.js';
import { ascii, chr, formatFloat, formatInt } from './format.js';
import type { Spec } from './format.js';
import { repr, toStr } from './repr.js';
import { getItem } from './subscript.js';

const DIRECTIVE = /([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)/suy;
const CONVERSIONS: Partial<Record<string, (value: Value) => string>> = { s: toStr, r: repr, a: ascii };

type Escape = (value: Value, text: string) => string;

function refuse(type: string, wanted: string, value: Value): never {
  const hint = typeof value === 'string' ? 'Convert the text with the int or float filter.' : undefined;
  typeError(`%${type} needs ${wanted}, not ${typeName(defined(value))}`, hint);
}

function formatNumber(value: Value, spec: Spec, readsText: boolean): string {
  const { type } = spec;
  if (/[oxX]/.test(type)) {
    const isInt = typeof value === 'bigint' || typeof value === 'boolean';
    return isInt && !readsText ? formatInt(BigInt(value), spec) : refuse(type, 'an integer', value);
  }
  if (!/[diueEfFgG]/.test(type))
    failWith('invalid-pattern', `'%${type}' is not a format`, 'Write %% to print a percent sign.');
  const isWhole = /[diu]/.test(type);
  const number = (value instanceof PyObject ? value.toNumber?.(isWhole ? 'int' : 'float') : value) ?? value;
  if (!isNumber(number) && !readsText) refuse(type, 'a number', value);
  return isWhole ? formatInt(toInt(number), spec) : formatFloat(toFloat(number), spec);
}

function toCharacter(given: Value): string {
  const value = plainStr(given);
  if (typeof value === 'bigint' || typeof value === 'boolean') return chr(BigInt(value));
  return typeof value === 'string' && strLength(value) === 1
    ? value
    : refuse('c', 'an integer or one character', value);
}

/** Where the bracket that closes a key is. */
function endOfKey(template: string, start: number): number {
  for (let at = start, open = 0; at < template.length; at++) {
    if (template[at] === '(') open++;
    else if (template[at] === ')' && --open === 0) return at;
  }
  failWith('invalid-pattern', 'a key in the format string is never closed');
}

/** Python's `template % values`. Markup passes `escape`, and then reads numbers from text too. */
export function percentFormat(template: string, values: Value, escape?: Escape): string {
  // Whatever can be subscripted might be a mapping, so it need not be used.
  const mayBeMapping =
    Array.isArray(values) ||
    (values instanceof PyObject &&
      !!values.item &&
      !(values instanceof Tuple) &&
      plainStr(values) === values);
  let args = values instanceof Tuple ? values.items : [values];
  let used = 0;
  const next = (): Value =>
    used < args.length ? args[used++] : argumentError('not enough arguments for the format string');
  const count = (text: string): number => (text === '*' ? index.coerce(next(), '*') : Number(text));

  const parts: string[] = [];
  let from = 0;
  for (let at; (at = template.indexOf('%', from)) >= 0;) {
    step();
    parts.push(template.slice(from, at++));
    if (template[at] === '%') {
      parts.push('%');
      from = at + 1;
      continue;
    }
    if (template[at] === '(') {
      const key = template.slice(at + 1, (at = endOfKey(template, at)));
      const value = getItem(values, key);
      if (value === undefined)
        valueError(mayBeMapping ? `there is no key ${repr(key)}` : 'the format string needs a dict');
      [args, used, at] = [[value], 0, at + 1];
    }
    DIRECTIVE.lastIndex = at;
    const [directive, flags, widthText, precisionText, type] = DIRECTIVE.exec(template) as RegExpExecArray;
    from = at + directive.length;
    const signedWidth = count(widthText);
    const width = Math.abs(signedWidth);
    const precision = precisionText === undefined ? undefined : Math.max(0, count(precisionText));
    const align = flags.includes('-') || signedWidth < 0 ? '<' : '>';
    const value = next();
    const convert = CONVERSIONS[type];
    if (convert) {
      const text = convert(value);
      parts.push(
        pad(substring(escape?.(type === 's' ? value : text, text) ?? text, 0, precision), width, align),
      );
    } else if (type === 'c' && !escape) parts.push(pad(toCharacter(value), width, align));
    else {
      const layout = flags.includes('0') && align === '>' ? { fill: '0', align: '=' } : { fill: ' ', align };
      const sign = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
      const spec = { ...layout, sign, alternate: flags.includes('#'), width, precision, type };
      parts.push(formatNumber(value, spec, escape !== undefined));
    }
  }
  if (used < args.length && !mayBeMapping)
    argumentError('there are more arguments than the format string uses');
  parts.push(template.slice(from));
  return joinStrings(parts);
}
