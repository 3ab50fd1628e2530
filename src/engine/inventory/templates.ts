import { nested } from '../core/budget.js';
import type { Place } from '../core/source.js';
import { toList } from '../python/ops/iterate.js';
import { Dict } from '../python/types/dict.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { isTemplate } from '../syntax/options.js';

/** A value whose strings are evaluated when they are read, if they hold templates. */
export function withTemplates(value: Value, within: Place): Value {
  if (typeof value === 'string')
    return isTemplate(value) ? new DeferredJinja({ name: within.source.name, text: value, within }) : value;
  if (value instanceof Dict)
    return nested(() => new Dict(value.entries().map(([key, item]) => [key, withTemplates(item, within)])));
  if (!['list', 'tuple', 'set'].includes(typeName(value))) return value;
  return nested(() => toList(value).map((item) => withTemplates(item, within)));
}
