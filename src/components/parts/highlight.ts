import { html } from 'lit';
import type { Mode } from '../../engine/index.js';
import type { Place } from '../../example/job.js';
import { LONGEST_COLOURED, colouredLines, stretchAt } from '../../present/colours.js';
import type { Language } from '../../present/tokens.js';
import { asBoxText } from './editor.js';
import type { Pane } from './editor.js';

const TASK_LIST = /^(?:(?:#.*|---| *)\n)* *(?:- +[\w.]+|tasks|vars):\s/;

export function languageOf({ kind, name, text, isOnDisk }: Pane, mode: Mode | 'auto'): Language {
  if (isOnDisk) return 'text';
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

/** The numbers of lines are drawn by CSS, so that the text stays as it is. */
export function highlight(given: string, language: Language, error?: Place, isNumbered = false): unknown {
  const text = asBoxText(given);
  const stretch = error && stretchAt(text, error);
  if (text.length > LONGEST_COLOURED) {
    const { from = 0, to = 0 } = stretch ?? {};
    return [text.slice(0, from), stretch && html`<mark>${text.slice(from, to)}</mark>`, text.slice(to)];
  }
  // A list for each line, so that a new token makes Lit redraw only the rest of its own.
  return colouredLines(text, language, stretch && [stretch]).map((pieces, at) => [
    at > 0 ? '\n' : '',
    isNumbered ? html`<span data-line=${at + 1}></span>` : '',
    pieces.map((piece) => {
      const content = piece.stretch ? html`<mark>${piece.text}</mark>` : piece.text;
      return piece.kind ? html`<span class=${piece.kind}>${content}</span>` : content;
    }),
  ]);
}
