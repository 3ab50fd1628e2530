import { step } from '../core/budget.js';
import { replaceEach } from '../python/types/str.js';

/** Raises a fault at an offset in the scalar. */
type Refuse = (offset: number, message: string, hint?: string) => never;

const BREAK = /\r\n|[\n\r\x85\u2028\u2029]/g;
const GAP = /[ \t\n\r\x85\u2028\u2029]+/g;
const GAP_OR_ESCAPE = new RegExp(
  String.raw`\\(?:(?=${BREAK.source})(${GAP.source})|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|([^]))|${GAP.source}`,
  'g',
);

/** What each letter stands for after a backslash. */
export const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

/** The line breaks in a text. All but Unicode's two separators become `\n`. */
function breaksIn(text: string): string {
  return (text.match(BREAK) ?? []).map((found) => (found < '\u2028' ? '\n' : found)).join('');
}

function foldBreaks(breaks: string): string {
  return breaks[0] === '\n' ? breaks.slice(1) || ' ' : breaks;
}

function foldGap(gap: string): string {
  return gap === ' ' ? gap : foldBreaks(breaksIn(gap)) || gap;
}

export function foldLines(text: string): string {
  return text.search(BREAK) < 0 ? text : replaceEach(text, GAP, foldGap);
}

/** The text of a scalar in quotes. */
export function unquote(quoted: string, refuse: Refuse): string {
  const quote = quoted[0];
  const inside = quoted.slice(1);
  if (!inside.replace(quote === '"' ? /\\[^]/g : /''/g, '_').endsWith(quote)) {
    refuse(0, `This ${quote} is never closed.`);
  }
  const body = inside.slice(0, -1);
  if (quote === "'") return foldLines(body).replaceAll("''", "'");
  if (!body.includes('\\')) return foldLines(body);
  return replaceEach(body, GAP_OR_ESCAPE, (whole, gap?: string, hex?: string, letter?: string, at = 0) => {
    if (gap) return breaksIn(gap).slice(1);
    if (whole[0] !== '\\') return foldGap(whole);
    const code = parseInt(hex?.slice(1) ?? '', 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
    const character = letter && (' \t/'.includes(letter) ? letter : ESCAPES[letter]);
    const hint =
      'Between double quotes, write a backslash as \\\\. Between single quotes it needs no escape.';
    return character ?? refuse(Number(at) + 1, `${whole} is not an escape that YAML knows.`, hint);
  });
}

/** The text of a `|` or `>` scalar inside a collection at the column `parentIndent`. */
export function blockText(header: string, body: string, parentIndent: number, refuse: Refuse): string {
  const parts = body.split(new RegExp(`(${BREAK.source})`));
  step(parts.length);
  const stated = Number(/\d/.exec(header));
  let indent = stated ? Math.max(parentIndent, 0) + stated : Math.max(parentIndent + 1, 1);
  let text = '';
  let breaks = '';
  let folds = false;
  for (
    let at = 0, offset = 0;
    at < parts.length;
    offset += parts[at].length + parts[at + 1]?.length, at += 2
  ) {
    const spaces = parts[at].search(/[^ ]|$/);
    const isFinding = !stated && !text;
    if (isFinding) indent = Math.max(indent, spaces);
    if (parts[at][spaces] === '\t' && (isFinding || spaces < indent)) {
      refuse(offset + spaces, 'A tab cannot indent a block of text.');
    }
    if (spaces < indent && spaces < parts[at].length) {
      if (parts[at][spaces] === '#') break;
      refuse(offset + spaces, 'This line is indented less than the block of text that it belongs to.');
    }
    const line = parts[at].slice(indent);
    if (line) {
      const isProse = header[0] === '>' && line[0] !== ' ' && line[0] !== '\t';
      text += (folds && isProse ? foldBreaks(breaks) : breaks) + line;
      [breaks, folds] = ['', isProse];
    }
    if (at + 1 < parts.length) breaks += breaksIn(parts[at + 1]);
  }
  if (header.includes('+')) return text + breaks;
  return header.includes('-') || !text ? text : text + breaks.slice(0, 1);
}
