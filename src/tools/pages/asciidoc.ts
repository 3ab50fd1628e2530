import { Markup, linesOf, outdented } from './markup.js';
import type { Piece } from './markup.js';

/** Listings, literal blocks, raw HTML, comments and Markdown's fences. Other delimiters hold more AsciiDoc. */
const DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|`{3}(?=[\w+-]*$))/;
const IGNORED = /^(?:\/\/|:[\w!-]+:|[=*_]{4,}$|--$|\+$|\|===)/;
const CALLOUT = /\s+(?:(?:#|\/\/) ?)?(?:<(?:\d+|\.)>\s*)+$/;

/** The code blocks, words and raw HTML of an AsciiDoc page. */
export function fromAsciiDoc(source: string): Markup {
  const lines = linesOf(source);
  const markup = new Markup();
  let defaultLanguage = '';
  /** What stands in brackets, and after a dot, above the next block. */
  let attributes = '';
  let title: string | undefined;

  function linesUntil(from: number, isEnd: (text: string) => boolean): Piece[] {
    let end = from;
    while (end < lines.length && !isEnd(lines[end].text.trimEnd())) end++;
    return lines.slice(from, end);
  }

  function addCode(body: Piece[], language?: string): void {
    const [style, named] = attributes.split(',').map((each) => each.trim());
    const code = body.map((line) => ({ ...line, text: line.text.replace(CALLOUT, '') }));
    markup.codeBlock(code, {
      'data-lang':
        language ||
        (named?.includes('=') ? '' : named) ||
        (style.startsWith('source') ? defaultLanguage : ''),
      'data-jinja-live': /jinja-live-(\w+)/.exec(attributes)?.[1],
      title,
    });
  }

  for (let at = 0; at < lines.length; at++) {
    const text = lines[at].text.trimEnd();
    const delimiter = DELIMITER.exec(text)?.[0];
    defaultLanguage = /^:source-language: *(\S+)/.exec(text)?.[1] ?? defaultLanguage;
    if (delimiter && (delimiter === text || delimiter === '```')) {
      const body = linesUntil(at + 1, (each) => each === delimiter);
      at += body.length + 1;
      if (delimiter[0] === '+') markup.copyLines(body);
      else if (delimiter[0] !== '/') addCode(body, text.slice(delimiter.length));
    } else if (/^\[.*\]$/.test(text)) {
      attributes = /^\[(?:source|,|listing|literal)/.test(text)
        ? `${text.slice(1, -1)},${attributes}`
        : `${attributes},=${text}`;
      continue;
    } else if (/^\.[^\s.]/.test(text)) {
      title = text.slice(1);
      continue;
    } else if (!text || IGNORED.test(text)) {
      continue;
    } else if (/^[=#]+ /.test(text)) {
      markup.prose('h2', text);
    } else {
      const body = linesUntil(
        at + 1,
        (each) => !each || each === '+' || DELIMITER.test(each) || /^\[source.*\]$/.test(each),
      );
      body.unshift(lines[at]);
      at += body.length - 1;
      if (/^\s+[^\s*.-]/.test(text) || /^(?:source|listing|literal)/.test(attributes))
        addCode(outdented(body));
      else markup.prose('p', body.map((line) => line.text.replace(/[`*]/g, '')).join(' '));
    }
    [attributes, title] = ['', undefined];
  }
  return markup;
}
