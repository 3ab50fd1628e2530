import { unescape } from '../../syntax/escapes.js';
import { failWith, replaceEach, step, strip } from '../kit.js';
import { unquote } from './lookup-options.js';

const ESCAPE = /\\(?:U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[\\'"abfnrtv])/g;

/** Splits at spaces and line ends, except within quotes and Jinja's delimiters. */
function splitWords(text: string): string[] {
  const words = [''];
  let quote = '';
  let depth = 0;
  for (const [token] of text.matchAll(/\\['"]|\{[{%#]|[}%#]\}|[^]/g)) {
    step();
    if (token === quote) quote = '';
    else if (!quote && (token === '"' || token === "'")) quote = token;
    else if (/^\{./.test(token)) depth++;
    else if (/^.\}/.test(token)) depth = Math.max(0, depth - 1);
    if (!quote && !depth && (token === ' ' || token === '\n')) words.push('');
    else words[words.length - 1] += token;
  }
  if (quote || depth) failWith('unreadable-text', `a quote or a Jinja delimiter is not closed in: ${text}`);
  return words.filter((word) => word !== '' && word !== '\\');
}

/** Reads a term such as `name key=value other="a b"`. `free` is the words that are not pairs, joined by spaces. */
export function parseKeyValues(text: string): { pairs: Map<string, string>; free: string } {
  const pairs = new Map<string, string>();
  const free: string[] = [];
  for (const written of splitWords(text)) {
    const word = replaceEach(written, ESCAPE, (escape) => unescape(escape, { name: 'template', text }, 0));
    const equals = word.search(/(?<=[^\\])=/);
    if (equals > 0) pairs.set(strip(word.slice(0, equals)), unquote(strip(word.slice(equals + 1))));
    else free.push(word.includes('=') ? word.replaceAll('\\=', '=') : written);
  }
  return { pairs, free: free.join(' ') };
}
