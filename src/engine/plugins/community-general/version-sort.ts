import { fail } from '../../core/errors.js';
import { sorted } from '../../python/ops/compare.js';
import { iterable, str, truthy } from '../../python/types/signature.js';
import { filter } from '../../runtime/plugin.js';
import { looseVersion } from '../shared/versions.js';

/**
 * Sorts version numbers by the value of each part, where `sort` goes by their characters.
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
          ? fail('a version is empty')
          : looseVersion(str.coerce(item, 'each version')),
      reverse,
    ),
);
