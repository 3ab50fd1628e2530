import { pformat } from '../../../python/stdlib/pprint.js';
import { filter, raw } from '../../kit.js';

export const pprint = filter('pprint', { value: raw }, ({ value }) => pformat(value, true));
