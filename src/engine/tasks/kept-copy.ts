import { LIST_BYTES, SLOT_BYTES, checkLimit, releaseWorkingMemory, reserveMemory } from '../core/budget.js';
import { currentRun } from '../core/run.js';
import { Dict, dictBytes } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { dialect } from '../runtime/dialect.js';
import { FinalCopy } from '../runtime/finalize.js';
import { LazyDict } from '../runtime/lazy.js';
import { omit } from '../runtime/special-values.js';

/** A dict that `finalizeToKeep` made. Templates read only copies of it, so it never changes and can be shared. */
class KeptDict extends Dict {
  printedLength = 0;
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

/**
 * Evaluates and finalizes a value that nobody will change, such as a fact. Only its own lists and dicts stay charged,
 * so a loop that adds to a fact does not pay for each copy that it read. `evaluate` must keep none of them elsewhere.
 */
export function finalizeToKeep(evaluate: () => Value): Value {
  const before = currentRun.workingMemory;
  const copier = new KeptCopy();
  const given = evaluate();
  const value = given === dialect.omit ? omit : copier.copy(given);
  releaseWorkingMemory(before);
  reserveMemory(copier.bytes);
  return value;
}
