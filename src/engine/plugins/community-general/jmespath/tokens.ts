import { loads } from '../../../python/stdlib/json/loads.js';
import { attempt, failWith, step, strip } from '../../kit.js';
import type { Value } from '../../kit.js';

export interface Token {
  /** `name`, `quoted`, `number`, `literal`, `end`, or the punctuation itself. */
  type: string;
  value: Value;
  text: string;
  offset: number;
}

const PLAIN_TOKEN = /([A-Za-z_]\w*)|(-?\d+)|\[[?\]]|\|\||&&|[<>!=]=|[.*,:@(){}[\]|&<>!]/y;

export function badQuery(problem: string, offset: number, hint?: string): never {
  failWith('invalid-pattern', `${problem}, at character ${offset + 1} of the query`, hint);
}

/** The text from a quote to its partner, both included. */
function readQuoted(query: string, offset: number): string {
  for (let at = offset + 1; at < query.length; at += query[at] === '\\' ? 2 : 1) {
    if (query[at] === query[offset]) return query.slice(offset, at + 1);
  }
  badQuery(`this ${query[offset]} is never closed`, offset);
}

function quotedValue(text: string, offset: number): Value {
  const [quote] = text;
  const inside = text.slice(1, -1).replaceAll(`\\${quote}`, quote);
  if (quote === "'") return inside;
  // Between backticks, what is not JSON is taken for a string without its quotes.
  for (const json of quote === '"' ? [text] : [inside, `"${strip(inside, null, 'left')}"`]) {
    const value = attempt(() => loads(json));
    if (value !== undefined) return value;
  }
  badQuery(`${text} is not valid JSON`, offset);
}

function readToken(query: string, offset: number): Token {
  const first = query[offset];
  if ('\'"`'.includes(first)) {
    const text = readQuoted(query, offset);
    return { type: first === '"' ? 'quoted' : 'literal', value: quotedValue(text, offset), text, offset };
  }
  PLAIN_TOKEN.lastIndex = offset;
  const match = PLAIN_TOKEN.exec(query);
  if (!match) {
    const hint =
      first === '='
        ? 'Compare with ==.'
        : 'Put a key that has other characters than letters, digits and _ in double quotes.';
    badQuery(`unexpected ${[...query.slice(offset, offset + 2)][0]}`, offset, hint);
  }
  const [text, name, number] = match;
  return {
    type: name ? 'name' : number ? 'number' : text,
    value: number ? BigInt(number) : text,
    text,
    offset,
  };
}

export function tokenize(query: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < query.length;) {
    step();
    if (' \t\n\r'.includes(query[offset])) offset++;
    else {
      const token = readToken(query, offset);
      tokens.push(token);
      offset += token.text.length;
    }
  }
  return [...tokens, { type: 'end', value: null, text: 'end', offset: query.length }];
}
