import {
  Dict,
  any,
  failWith,
  filter,
  repr,
  reserveList,
  sorted,
  str,
  toList,
  toStr,
  typeError,
  typeName,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';
import { suboptions } from './argument-dicts.js';
import { asBool, asList, asStr, bySpec, listOf } from './argument-spec.js';

interface DataSource {
  data: Value;
  match_key: string;
  name: string;
}

/** The records of one source, by the value of its match key. */
function indexSource({ data, match_key, name }: DataSource, needsKey: boolean, mustBeUnique: boolean): Dict {
  const records = new Dict();
  toList(data).forEach((record, at) => {
    const where = `item ${at} of ${repr(name)}`;
    if (!(record instanceof Dict)) typeError(`${where} must be a dict, not ${typeName(record)}`);
    const id = record.get(match_key);
    if (id === undefined) {
      if (needsKey)
        failWith(
          'missing-key',
          `${where} has no key ${repr(match_key)}`,
          'To skip it, pass fail_missing_match_key=false.',
        );
      return;
    }
    if (mustBeUnique && records.has(id))
      valueError(`${where} repeats ${repr(id)}`, 'To keep the last one, pass fail_duplicate=false.');
    records.set(id, record);
  });
  return records;
}

/**
 * Joins lists of dicts on a key. Each source has its `data`, its `match_key` and a `name`; the result holds, for each
 * value of the key, every source's record under that name.
 * @example [{'name': 'link', 'match_key': 'id', 'data': [{'id': 'e1', 'up': true}]}, {'name': 'l2', 'match_key': 'port', 'data': [{'port': 'e1', 'vlan': 7}]}] | ansible.utils.consolidate
 *   => {'e1': {'link': {'id': 'e1', 'up': True}, 'l2': {'port': 'e1', 'vlan': 7}}}
 */
export const consolidate = bySpec(
  filter(
    'consolidate',
    {
      data_sources: listOf(suboptions({ data: any, match_key: asStr, name: asStr })),
      fail_missing_match_key: asBool.default(true),
      fail_missing_match_value: asBool.default(true),
      fail_duplicate: asBool.default(true),
    },
    ({ data_sources, fail_missing_match_key, fail_missing_match_value, fail_duplicate }) => {
      const indexes = data_sources.map((source) =>
        indexSource(source, fail_missing_match_key, fail_duplicate),
      );
      const ids = sorted(new Dict(indexes.flatMap((index) => index.entries())).keys());
      reserveList(ids.length * indexes.length);
      const recordsOf = (id: Value): [string, Value][] =>
        data_sources.map(({ name }, at) => {
          if (fail_missing_match_value && !indexes[at].has(id))
            failWith(
              'missing-key',
              `${repr(name)} has no record for ${repr(id)}`,
              'To allow that, pass fail_missing_match_value=false.',
            );
          return [name, indexes[at].get(id) ?? new Dict()];
        });
      return new Dict(ids.map((id) => [id, new Dict(recordsOf(id))]));
    },
  ),
);

/**
 * Picks names from a base list. In the target, `all` stands for every name but those written as `!name`.
 * @example ['ntp', 'dns', 'snmp'] | ansible.utils.param_list_compare(['all', '!snmp', 'ftp']) => {'actionable': ['dns', 'ntp'], 'unsupported': ['ftp']}
 */
export const paramListCompare = bySpec(
  filter('param_list_compare', { base: asList, target: listOf(str) }, ({ base, target }) => {
    const [known, asked] = [new Set(base), new Set(target)];
    const named = target.filter((name) => name !== 'all' && !name.startsWith('!'));
    const implied = asked.has('all') ? base.filter((name) => !asked.has(`!${toStr(name)}`)) : [];
    const taken = new Set(implied);
    const added = new Set(named.filter((name) => known.has(name) && !taken.has(name)));
    return Dict.of({
      actionable: sorted([...implied, ...added]),
      unsupported: named.filter((name) => !known.has(name)),
    });
  }),
);
