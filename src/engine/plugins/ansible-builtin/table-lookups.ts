import { decode, encode } from '../../python/stdlib/codecs.js';
import { Config, DEFAULT_SECTION } from '../../python/stdlib/configparser.js';
import { readCsv } from '../../python/stdlib/csv.js';
import {
  OnDemand,
  any,
  argumentError,
  didYouMean,
  failWith,
  isTruthy,
  itemAt,
  repr,
  str,
  strip,
  valueError,
} from '../kit.js';
import type { Arguments, Controller, Value } from '../kit.js';
import { findFile } from '../shared/files.js';
import { parseKeyValues } from '../shared/key-value.js';
import { lookupWithOptions, option, readOptions } from '../shared/lookup-options.js';

const re = new OnDemand(() => import('../../python/stdlib/re/index.js'));

/** An example's files are UTF-8, so another encoding reads those bytes in its own way. */
function readFile(controller: Controller, { file, encoding }: { file: string; encoding: string }): string {
  const { text } = findFile(controller, file);
  return encoding === 'utf-8' ? text : decode(encode(text), encoding);
}

/** Adds a term's own options to those of the call. As in Ansible, they hold for the later terms too. */
function addOptions(settings: Map<string, Value>, pairs: Iterable<[string, string]>, known: object): void {
  for (const [name, value] of pairs) {
    if (!Object.hasOwn(known, name))
      argumentError(`there is no option ${repr(name)}`, didYouMean(name, Object.keys(known)));
    settings.set(name, value);
  }
}

function asResults(found: Value): Value[] {
  return Array.isArray(found) ? found : found === null ? [] : [found];
}

const csvOptions = {
  file: option.str.default('ansible.csv'),
  col: option.int.default(1n),
  keycol: option.int.default(0n),
  delimiter: option.str.default('TAB'),
  default: any.default(null),
  encoding: option.str.default('utf-8'),
};

function findCell(text: string, key: string, options: Arguments<typeof csvOptions>): Value {
  const cell = (row: string[], column: bigint): string =>
    itemAt(row, column) ??
    failWith(
      'missing-key',
      `the row ${repr(row)} has no column ${column}`,
      'Columns count from 0. Is the delimiter right?',
    );
  const delimiter = options.delimiter === 'TAB' ? '\t' : options.delimiter;
  for (const row of readCsv(text.replace(/\r\n?/g, '\n'), { delimiter })) {
    if (row.length > 0 && cell(row, options.keycol) === key) return cell(row, options.col);
  }
  return options.default;
}

/**
 * A cell from the first row of a file that has the key. Tabs separate the cells, unless `delimiter` is set.
 * @given {"files": {"hosts.csv": "web,192.0.2.1,eu\ndb,192.0.2.2,us\n"}}
 * @example lookup('csvfile', 'db', file='hosts.csv', delimiter=',', col=2) => 'us'
 */
export const csvfile = lookupWithOptions('csvfile', csvOptions, ({ terms }, { controller }, given) => {
  const settings = new Map(given);
  return (terms.length > 0 ? terms : ['']).flatMap((term) => {
    const { pairs, free } = parseKeyValues(str.coerce(term, 'key'));
    if (!free) argumentError('a key to search for is required');
    addOptions(settings, pairs, csvOptions);
    const options = readOptions(csvOptions, settings);
    return asResults(findCell(readFile(controller, options), free, options));
  });
});

const iniOptions = {
  file: option.str.default('ansible.ini'),
  section: option.str.default('global'),
  type: option.choice('ini', 'properties').default('ini'),
  default: any.default(''),
  re: option.bool.default(false),
  case_sensitive: any.default(false),
  allow_no_value: option.bool.default(false),
  interpolation: option.bool.default(true),
  encoding: option.str.default('utf-8'),
};
const BEFORE_OPTION = new RegExp(`(?:^| )(?=\\S*(?:${Object.keys(iniOptions).join('|')})=)`);

/** Reads a term such as `key section=my app`, where a value runs on to the next option's name. */
function splitIniTerm(term: string): { key: string; pairs: [string, string][] } {
  if (!term.includes('=') && !strip(term).includes(' ')) return { key: term, pairs: [] };
  const parts = strip(term).replace(/\s+/g, ' ').split(BEFORE_OPTION);
  const pairs = parts.filter((part) => part.includes('=')).map((part) => part.split('=') as [string, string]);
  if (pairs.some((pair) => pair.length > 2))
    valueError(`an option in ${repr(term)} is unknown, or has '=' in its value`);
  return {
    key:
      parts.find((part) => !part.includes('=')) ??
      valueError(`${repr(term)} must start with the key to look up`),
    pairs,
  };
}

/**
 * The value of a key in an INI file or a Java properties file. With `re`, the values of all keys that match.
 * @given {"files": {"app.ini": "[db]\nhost = pg1\nurl = %(host)s:5432\n"}}
 * @example lookup('ini', 'url', section='db', file='app.ini') => 'pg1:5432'
 */
export const ini = lookupWithOptions('ini', iniOptions, (call, { controller }, given) => {
  const { allow_no_value } = readOptions(
    iniOptions,
    new Map([['allow_no_value', given.get('allow_none') ?? null]]),
  );
  // A term's own options come too late to change how the file is parsed.
  const parsing = {
    allowNoValue: given.has('allow_no_value') ? call.allow_no_value : allow_no_value,
    keepCase: isTruthy(call.case_sensitive),
    interpolate: call.interpolation,
  };
  const settings = new Map(given);
  return call.terms.flatMap((term) => {
    const { key, pairs } = splitIniTerm(str.coerce(term, 'key'));
    addOptions(settings, pairs, iniOptions);
    const options = readOptions(iniOptions, settings);
    const isProperties = options.type === 'properties';
    const name = isProperties ? 'java_properties' : options.section;
    const config = new Config((isProperties ? `[${name}]\n` : '') + readFile(controller, options), parsing);
    const section = name === DEFAULT_SECTION ? config.defaults : config.sections.get(name);
    if (!section)
      failWith(
        'missing-key',
        `${repr(options.file)} has no section ${repr(name)}`,
        didYouMean(name, config.sections.keys()),
      );
    if (options.re) {
      const pattern = re.get().compile(key);
      return config.items(section).flatMap(([each, value]) => (pattern.match(each) ? [value] : []));
    }
    const value = config.get(section, key);
    return asResults(value === undefined ? options.default : value);
  });
});
