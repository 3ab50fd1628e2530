import { checkLimit, reserveString, step } from '../../core/budget.js';
import { failWith } from '../../core/errors.js';

/** Python's `shlex.quote`. */
export function quote(text: string): string {
  if (/^[\w@%+=:,./-]+$/.test(text)) return text;
  const quoted = `'${text.replaceAll("'", `'"'"'`)}'`;
  reserveString(quoted.length);
  return quoted;
}

const PIECE = /([ \t\r\n]+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^ \t\r\n'"\\]+)|./gs;

/** Python's `shlex.split`: the words that a POSIX shell would read. */
export function split(text: string): string[] {
  const words: string[] = [];
  let isInWord = false;
  for (const [piece, space, single, double, escaped, bare] of text.matchAll(PIECE)) {
    step();
    if (!space) {
      const part = single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? bare;
      if (part === undefined)
        failWith('unreadable-text', piece === '\\' ? 'No escaped character' : 'No closing quotation');
      if (isInWord) words[words.length - 1] += part;
      else checkLimit('list', words.push(part));
    }
    isInWord = !space;
  }
  return words;
}
