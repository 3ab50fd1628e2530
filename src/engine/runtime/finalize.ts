import {
  LIST_BYTES,
  SLOT_BYTES,
  checkLimit,
  nested,
  releaseWorkingMemory,
  reserveMemory,
  step,
} from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { currentRun } from '../core/run.js';
import { toListWithMarkers } from '../python/ops/iterate.js';
import { toStr } from '../python/ops/repr.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict, dictBytes } from '../python/types/dict.js';
import { defined } from '../python/types/marker.js';
import { StrSubclass } from '../python/types/str.js';
import { Tuple } from '../python/types/tuple.js';
import type { PyObject, Value } from '../python/types/value.js';
import { LazyDict } from './lazy.js';
import { NoElse, omit } from './special-values.js';

const STORAGE_HINTS: Partial<Record<string, string>> = {
  range: 'Add | list.',
  timedelta: 'Use its .total_seconds() or .days, or add | string.',
  builtin_function_or_method:
    "Call it with (), or write ['name'] to get a key that has the name of a method.",
};

function refuse(value: PyObject): never {
  if (value instanceof NoElse) value.refuse();
  failWith(
    'not-storable',
    `Ansible cannot store a value of type '${value.typeName}'.`,
    STORAGE_HINTS[value.typeName],
  );
}

/** The least that a value adds to the printed result, its items aside. */
function leastLength(value: Value): number {
  if (typeof value === 'string') return value.length || 1;
  // Python refuses to print a huge int. This finds that out while it can still be an error.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? 1 : toStr(value).length;
  if (value instanceof Bytes) return value.length();
  return typeof value === 'object' || typeof value === 'number' ? 3 : 1;
}

/** A dict that `finalizeToKeep` made. Templates read only copies of it, so it never changes and can be shared. */
class KeptDict extends Dict {
  printedLength = 0;
}

/** Copies a value: markers are raised, `omit` is left out, and tuples become lists. */
class FinalCopy {
  /** The least length of what has been copied, when printed. */
  protected length = 0;

  copy(value: Value): Value {
    checkLimit('output', (this.length += leastLength(value)));
    if (typeof value !== 'object' || value === null || value === omit) return value;
    if (value instanceof Dict) return this.copyDict(value);
    if (Array.isArray(value)) return this.copyItems(value);
    if (value instanceof StrSubclass) return this.copy(value.text);
    if (value instanceof Tuple) return this.copyTuple(value);
    return defined(value).toPlain ? value : this.copyUnstorable(value);
  }

  protected copyDict(dict: Dict, copy = new Dict()): Dict {
    const entries = dict.entries();
    return nested(() => {
      for (const [key, item] of entries) if (item !== omit) copy.set(this.copy(key), this.copy(item));
      return copy;
    });
  }

  protected copyItems(items: Value): Value[] {
    const kept = toListWithMarkers(items).filter((item) => item !== omit);
    step(kept.length);
    return nested(() => kept.map((item) => this.copy(item)));
  }

  protected copyTuple(tuple: Tuple): Value {
    return this.copyItems(tuple);
  }

  protected copyUnstorable(value: PyObject): Value {
    return value.typeName === 'set' ? this.copyItems(value) : refuse(value);
  }
}

/** Among other text, anything prints. A named tuple, such as a pair from `groupby`, prints as Python has it. */
class PrintedCopy extends FinalCopy {
  protected override copyTuple(tuple: Tuple): Value {
    return tuple.constructor === Tuple ? this.copyItems(tuple) : tuple;
  }

  protected override copyUnstorable(value: PyObject): Value {
    return value;
  }
}

class KeptCopy extends FinalCopy {
  /** What the new lists and dicts take. */
  bytes = 0;

  protected override copyDict(dict: Dict): Dict {
    const source = dict instanceof LazyDict && dict.unchangedSource;
    if (source instanceof KeptDict) {
      checkLimit('output', (this.length += source.printedLength));
      return source;
    }
    const [copy, before] = [new KeptDict(), this.length];
    super.copyDict(dict, copy);
    copy.printedLength = this.length - before;
    this.bytes += dictBytes(copy.size);
    return copy;
  }

  protected override copyItems(items: Value): Value[] {
    const copy = super.copyItems(items);
    this.bytes += LIST_BYTES + SLOT_BYTES * copy.length;
    return copy;
  }
}

/** A result as Ansible stores it. A lone `omit` stays, for the caller to act on. */
export function finalize(value: Value): Value {
  return new FinalCopy().copy(value);
}

/**
 * Evaluates and finalizes a value that nobody will change, such as a fact. Only its own lists and dicts stay charged,
 * so a loop that adds to a fact does not pay for each copy that it read. `evaluate` must keep none of them elsewhere.
 */
export function finalizeToKeep(evaluate: () => Value): Value {
  const before = currentRun.workingMemory;
  const copier = new KeptCopy();
  const value = copier.copy(evaluate());
  releaseWorkingMemory(before);
  reserveMemory(copier.bytes);
  return value;
}

/** A value as it is printed among other text. */
export function printed(value: Value): string {
  if (typeof value !== 'object') return toStr(value);
  // Bytes are decoded, though not those inside a list or a dict.
  if (value instanceof Bytes) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(value.data);
  return value === omit ? '' : toStr(new PrintedCopy().copy(value));
}
