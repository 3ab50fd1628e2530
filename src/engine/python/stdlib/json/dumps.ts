import { checkLimit, nested, reserveString, step } from '../../../core/budget.js';
import { failWith } from '../../../core/errors.js';
import { sorted } from '../../ops/compare.js';
import { repr } from '../../ops/repr.js';
import { Dict } from '../../types/dict.js';
import { defined } from '../../types/marker.js';
import { plainStr, repeat, replaceEach } from '../../types/str.js';
import { sequenceItems } from '../../types/tuple.js';
import { typeName } from '../../types/value.js';
import type { PyObject, Value } from '../../types/value.js';

/** The arguments of Python's `json.dumps`, with its defaults. */
export interface DumpsOptions {
  indent?: number | string | null;
  /** What follows an item, and what follows a key. */
  separators?: readonly [string, string] | null;
  sortKeys?: boolean;
  ensureAscii?: boolean;
  allowNan?: boolean;
  skipKeys?: boolean;
  /** Python's `default`: what to write for a value that JSON lacks, or undefined to refuse it. */
  fallback?(value: PyObject): Value | undefined;
}

const ESCAPED = /["\\]|[^ -\uffff]/g;
const ESCAPED_IN_ASCII = /["\\]|[^ -~]/g;

function escape(unit: string): string {
  if (unit < '\x7f') return JSON.stringify(unit).slice(1, -1);
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** None, a bool or a number as JSON spells it, which is also its text as a key. */
export function jsonAtom(value: null | boolean | bigint | number, allowNan = true): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'bigint' || Number.isFinite(value)) return repr(value);
  return allowNan
    ? String(value)
    : failWith('not-serializable', `JSON has no way to write the float ${repr(value)}`);
}

/** Python's `json.dumps`. */
export function dumps(root: Value, options: DumpsOptions = {}): string {
  const { indent = null, ensureAscii = true, allowNan } = options;
  const unit = typeof indent === 'number' ? repeat(' ', indent) : indent;
  const [comma, colon] = options.separators ?? [unit === null ? ', ' : ',', ': '];
  let output = '';

  function write(text: string): void {
    checkLimit('string', output.length + text.length);
    output += text;
  }

  function writeString(text: string): void {
    reserveString(text.length);
    write(`"${replaceEach(text, ensureAscii ? ESCAPED_IN_ASCII : ESCAPED, escape)}"`);
  }

  function writeItems<T>(
    brackets: string,
    items: readonly T[],
    margin: string,
    writeItem: (item: T, margin: string) => void,
  ): void {
    if (items.length === 0) return write(brackets);
    const inner = margin + (unit ?? '');
    nested(() =>
      items.forEach((item, at) => {
        write((at ? comma : brackets[0]) + inner);
        writeItem(item, inner);
      }),
    );
    write(margin + brackets[1]);
  }

  function entriesOf(dict: Dict): [string, Value][] {
    const entries = options.sortKeys ? sorted(dict.entries(), ([key]) => key) : dict.entries();
    return entries.flatMap(([given, item]): [string, Value][] => {
      const key = plainStr(given);
      if (typeof key === 'string') return [[key, item]];
      if (typeof key !== 'object' || key === null) return [[jsonAtom(key, allowNan), item]];
      return options.skipKeys
        ? []
        : failWith('not-serializable', `a ${typeName(key)} cannot be a key in JSON`);
    });
  }

  function writeEntry([key, item]: [string, Value], margin: string): void {
    writeString(key);
    write(colon);
    writeValue(item, margin);
  }

  function writeValue(given: Value, margin: string): void {
    step();
    const value = plainStr(defined(given));
    if (typeof value === 'string') return writeString(value);
    if (typeof value !== 'object' || value === null) return write(jsonAtom(value, allowNan));
    if (value instanceof Dict) return writeItems('{}', entriesOf(value), margin, writeEntry);
    const items = sequenceItems(value);
    if (items) return writeItems('[]', items, margin, writeValue);
    const substitute = options.fallback?.(value as PyObject);
    if (substitute === undefined)
      failWith('not-serializable', `JSON has no way to write a value of type '${typeName(value)}'`);
    nested(() => writeValue(substitute, margin));
  }

  writeValue(root, unit === null ? '' : '\n');
  return output;
}
