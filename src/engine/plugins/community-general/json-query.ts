import { any, str } from '../../python/signature.js';
import { filter } from '../../runtime/plugin.js';
import { parseQuery } from './jmespath/parse.js';
import { search } from './jmespath/search.js';

/**
 * Picks and reshapes data with a JMESPath query.
 * @given {"vars": "disks: [{dev: sda, gb: 40}, {dev: sdb, gb: 500}]"}
 * @example disks | community.general.json_query('[?gb > `100`].dev') => ['sdb']
 * @example disks | community.general.json_query('{count: length(@), total: sum([].gb)}') => {'count': 2, 'total': 540}
 */
export const jsonQuery = filter('json_query', { data: any, expr: str }, ({ data, expr }) => search(parseQuery(expr), data));
