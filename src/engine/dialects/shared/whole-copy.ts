import { nested, reserveList } from '../../core/budget.js';
import { Dict } from '../../python/types/dict.js';
import type { Value } from '../../python/types/value.js';
import { LazyDict, lazy } from '../../runtime/lazy.js';
import type { DeferredEvaluator } from '../../runtime/lazy.js';
import { Deferred } from '../../runtime/deferred.js';
import { dialect } from '../../runtime/dialect.js';

/** A copy of given data that is made at once, each part by the dialect's `copyData`. `check` sees the parts in order. */
export function wholeCopy(
  given: unknown,
  isPlain: boolean,
  evaluator: DeferredEvaluator,
  check = (part: Value): Value => part,
): Value {
  if (Array.isArray(given)) {
    reserveList(given.length);
    return nested(() => given.map((item) => check(dialect.copyData(item, isPlain, evaluator))));
  }
  const value = lazy(given, isPlain, evaluator);
  // What is worked out on demand, such as hostvars, stays so.
  if (!(value instanceof LazyDict) || given instanceof Deferred || given instanceof LazyDict) return value;
  return nested(() => new Dict(value.keys().map((key) => [key, check(value.peek(key) as Value)])));
}
