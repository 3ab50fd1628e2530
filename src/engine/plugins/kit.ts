// What a plugin imports from the engine. All of it is always loaded. Python's library, YAML and ./shared/ are
// imported by name, so that they load only with the plugins that use them.

// Declaring a plugin and its parameters.
export { Declaration, asCallResult, filter, globalFunction, lookup, test } from '../runtime/plugin.js';
export type { PluginKind } from '../runtime/plugin.js';
export type { Context, Controller } from '../runtime/context.js';
export { dialect } from '../runtime/dialect.js';
export {
  KeywordRest,
  Param,
  Rest,
  any,
  binder,
  dict,
  float,
  index,
  int,
  iterable,
  keywords,
  keywordsOnly,
  maybeUndefined,
  param,
  raw,
  rest,
  str,
  strOrBytes,
  text,
  truthy,
  wrongType,
} from '../python/types/signature.js';
export type { Arguments, Params } from '../python/types/signature.js';

// Errors, limits and loading on demand.
export {
  argumentError,
  typeError,
  valueError,
  Fault,
  attempt,
  fail,
  failWith,
  isAnsibleError,
  unsupported,
} from '../core/errors.js';
export {
  LIST_BYTES,
  chargeForScan,
  checkLimit,
  nested,
  reserveList,
  reserveString,
  step,
} from '../core/budget.js';
export { didYouMean } from '../core/spelling.js';
export { positionOf } from '../core/source.js';
export type { Place, Source } from '../core/source.js';
export { OnDemand } from '../core/on-demand.js';

// Python's values.
export { PyObject, hashOf, isTruthy, typeName } from '../python/types/value.js';
export type { Hash, Keywords, Value } from '../python/types/value.js';
export { Dict, reserveEntry } from '../python/types/dict.js';
export { Tuple, sequenceItems } from '../python/types/tuple.js';
export { Range } from '../python/types/range.js';
export { Bytes } from '../python/types/bytes.js';
export {
  ONE_SPACE,
  SPACE,
  WORD,
  codePoints,
  joinStrings,
  plainStr,
  repeat,
  replaceEach,
  splitLines,
  strLength,
  strip,
  substring,
} from '../python/types/str.js';
export {
  bitLength,
  floatArithmetic,
  parseFloating,
  parseInteger,
  toFloat,
  toInt,
} from '../python/types/numbers.js';
export { PyFunction, memberOf, method } from '../python/types/function.js';
export type { Members } from '../python/types/function.js';
export { CapturedError, MarkerError, Undefined, defined, undefinedVariable } from '../python/types/marker.js';
export { LenientUndefined } from '../runtime/special-values.js';

// What Python does with them.
export { repr, reprItems, toStr } from '../python/ops/repr.js';
export {
  contains,
  isIterable,
  iterate,
  lengthOf,
  toList,
  toListWithMarkers,
  unpack,
} from '../python/ops/iterate.js';
export { compare, equals, isNumber, sorted } from '../python/ops/compare.js';
export { operate, operateUnary } from '../python/ops/operators.js';
export { getItem, getSlice, itemAt, sliceItems } from '../python/ops/subscript.js';
export { getAttribute } from '../python/ops/attributes.js';
export { missingValue, readItem } from '../runtime/access.js';
