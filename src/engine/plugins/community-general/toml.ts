import type { Temporal } from '../../python/stdlib/datetime/temporal.js';
import { loadToml } from '../../python/stdlib/tomllib.js';
import { REDACTED, ciphertextOf } from '../../runtime/vault.js';
import {
  Dict,
  defined,
  dict,
  failWith,
  filter,
  joinStrings,
  keywordsOnly,
  nested,
  plainStr,
  repr,
  reprItems,
  reserveString,
  sequenceItems,
  step,
  str,
  toStr,
  truthy,
  typeName,
} from '../kit.js';
import type { Value } from '../kit.js';

/**
 * Reads a TOML 1.0 document.
 * @keywords parse TOML
 * @example '[server]\nport = 8080\nhosts = ["a", "b"]' | community.general.from_toml => {'server': {'port': 8080, 'hosts': ['a', 'b']}}
 */
export const fromToml = filter('from_toml', { value: str }, ({ value }) => loadToml(value));

function quoted(text: string): string {
  reserveString(text.length);
  return JSON.stringify(text).replaceAll('\x7f', '\\u007f');
}

function keyText(key: Value): string {
  const text = toStr(key);
  return /^[\w-]+$/.test(text) ? text : quoted(text);
}

/** A value that stands after `=`. */
function inline(given: Value, redact: boolean): string {
  step();
  const value = redact && ciphertextOf(given) !== undefined ? REDACTED : plainStr(defined(given));
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'bigint' || typeof value === 'number') return repr(value);
  if (value instanceof Dict) {
    return `{${reprItems(value.peekEntries(), ([key, item]) => `${keyText(key)} = ${inline(item, redact)}`)}}`;
  }
  const items = sequenceItems(value);
  if (items) return `[${reprItems(items, (item) => inline(item, redact))}]`;
  const type = typeName(value);
  if (!['date', 'datetime', 'time'].includes(type))
    failWith('not-serializable', `TOML has no way to write a value of type '${type}'`);
  const text = (value as Temporal).isoformat();
  return type === 'time' ? text.replace(/(\.\d+?)0+$/, '$1') : text.replace('+00:00', 'Z');
}

function isTableList(value: Value): boolean {
  const items = sequenceItems(value) ?? [];
  return items.length > 0 && items.every((item) => item instanceof Dict);
}

function isSection(value: Value): boolean {
  return value instanceof Dict || isTableList(value);
}

type Entries = [Value, Value][];

/** The lines under a header, and then the sections below it. Blank lines fall where Python's TOML Kit puts them. */
function body(entries: Entries, path: string, redact: boolean): string {
  const pairs = entries.filter(([, value]) => !isSection(value));
  const parts = pairs.map(([key, value]) => `${keyText(key)} = ${inline(value, redact)}\n`);
  entries.forEach(([key, value], at) => {
    if (!isSection(value)) return;
    const name = path + keyText(key);
    const isTable = value instanceof Dict;
    if (at > 0 || (isTable && pairs.length > 0)) parts.push('\n');
    parts.push(nested(() => (isTable ? table(value, name, redact) : tableList(value, name, redact))));
  });
  return joinStrings(parts);
}

function table(value: Dict, name: string, redact: boolean): string {
  const entries = value.peekEntries();
  const needsHeader = entries.length === 0 || !entries.every(([, item]) => isSection(item));
  return (needsHeader ? `[${name}]\n` : '') + body(entries, `${name}.`, redact);
}

function tableList(value: Value, name: string, redact: boolean): string {
  const tables = sequenceItems(value) as Dict[];
  const parts = tables.map((each, at) => {
    const entries = each
      .peekEntries()
      .sort(([, left], [, right]) => Number(left instanceof Dict) - Number(right instanceof Dict));
    return `${tables[at - 1]?.size ? '\n' : ''}[[${name}]]\n${body(entries, `${name}.`, redact)}`;
  });
  return joinStrings(parts);
}

/**
 * Writes a dict as a TOML document. TOML has nothing for None.
 * @example {'server': {'port': 8080}, 'debug': false} | community.general.to_toml => 'debug = false\n\n[server]\nport = 8080\n'
 */
export const toToml = filter(
  'to_toml',
  { value: dict, '': keywordsOnly, redact_sensitive_values: truthy.default(false) },
  ({ value, redact_sensitive_values }) => body(value.peekEntries(), '', redact_sensitive_values),
);
