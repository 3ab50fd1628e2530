import { GROUPBY_PARAMS, groupBy } from '../../jinja/grouping.js';
import { filter } from '../../kit.js';

export const groupby = filter('groupby', GROUPBY_PARAMS, (args) => groupBy(args, '_GroupTuple'));
