import type { Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { syntaxError } from './errors.js';
import { unescape } from './escapes.js';
import { HEADER, defaultSyntax } from './options.js';
import type { SyntaxOptions } from './options.js';

const STRING = /^([ru]?)('|")((?:\\.|(?!\2)[^\\])*)\2$/i;
const CONSTANTS = new Map([
  ['True', true],
  ['False', false],
  ['None', null],
]);

function readLiteral(literal: string, source: Source, at: number): unknown {
  const [, prefix, , body] = STRING.exec(literal) ?? [];
  if (body === undefined) return CONSTANTS.get(literal);
  return prefix.toLowerCase() === 'r' ? body : unescape(body, source, at);
}

function truthOf(value: unknown, literal: string): boolean | undefined {
  if (value !== undefined) return Boolean(value);
  return /^\d+$/.test(literal) ? Number(literal) !== 0 : undefined;
}

/** What the setting must be, if `value` is not that. */
function wanted(name: keyof SyntaxOptions, value: unknown): string | undefined {
  const usual = defaultSyntax[name];
  if (typeof usual === 'boolean') return typeof value === 'boolean' ? undefined : 'True or False';
  if (name === 'newline_sequence') return /^(\n|\r\n?)$/.test(String(value)) ? undefined : 'a line ending';
  return typeof value === 'string' || value === usual ? undefined : 'a quoted string';
}

/** Applies the first line, such as `#jinja2: lstrip_blocks: True`, and says where the template starts. */
export function readHeader(
  source: Source,
  base: SyntaxOptions,
  isLenient: boolean,
): [options: SyntaxOptions, start: number] {
  const { text } = source;
  const end = text.indexOf('\n');
  if (end < 0) syntaxError(source, text.length, `The ${HEADER} header must end with a new line.`);
  const options = { ...base };
  let at = HEADER.length;
  for (const pair of text.slice(at, end).split(',')) {
    const colon = pair.indexOf(':');
    if (colon < 0) syntaxError(source, at, `The ${HEADER} header takes pairs such as trim_blocks: False.`);
    const name = pair.slice(0, colon).trim() as keyof SyntaxOptions;
    if (Object.hasOwn(base, name)) {
      const literal = pair.slice(colon + 1).trim();
      let value = readLiteral(literal, source, at);
      if (isLenient && typeof base[name] === 'boolean') value = truthOf(value, literal);
      const instead = wanted(name, value);
      if (instead) syntaxError(source, at + colon + 1, `${name} must be ${instead}.`);
      Object.assign(options, { [name]: value });
    } else if (!isLenient) {
      syntaxError(source, at, `'${name}' is not a setting of Jinja's.`, didYouMean(name, Object.keys(base)));
    }
    at += pair.length + 1;
  }
  return [options, end + 1];
}
