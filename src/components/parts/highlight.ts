import { html } from 'lit';
import type { Mode } from '../../engine/index.js';
import { asBoxText } from './editor.js';
import type { Pane } from './editor.js';
import type { Place } from './state.js';
import { tokenize } from '../../present/tokens.js';
import type { Language, Token } from '../../present/tokens.js';

/** Longer text is shown plain, so that typing stays quick. */
const LONGEST_COLOURED = 10_000;
const TASK_LIST = /^(?:(?:#.*|---| *)\n)* *(?:- +[\w.]+|tasks|vars):\s/;
/** A text of this many lines has line numbers. */
const LONG = 6;

export function languageOf({ kind, name, text }: Pane, mode: Mode | 'auto'): Language {
  if (kind === 'vars') return 'yaml';
  if (kind === 'file')
    return /\.(py|m?js)$/.test(name)
      ? 'python'
      : /\.(ya?ml|json)$|(^|\/)(facts|\w+_vars)\//.test(name)
        ? 'yaml'
        : 'jinja';
  if (mode === 'tasks' || (mode === 'auto' && TASK_LIST.test(text))) return 'yaml';
  return mode === 'template' || mode === 'value' || /\{[{%#]/.test(text) ? 'jinja' : 'expression';
}

/** The word or sign that an error points at, or the last one before it if it points at nothing. */
export function rangeOf(text: string, { line, column }: Place): [number, number] {
  const lineStart = text.split('\n', line - 1).reduce((length, each) => length + each.length + 1, 0);
  const start = Math.max(0, text.slice(0, lineStart + column).trimEnd().length - 1);
  const found = /^(?:[\w.]*\w|'.*?'|".*?"|[{%}]{2}|[^])/u.exec(text.slice(start));
  return [start, start + (found?.[0].length ?? 0)];
}

/** The number of the first line of a text that should have line numbers. */
export function numberingOf(text: string): number | undefined {
  return text.split('\n', LONG).length === LONG ? 1 : undefined;
}

/** With `firstLine`, each line has its number, which CSS draws, so that the text stays as it is. */
export function highlight(given: string, language: Language, error?: Place, firstLine?: number): unknown[] {
  const text = asBoxText(given);
  const isLong = text.length > LONGEST_COLOURED;
  const tokens: Omit<Token, 'isJinja'>[] = isLong ? [{ kind: 'text', text }] : tokenize(text, language);
  const [from, to] = error ? rangeOf(text, error) : [0, 0];
  // A list for each line, so that a new token makes Lit redraw only the rest of its own.
  const lines: unknown[][] = [];
  const startLine = () =>
    lines.push(firstLine && !isLong ? [html`<span data-line=${firstLine + lines.length}></span>`] : []);
  startLine();
  let end = 0;
  for (const { kind, text: token } of tokens) {
    for (const part of isLong ? [token] : token.split(/(?<=\n)/)) {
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
      if (part.endsWith('\n')) startLine();
    }
  }
  return lines;
}
