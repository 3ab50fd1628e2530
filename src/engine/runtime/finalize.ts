import { checkLimit, nested, step } from '../core/budget.js';
import { toListWithMarkers } from '../python/ops/iterate.js';
import { toStr } from '../python/ops/repr.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { defined } from '../python/types/marker.js';
import { plainStr } from '../python/types/str.js';
import { Tuple } from '../python/types/tuple.js';
import type { PyObject, Value } from '../python/types/value.js';
import { dialect } from './dialect.js';
import { omit } from './special-values.js';

/** The least that a value adds to the printed result, its items aside. */
function leastLength(value: Value): number {
  if (typeof value === 'string') return value.length || 1;
  // Python refuses to print a huge int. This finds that out while it can still be an error.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? 1 : toStr(value).length;
  if (value instanceof Bytes) return value.length();
  return typeof value === 'object' || typeof value === 'number' ? 3 : 1;
}

/** Copies a value: markers are raised, `omit` is left out, and other objects are as the dialect stores them. */
export class FinalCopy {
  /** The least length of what has been copied, when printed. */
  protected length = 0;

  copy(value: Value): Value {
    checkLimit('output', (this.length += leastLength(value)));
    if (typeof value !== 'object' || value === null || value === omit) return value;
    if (value instanceof Dict) return this.copyDict(value);
    if (Array.isArray(value)) return this.copyItems(value);
    return this.copyObject(defined(value));
  }

  protected copyDict(dict: Dict, copy = new Dict()): Dict {
    const entries = dict.entries();
    return nested(() => {
      for (const [key, item] of entries) if (item !== dialect.omit) copy.set(this.copy(key), this.copy(item));
      return copy;
    });
  }

  protected copyItems(items: Value): Value[] {
    const kept = toListWithMarkers(items).filter((item) => item !== omit);
    step(kept.length);
    return nested(() => kept.map((item) => this.copy(item)));
  }

  protected copyObject(value: PyObject): Value {
    return dialect.stored(value, (part) => this.copy(part));
  }
}

/** Among other text, anything prints. A named tuple, such as a pair from `groupby`, prints as Python has it. */
class PrintedCopy extends FinalCopy {
  protected override copyObject(value: PyObject): Value {
    return value.constructor === Tuple ? this.copyItems(value) : plainStr(value);
  }
}

/** A result as Ansible stores it. A lone `omit` stays, for the caller to act on. */
export function finalize(value: Value): Value {
  return value === dialect.omit ? omit : new FinalCopy().copy(value);
}

/** A value as it is printed among other text. */
export function printed(value: Value): string {
  if (typeof value !== 'object') return toStr(value);
  // Bytes are decoded, though not those inside a list or a dict.
  if (value instanceof Bytes) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(value.data);
  return value === omit ? '' : toStr(new PrintedCopy().copy(value));
}
