import { pathGetter } from '../jinja/attribute-path.js';
import { GROUPBY_PARAMS, groupBy } from '../jinja/grouping.js';
import { Undefined, filter } from '../kit.js';

const DEFAULT_IS_IGNORED =
  "In Ansible, groupby's default does not cover a missing attribute. Put selectattr(…, 'defined') before it.";

/**
 * Sorts the items into `(grouper, list)` pairs by an attribute. Case is ignored unless `case_sensitive`.
 * @keywords group by attribute
 * @example ['ab', 'cd', 'ax'] | groupby(0) => [['a', ['ab', 'ax']], ['c', ['cd']]]
 * @example [{'os': 'bsd'}, {'os': 'bsd'}] | groupby('os') | map(attribute='grouper') => ['bsd']
 */
export const groupby = filter('groupby', GROUPBY_PARAMS, (args) => {
  const keys = args.default === null ? [] : args.value.map(pathGetter(args.attribute));
  keys
    .find((key) => key instanceof Undefined)
    ?.withHint(DEFAULT_IS_IGNORED)
    .raise();
  return groupBy(args, 'GroupTuple');
});
