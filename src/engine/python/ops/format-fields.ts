import { step } from '../../core/budget.js';
import { failWith, unsupported } from '../../core/errors.js';
import { defined } from '../types/marker.js';
import { joinStrings } from '../types/str.js';
import { typeName } from '../types/value.js';
import type { Value } from '../types/value.js';
import { getAttribute } from './attributes.js';
import { ascii, format } from './format.js';
import { repr, toStr } from './repr.js';
import { getItem } from './subscript.js';

/** A field's name, its conversion, and the colon or brace after them. */
const FIELD_HEAD = /((?:\[[^\]]*\]|[^[{}!:])*)(?:!(.))?([:}])/suy;
const ACCESSOR = /\.([^.[]+)|\[([^\]]+)\]|./gs;
const CONVERSIONS: Partial<Record<string, (value: Value) => string>> = { s: toStr, r: repr, a: ascii };
const DEEPEST_FIELD = 2;

function follow(start: Value, path: string): Value {
  let value = start;
  for (const [, name, key] of path.matchAll(ACCESSOR)) {
    step();
    if (name === undefined && key === undefined)
      failWith('invalid-pattern', `${repr(path)} is not a valid path in a format field`);
    if (name?.startsWith('__'))
      unsupported("jinja-live does not have Python's double-underscore attributes.");
    const next = name ? getAttribute(value, name) : getItem(value, /^\d+$/.test(key) ? BigInt(key) : key);
    if (next === undefined)
      failWith(
        'missing-key',
        `the ${typeName(value)} has no ${name ? 'attribute' : 'item'} '${name ?? key}'`,
      );
    value = defined(next);
  }
  return value;
}

/** Where the brace that closes a field's spec is. */
function endOfSpec(template: string, start: number): number {
  for (let at = start, open = 1; at < template.length; at++) {
    if (template[at] === '{') open++;
    else if (template[at] === '}' && --open === 0) return at;
  }
  failWith('invalid-pattern', "a '{' in the format string is never closed");
}

/** Python's `str.format`. `finish` gives the text that a field's value and formatted text leave in the result. */
export function formatFields(
  whole: string,
  args: readonly Value[],
  named: Value,
  finish = (_: Value, text: string): string => text,
): string {
  let nextIndex = 0;
  let isNumberedByHand = false;

  const argument = (name: string): Value => {
    if (/\D/.test(name)) {
      const value = getItem(named, name);
      return value === undefined
        ? failWith('missing-key', `there is no argument named '${name}'`)
        : defined(value);
    }
    isNumberedByHand ||= name !== '';
    const at = name === '' ? nextIndex++ : Number(name);
    if (isNumberedByHand && nextIndex > 0)
      failWith('invalid-pattern', 'a format string cannot mix {} with numbered fields');
    return at < args.length ? args[at] : failWith('missing-key', `there is no argument number ${at}`);
  };

  const expand = (template: string, depth: number): string => {
    const parts: string[] = [];
    const braces = /\{\{|\}\}|[{}]/g;
    let from = 0;
    for (let brace; (brace = braces.exec(template)); from = braces.lastIndex) {
      step();
      parts.push(template.slice(from, brace.index), brace[0].slice(1));
      if (brace[0].length === 2) continue;
      FIELD_HEAD.lastIndex = braces.lastIndex;
      const head = brace[0] === '{' && FIELD_HEAD.exec(template);
      if (!head)
        failWith(
          'invalid-pattern',
          `a '${brace[0]}' in the format string is not part of a valid field`,
          'Double a brace to print it.',
        );
      if (depth === DEEPEST_FIELD)
        failWith('invalid-pattern', 'the fields of the format string are nested too deeply');
      const [, field, conversion, ending] = head;
      const specStart = FIELD_HEAD.lastIndex;
      const end = ending === ':' ? endOfSpec(template, specStart) : specStart - 1;
      const pathStart = field.search(/[.[]|$/);
      let value = follow(argument(field.slice(0, pathStart)), field.slice(pathStart));
      if (conversion)
        value = (
          CONVERSIONS[conversion] ?? failWith('invalid-pattern', `'!${conversion}' is not a conversion`)
        )(value);
      const text = format(value, expand(template.slice(specStart, end), depth + 1));
      parts.push(finish(value, text));
      braces.lastIndex = end + 1;
    }
    parts.push(template.slice(from));
    return joinStrings(parts);
  };
  return expand(whole, 0);
}
