// One YAML file of variables and files for a whole site.
import { fits } from '../example/fits.js';
import { FIELDS, FIELD_NAMES } from '../example/spec.js';
import type { FieldName } from '../example/spec.js';
import type { Engine } from '../engine/index.js';
import { fromEntry } from './link/definitions.js';
import type { Site } from './types.js';
import { columnAt, entriesOf, lineAt, parseYaml } from './yaml.js';
import type { Entry } from './yaml.js';

export class FixturesError extends Error {
  /** `line` and `column` count from 1. */
  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

const ALLOWED = FIELD_NAMES.filter((name) => FIELDS[name].isSiteWide);

/** A browser reads any file as UTF-8. That leaves NULs in UTF-16, and U+FFFD for Latin-1's letters, which only a comment can spare. */
const UP_TO_MISREAD = /^[^#\n]*?(?=\0|\ufffd)/m;

function refuse({ source, start }: Pick<Entry, 'source' | 'start'>, message: string): never {
  throw new FixturesError(message, lineAt(source, start) + 1, columnAt(source, start) + 1);
}

function valueOf(entry: Entry): unknown {
  const { key, node } = entry;
  if (node.kind !== 'map') return node.kind === 'str' ? node.text : undefined;
  if (key === 'vars')
    return entriesOf(entry)
      .map((each) => `${fromEntry(each).text}\n`)
      .join('');
  const textOf = (each: Entry) =>
    each.node.kind === 'str'
      ? each.node.text
      : refuse(each, `'${each.key}' must be a text. Write its lines under '${each.key}: |'.`);
  return Object.fromEntries(entriesOf(entry).map((each) => [each.key, textOf(each)]));
}

/** Rejects with a FixturesError. The engine is asked only to explain YAML that does not parse. */
export async function readFixtures(given: string, run: Engine['run']): Promise<Site> {
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const misread = UP_TO_MISREAD.exec(text);
  if (misread)
    refuse(
      { source: text, start: misread.index + misread[0].length },
      'This is not UTF-8. Save it as UTF-8.',
    );
  const root = parseYaml(text);
  if (root?.node.kind !== 'map') {
    const result = await run({ template: '', vars: text });
    if (!result.ok) throw new FixturesError(result.error.message, result.error.line, result.error.column);
  }
  const entries = entriesOf(root).filter(({ node }) => node.tag !== '!!null');
  const site: Site = Object.fromEntries(
    entries.map((entry) => {
      const name = entry.key as FieldName;
      if (!ALLOWED.includes(name))
        refuse(entry, `Fixtures have no '${name}'. They may have ${ALLOWED.join(', ')}.`);
      const value = valueOf(entry);
      const { type } = FIELDS[name];
      const wanted = Array.isArray(type)
        ? `one of ${type.join(', ')}`
        : type === Object || name === 'vars'
          ? 'a mapping'
          : 'a text';
      return [name, fits(FIELDS[name], value) ? value : refuse(entry, `'${name}' must be ${wanted}.`)];
    }),
  );
  return site;
}
