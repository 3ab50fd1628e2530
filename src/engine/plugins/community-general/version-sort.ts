import { filter, iterable, sorted, str, truthy, valueError } from '../kit.js';
import { looseVersion } from '../shared/versions.js';

/**
 * Sorts version numbers by the value of each part, where `sort` goes by their characters.
 * @keywords sort versions, natural order
 * @example ['9.10', '10.1', '9.2'] | community.general.version_sort => ['9.2', '9.10', '10.1']
 */
export const versionSort = filter(
  'version_sort',
  { value: iterable, reverse: truthy.default(false) },
  ({ value, reverse }) =>
    sorted(
      value,
      (item) =>
        item === '' && value.length > 1
          ? valueError('a version is empty')
          : looseVersion(str.coerce(item, 'each version')),
      reverse,
    ),
);
