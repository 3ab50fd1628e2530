// Task names and `debug`'s var show an undefined value where it stands, instead of failing.
import { nested } from '../python/budget.js';
import { Dict } from '../python/dict.js';
import { Marker, Undefined } from '../python/marker.js';
import { toStr } from '../python/repr.js';
import type { Source } from '../python/source.js';
import { sequenceItems } from '../python/tuple.js';
import { replaceEach } from '../python/str.js';
import type { Value } from '../python/value.js';
import type { Context, Dialect } from '../runtime/context.js';
import { toMarker } from '../runtime/faults.js';
import { finalize, printed } from '../runtime/finalize.js';

function evaluate(context: Context, source: Source, dialect: Dialect): Value {
  try {
    return context.evaluate(source, dialect);
  } catch (error) {
    return toMarker(error);
  }
}

/** Gives a function that puts numbered notes in the place of the markers of one type. */
function replacer(type: abstract new (...args: never[]) => Marker): (value: Value) => Value {
  let count = 0;
  const replace = (value: Value): Value => {
    if (value instanceof type) return `<< error ${++count} - ${value.message()} >>`;
    if (value instanceof Dict)
      return nested(() => new Dict(value.peekEntries().map(([key, item]) => [key, replace(item)])));
    const items = sequenceItems(value);
    return items ? nested(() => items.map(replace)) : value;
  };
  return replace;
}

export function lenientExpression(context: Context, source: Source): Value {
  return finalize(replacer(Undefined)(evaluate(context, source, 'expression')));
}

export function lenientText(context: Context, source: Source): string {
  const replace = replacer(Marker);
  const whole = evaluate(context, source, 'value');
  if (!(whole instanceof Marker)) return whole === null ? '' : printed(replace(whole));
  if (whole.kind === 'syntax') return source.text;
  return replaceEach(source.text, /\{\{.*?(?:\}\}(?!\})|$)/gs, (text) =>
    text.endsWith('}}') ? toStr(replace(evaluate(context, { ...source, text }, 'value')) ?? '') : text,
  );
}
