/** @bundled */
import { isUndefined } from '../../jinja/undefined.js';
import { filter, isTruthy, maybeUndefined, truthy } from '../../kit.js';

export const defaultFilter = filter(
  ['default', 'd'],
  { value: maybeUndefined, default_value: maybeUndefined.default(''), boolean: truthy.default(false) },
  ({ value, default_value, boolean }) =>
    isUndefined(value) || (boolean && !isTruthy(value)) ? default_value : value,
);
