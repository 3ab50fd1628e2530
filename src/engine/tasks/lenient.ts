// Task names and `debug`'s var show an undefined value where it stands, instead of failing.
import { nested } from '../core/budget.js';
import type { Source } from '../core/source.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { Marker, Undefined } from '../python/types/marker.js';
import { replaceEach } from '../python/types/str.js';
import { sequenceItems } from '../python/types/tuple.js';
import type { Value } from '../python/types/value.js';
import type { Context, JinjaMode } from '../runtime/context.js';
import { toMarker } from '../runtime/faults.js';
import { finalize, printed } from '../runtime/finalize.js';

function evaluate(context: Context, source: Source, mode: JinjaMode): Value {
  try {
    return context.evaluate(source, mode);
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
