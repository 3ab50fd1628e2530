import { Markup, linesOf } from './markup.js';
import type { Piece } from './markup.js';

const DIRECTIVE = /^([ \t]*(?:(?:[-*+]|#\.|\d+\.) +)*)\.\. +([\w:-]+) ?::(?: +(.*))?$/;
const COMMENT = /^([ \t]*)\.\.(?: +[^\s_[|]|$)/;
const BEFORE_LITERAL = /^([ \t]*(?:(?:[-*+]|#\.|\d+\.) +)*)(?!:::).*::$/;
const OPTION = /^\s+:([\w-]+):(?:\s+(.*))?$/;
const CODE_DIRECTIVES = ['code-block', 'code', 'sourcecode'];

function width(prefix: string): number {
  return [...prefix].reduce((column, character) => column + (character === '\t' ? 8 - (column % 8) : 1), 0);
}

const indentOf = ({ text }: Piece): string => /^[ \t]*/.exec(text)![0];

/** The lines after one that are blank or indented further than a prefix. */
function bodyAfter(lines: readonly Piece[], at: number, prefix: string): Piece[] {
  let end = at + 1;
  while (end < lines.length && (!lines[end].text.trim() || width(indentOf(lines[end])) > width(prefix)))
    end++;
  return lines.slice(at + 1, end);
}

function outdented(lines: readonly Piece[]): Piece[] {
  const least = lines.reduce(
    (so, line) => (line.text.trim() ? Math.min(so, indentOf(line).length) : so),
    Infinity,
  );
  return lines.map(({ text, offset }) => ({
    text: text.slice(least),
    offset: offset + Math.min(least, text.length),
  }));
}

/** The code blocks, literal blocks and raw HTML of a reStructuredText page. */
export function fromRst(source: string): Markup {
  const lines = linesOf(source);
  const markup = new Markup();
  let defaultLanguage = '';
  let nextClass = '';
  for (let at = 0; at < lines.length; at++) {
    const text = lines[at].text.trimEnd();
    const [, directivePrefix, name, argument = ''] = DIRECTIVE.exec(text) ?? [];
    const comment = name ? undefined : COMMENT.exec(text)?.[1];
    const literal = name || lines[at + 1]?.text.trim() ? undefined : BEFORE_LITERAL.exec(text)?.[1];
    const isCode = CODE_DIRECTIVES.includes(name) || (literal !== undefined && comment === undefined);
    if (name === 'highlight') defaultLanguage = argument;
    if (isCode || name === 'raw' || comment !== undefined) {
      const body = bodyAfter(lines, at, directivePrefix ?? comment ?? literal);
      at += body.length;
      const options = new Map<string, string>();
      for (let option; name && (option = OPTION.exec(body[0]?.text ?? '')); body.shift())
        options.set(option[1], option[2]);
      if (name === 'raw' && /\bhtml\b/.test(argument)) markup.copyLines(outdented(body));
      const classes = `${nextClass} ${options.get('class') ?? ''}`;
      if (isCode)
        markup.codeBlock(outdented(body), { 'data-lang': argument || defaultLanguage, class: classes });
    }
    if (text) nextClass = name === 'rst-class' ? argument : '';
  }
  return markup;
}
