import { LazyDict } from '../../runtime/lazy.js';
import { MarkerError, any, filter, str } from '../kit.js';
import { parseQuery } from './jmespath/parse.js';
import { search } from './jmespath/search.js';

/** Ansible marks the strings and numbers of a YAML file with their origin, and these functions then refuse them. */
const PARTICULAR_FUNCTION = /\b(abs|avg|ceil|floor|sum|max_by|min_by|sort_by)\s*\(/;

/**
 * Picks and reshapes data with a JMESPath query.
 * @keywords query nested data, jq, select from JSON, query JSON
 * @given {"vars": "disks: [{dev: sda, gb: 40}, {dev: sdb, gb: 500}]"}
 * @example disks | community.general.json_query('[?gb > `100`].dev') => ['sdb']
 * @example disks | community.general.json_query('{count: length(@), last: [-1].dev}') => {'count': 2, 'last': 'sdb'}
 */
export const jsonQuery = filter('json_query', { data: any, expr: str }, ({ data, expr }, context) => {
  const query = parseQuery(expr);
  const particular = PARTICULAR_FUNCTION.exec(expr)?.[1];
  if (particular && (Array.isArray(data) ? data[0] : data) instanceof LazyDict) {
    context.warn(
      `In Ansible, ${particular}() in a json_query fails on values that come straight from YAML variables.`,
      'Pass the data through to_json | from_json first.',
    );
  }
  try {
    return search(query, data);
  } catch (error) {
    // In Ansible, `default` does not hide an undefined value that a query meets.
    if (error instanceof MarkerError && error.kind === 'undefined') throw error.inContext('');
    throw error;
  }
});
