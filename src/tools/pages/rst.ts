import { Markup, indentOf, linesOf, outdented } from './markup.js';
import type { Piece } from './markup.js';

const DIRECTIVE = /^([ \t]*(?:(?:[-*+]|#\.|\d+\.) +)*)\.\. +([\w:-]+) ?::(?: +(.*))?$/;
const COMMENT = /^([ \t]*)\.\.(?: +[^\s_[|]|$)/;
const BEFORE_LITERAL = /^([ \t]*(?:(?:[-*+]|#\.|\d+\.) +)*)(?!:::).*::$/;
const OPTION = /^\s*:([\w-]+):(?:\s+(.*))?$/;
const UNDERLINE = /^([=\-`:'"~^_*+#<>.])\1{2,}$/;
/** The directives whose bodies are words that a reader sees. Others may still hold code blocks. */
const WORDY =
  /^(?:note|tip|hint|warning|caution|important|attention|danger|admonition|seealso|topic|sidebar|container|only|dropdown|collapse|.*tab.*|version\w+|deprecated|rst-class|\w+:\w+)$/;
const CODE_DIRECTIVES = ['code-block', 'code', 'sourcecode'];

function width(prefix: string): number {
  return [...prefix].reduce((column, character) => column + (character === '\t' ? 8 - (column % 8) : 1), 0);
}

/** The lines after one that are blank or indented further than a prefix. */
function bodyAfter(lines: readonly Piece[], at: number, prefix: string): Piece[] {
  let end = at + 1;
  while (end < lines.length && (!lines[end].text.trim() || width(indentOf(lines[end])) > width(prefix)))
    end++;
  return lines.slice(at + 1, end);
}

/** Takes a directive's options off the start of its body. MyST may have them as YAML, between two `---`. */
export function takeOptions(body: Piece[]): Map<string, string> {
  const end = body[0]?.text === '---' ? body.findIndex(({ text }, at) => at > 0 && text === '---') : -1;
  const yaml = body.slice(1, Math.max(end, 0)).map(({ text }) => OPTION.exec(`:${text}`));
  const found = yaml.length > 0 && yaml.every(Boolean) && body.splice(0, end + 1) ? yaml : [];
  for (let option; (option = OPTION.exec(body[0]?.text ?? '')); body.shift()) found.push(option);
  return new Map(found.map((option) => [option![1], option![2]]));
}

/** A paragraph as it is shown: without roles, the targets of links, or marks of emphasis. */
function shown(paragraph: string): string {
  return paragraph.replace(/:[\w:-]+:(?=`)|\s*<[^<>`]*>(?=`)|`+_*|\*+/g, '').replace(/ ::$|(?<=:):$/, '');
}

export function addRst(markup: Markup, lines: readonly Piece[]): void {
  let defaultLanguage = '';
  let nextClass = '';
  let paragraph: string[] = [];
  let lastHidden = -1;
  const endParagraph = (tag: 'p' | 'h2' = 'p') => {
    if (paragraph.length > 0) markup.prose(tag, shown(paragraph.join(' ')));
    paragraph = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const text = lines[at].text.trimEnd();
    const [, directivePrefix, name, argument = ''] = DIRECTIVE.exec(text) ?? [];
    const comment = name ? undefined : COMMENT.exec(text)?.[1];
    const literal = name || lines[at + 1]?.text.trim() ? undefined : BEFORE_LITERAL.exec(text)?.[1];
    const isCode = CODE_DIRECTIVES.includes(name) || (literal !== undefined && comment === undefined);
    const isProse =
      text &&
      at > lastHidden &&
      !name &&
      !/^\s*\.\.(?: |$)/.test(text) &&
      !OPTION.test(text) &&
      text.trim() !== '::';
    if (UNDERLINE.test(text)) endParagraph('h2');
    else if (isProse) paragraph.push(text.trim());
    if (!isProse || isCode) endParagraph();
    if (name && !WORDY.test(name))
      lastHidden = Math.max(lastHidden, at + bodyAfter(lines, at, directivePrefix).length);
    if (name === 'highlight') defaultLanguage = argument;
    if (isCode || name === 'raw' || comment !== undefined) {
      const body = bodyAfter(lines, at, directivePrefix ?? comment ?? literal);
      at += body.length;
      const options = name ? takeOptions(body) : undefined;
      if (name === 'raw' && /\bhtml\b/.test(argument)) markup.copyLines(outdented(body));
      if (isCode) {
        markup.codeBlock(outdented(body), {
          'data-lang': argument || defaultLanguage,
          class: `${nextClass} ${options?.get('class') ?? ''}`,
          title: options?.get('caption'),
        });
      }
    }
    if (text) nextClass = name === 'rst-class' ? argument : '';
  }
}

/** The code blocks, words and raw HTML of a reStructuredText page. */
export function fromRst(source: string): Markup {
  const markup = new Markup();
  addRst(markup, linesOf(source));
  return markup;
}
