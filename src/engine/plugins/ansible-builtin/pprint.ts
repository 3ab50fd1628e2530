import { pformat } from '../../python/stdlib/pprint.js';
import { filter, raw } from '../kit.js';

/**
 * Prints a value as Python writes it. In Ansible a list or a dict stays on one line and in its own order.
 * @example {'tls': true, 'name': none} | pprint => "{'tls': True, 'name': None}"
 */
export const pprint = filter('pprint', { value: raw }, ({ value }) => pformat(value, false));
