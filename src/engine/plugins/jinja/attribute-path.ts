import { LenientUndefined, Undefined, defined, plainStr, readItem, reserveString, step } from '../kit.js';
import type { Value } from '../kit.js';

export type Getter = (item: Value) => Value;

function pathOf(attribute: Value): Value[] {
  if (typeof attribute !== 'string') return attribute === null ? [] : [attribute];
  if (!/^\d|\./.test(attribute)) return [attribute];
  return attribute.split('.').map((part) => (/^\d+$/.test(part) ? BigInt(part) : part));
}

/** Reads a path such as `ports.0.name` from an item. What is missing is undefined, or `fallback` unless that is None. */
export function pathGetter(attribute: Value, fallback: Value = null): Getter {
  const path = pathOf(attribute);
  return (item) => {
    step(path.length);
    for (const part of path) {
      item = readItem(item, part);
      if (fallback !== null && (item instanceof Undefined || item instanceof LenientUndefined))
        item = fallback;
    }
    return item;
  };
}

/** What an item is sorted or compared by. It must exist, and text is in lower case unless case counts. */
export function keyGetter(attribute: Value, caseSensitive = true, fallback: Value = null): Getter {
  const read = pathGetter(attribute, fallback);
  return (item) => {
    const key = plainStr(defined(read(item)));
    if (caseSensitive || typeof key !== 'string') return key;
    reserveString(key.length);
    return key.toLowerCase();
  };
}
