import { suboptions } from '../ansible-utils/argument-dicts.js';
import { asBool, asStr, bySpec, choice } from '../ansible-utils/argument-spec.js';
import { Dict, dict, equals, failWith, filter, isTruthy, iterable, valueError } from '../kit.js';
import type { Arguments, Value } from '../kit.js';

const FAMILIES = ['ipv4', 'ipv6'];
const optional = asStr.default('');
const CRITERIA = {
  afi: asStr,
  acl_name: optional,
  sequence: optional,
  protocol: optional,
  grant: optional,
  source: optional,
  destination: optional,
};

function dictsIn(items: Value | undefined, name: string): Dict[] {
  return iterable
    .coerce(items ?? failWith('missing-key', `'${name}' is missing`), name)
    .map((item) => dict.coerce(item, name));
}

function holds(owner: Dict, key: string, wanted: Value): boolean {
  return equals(owner.get(key) ?? null, wanted);
}

function isEndpoint(given: Value, wanted: string): boolean {
  if (!isTruthy(given)) return false;
  const end = dict.coerce(given, 'source or destination');
  return holds(end, 'address', wanted) || holds(end, 'host', wanted) || holds(end, 'any', wanted === 'any');
}

/** Whether an entry meets each of the criteria that are given. */
function verdicts(criteria: Arguments<typeof CRITERIA>, afi: Value, aclName: Value, ace: Dict): boolean[] {
  return Object.entries(criteria)
    .filter(([, wanted]) => wanted)
    .map(([key, wanted]) => {
      if (key === 'afi' || key === 'acl_name') return wanted === (key === 'afi' ? afi : aclName);
      const isEnd = key === 'source' || key === 'destination';
      return isEnd ? isEndpoint(ace.get(key) ?? null, wanted) : holds(ace, key, wanted);
    });
}

function byFamily(acls: Value[][]): Dict {
  return Dict.of({ acls: FAMILIES.map((afi, at) => Dict.of({ acls: acls[at], afi })) });
}

/**
 * Splits the facts of access lists into `clean_acls` and `removed_aces`, the entries that meet the criteria.
 * Without `match_all`, meeting any one is enough, even the address family.
 * @given {"vars": "facts: [{afi: ipv4, acls: [{name: WAN, aces: [{grant: permit}, {grant: deny}]}]}]"}
 * @example (facts | ansible.netcommon.pop_ace({'match_all': true}, {'afi': 'ipv4', 'grant': 'deny'})).clean_acls.acls[0]
 *   => {'acls': [{'name': 'WAN', 'aces': [{'grant': 'permit'}]}], 'afi': 'ipv4'}
 */
export const popAce = bySpec(
  filter(
    'pop_ace',
    {
      data: iterable,
      filter_options: suboptions({
        remove: choice('first', 'all').default('all'),
        failed_when: choice('missing', 'never').default('missing'),
        match_all: asBool.default(false),
      }),
      match_criteria: suboptions(CRITERIA),
    },
    ({ data, filter_options: { remove, failed_when, match_all }, match_criteria }) => {
      const [clean, removed] = [0, 1].map(() => FAMILIES.map((): Value[] => []));
      for (const family of dictsIn([...data], 'data')) {
        const afi = family.get('afi') ?? null;
        for (const acl of dictsIn(family.get('acls'), 'acls')) {
          const name = acl.has('name') ? acl.require('name') : '';
          const [kept, taken]: Dict[][] = [[], []];
          for (const ace of dictsIn(acl.get('aces') ?? [], 'aces')) {
            const met = verdicts(match_criteria, afi, name, ace);
            const matches = match_all ? !met.includes(false) : met.includes(true);
            (matches && (remove === 'all' || taken.length === 0) ? taken : kept).push(ace);
          }
          const at = Number(afi !== 'ipv4');
          if (kept.length > 0) clean[at].push(Dict.of({ name, aces: kept }));
          if (taken.length > 0) removed[at].push(Dict.of({ name, aces: taken }));
        }
      }
      if (failed_when === 'missing' && removed.flat().length === 0)
        valueError(
          'no entry meets the criteria',
          "Set failed_when to 'never' in filter_options to allow that.",
        );
      return Dict.of({ clean_acls: byFamily(clean), removed_aces: byFamily(removed) });
    },
  ),
);
