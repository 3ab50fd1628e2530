import type { Mode, ResultError } from '../../engine/index.js';
import type { Pane } from '../example.js';
import type { Services } from './services.js';
import { tokenize } from './tokens.js';
import type { Language, Token } from './tokens.js';

/** Longer text is shown plain, so that typing stays quick. */
const LONGEST_COLOURED = 10_000;
const TASK_LIST = /^(?:(?:#.*|---| *)\n)* *- +[\w.]+:\s/;

export function languageOf({ kind, name, text }: Pane, mode: Mode | 'auto'): Language {
  if (kind === 'vars') return 'yaml';
  if (kind === 'file')
    return name.endsWith('.py') ? 'python' : /\.(ya?ml|json)$/.test(name) ? 'yaml' : 'jinja';
  if (mode === 'tasks' || (mode === 'auto' && TASK_LIST.test(text))) return 'yaml';
  return mode === 'template' || mode === 'value' || /\{[{%#]/.test(text) ? 'jinja' : 'expression';
}

/** The word or sign that an error points at, or the last one before it if it points at nothing. */
function rangeOf(text: string, { line, column }: ResultError): [number, number] {
  const lineStart = text.split('\n', line - 1).reduce((length, each) => length + each.length + 1, 0);
  const start = Math.max(0, text.slice(0, lineStart + column).trimEnd().length - 1);
  const found = /^(?:[\w.]*\w|'.*?'|".*?"|[{%}]{2}|[^])/u.exec(text.slice(start));
  return [start, start + (found?.[0].length ?? 0)];
}

export function highlight(
  html: Services['html'],
  text: string,
  language: Language,
  error?: ResultError,
): unknown[] {
  const tokens: Omit<Token, 'isJinja'>[] =
    text.length > LONGEST_COLOURED ? [{ kind: 'text', text }] : tokenize(text, language);
  const [from, to] = error ? rangeOf(text, error) : [0, 0];
  // A list for each line, so that a new token makes Lit redraw only the rest of its own.
  const lines: unknown[][] = [[]];
  let end = 0;
  for (const { kind, text: part } of tokens) {
    const start = end;
    end += part.length;
    const [first, last] = [Math.max(from - start, 0), to - start];
    const isMarked = from < end && to > start;
    const content = isMarked
      ? html`${part.slice(0, first)}<mark>${part.slice(first, last)}</mark>${part.slice(last)}`
      : part;
    lines
      .at(-1)!
      .push(kind === 'text' || kind === 'code' ? content : html`<span class=${kind}>${content}</span>`);
    if (part.includes('\n')) lines.push([]);
  }
  return lines;
}
