import { Markup } from '../../python/types/markup.js';
import { Undefined } from '../../python/types/marker.js';
import { plainStr } from '../../python/types/str.js';
import { Tuple } from '../../python/types/tuple.js';
import type { DialectRules } from '../../runtime/dialect.js';
import { LenientUndefined } from '../../runtime/special-values.js';
import { pythonAttribute } from './attributes.js';

export function lenient(marker: Undefined): LenientUndefined {
  return new LenientUndefined(() => marker.raise());
}

/** What Ansible had from Jinja until 2.19: Python's own values, and failures that are raised at once. */
export const classicRules = {
  noElse: () =>
    lenient(new Undefined('The inline if was false and has no else.', () => "Add one, such as: else ''")),
  failed: (marker) => marker.raise(),
  attribute: pythonAttribute,
  stored(value, copy) {
    if (value instanceof Tuple) return new Tuple(value.items.map(copy));
    if (value instanceof Markup) return value;
    // A view may hold what is undefined, and a result must print without fail.
    value.repr();
    return plainStr(value);
  },
} satisfies Partial<DialectRules>;
