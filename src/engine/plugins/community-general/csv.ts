import { decode, toBytes } from '../../python/stdlib/codecs.js';
import { readCsv } from '../../python/stdlib/csv.js';
import { Dict, any, checkLimit, filter, iterable, reserveList, str, truthy } from '../kit.js';
import type { Value } from '../kit.js';
import { option } from '../shared/lookup-options.js';

/** As in Python's DictReader, missing fields are None, and spare ones are a list under the key None. */
function record(names: readonly Value[], row: string[]): Dict {
  reserveList(names.length);
  const fields = new Dict(names.map((name, at) => [name, row[at] ?? null]));
  return row.length > names.length ? fields.set(null, row.slice(names.length)) : fields;
}

/**
 * Reads CSV into a dict for each row. The first row names the fields, unless `fieldnames` does.
 * @keywords parse CSV
 * @example 'host,port\nweb,80' | community.general.from_csv => [{'host': 'web', 'port': '80'}]
 * @example 'web;80' | community.general.from_csv(delimiter=';', fieldnames=['h', 'p']) => [{'h': 'web', 'p': '80'}]
 */
export const fromCsv = filter(
  'from_csv',
  {
    data: any,
    dialect: option.choice('excel', 'excel-tab', 'unix').default('excel'),
    fieldnames: iterable.orNone(),
    delimiter: str.orNone(),
    skipinitialspace: truthy.default(false),
    strict: truthy.default(false),
  },
  ({ data, dialect, fieldnames, delimiter, skipinitialspace, strict }) => {
    const rows = readCsv((typeof data === 'string' ? data : decode(toBytes(data))).replace(/^\ufeff/, ''), {
      delimiter: delimiter ?? (dialect === 'excel-tab' ? '\t' : ','),
      skipInitialSpace: skipinitialspace,
      strict,
    });
    const names = fieldnames ?? rows.next().value ?? [];
    const records: Dict[] = [];
    for (const row of rows) if (row.length > 0) checkLimit('list', records.push(record(names, row)));
    return records;
  },
);
