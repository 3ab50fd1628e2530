import { Config, DEFAULT_SECTION } from '../../python/stdlib/configparser.js';
import {
  Dict,
  dict,
  filter,
  joinStrings,
  keywordsOnly,
  param,
  repr,
  sequenceItems,
  str,
  toStr,
  truthy,
  typeError,
  typeName,
  valueError,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';

const strings = param((value, name) =>
  (sequenceItems(value) ?? wrongType(name, 'a list', value)).map((item) => str.coerce(item, name)),
);

/**
 * Reads INI text into a dict of sections. Every value is a string, and each section inherits those of `DEFAULT`.
 * @keywords parse INI
 * @example '[db]\nport = 5432' | community.general.from_ini => {'db': {'port': '5432'}}
 */
export const fromIni = filter(
  'from_ini',
  { obj: str, delimiters: strings.orNone() },
  ({ obj, delimiters }) => {
    const config = new Config(obj, { delimiters: delimiters ?? undefined, keepCase: true });
    const sections = [...config.sections];
    if (config.defaults.size > 0) sections.push([DEFAULT_SECTION, config.defaults]);
    return new Dict(
      sections.map(([name, section]) => [
        name,
        new Dict(config.items(section).filter(([key]) => key !== '__name__')),
      ]),
    );
  },
);

/** A dict's entries with their keys as text, which must still differ. */
function named(entries: Dict): Map<string, Value> {
  const names = new Map(entries.entries().map(([key, value]) => [toStr(key), value]));
  return names.size === entries.size
    ? names
    : valueError('two keys are the same when they are written as text');
}

function sectionText(name: string, options: Value, delimiter: string): string {
  if (!(options instanceof Dict)) {
    typeError(
      `the section ${repr(name)} must be a dict, not ${typeName(options)}`,
      "Give {'section': {'key': 'value'}}.",
    );
  }
  if (name === DEFAULT_SECTION && options.size === 0) return '';
  const lines = Array.from(named(options), ([key, value]) =>
    value === null
      ? typeError(`the option ${repr(key)} is None`)
      : `${key}${delimiter}${toStr(value).replaceAll('\n', '\n\t')}\n`,
  );
  return `[${name}]\n${joinStrings(lines)}`;
}

/**
 * Writes a dict of sections as INI text.
 * @example {'db': {'port': 5432, 'ssl': true}} | community.general.to_ini => '[db]\nport = 5432\nssl = True\n'
 */
export const toIni = filter(
  'to_ini',
  { obj: dict, '': keywordsOnly, no_extra_spaces: truthy.default(false) },
  ({ obj, no_extra_spaces }) => {
    const sections = [...named(obj)]
      .sort(([left], [right]) => Number(right === DEFAULT_SECTION) - Number(left === DEFAULT_SECTION))
      .map(([name, options]) => sectionText(name, options, no_extra_spaces ? '=' : ' = '));
    return joinStrings(sections.filter(Boolean), '\n') || valueError('there is no section to write');
  },
);
