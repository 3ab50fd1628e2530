// The text of a result.
import { html } from 'lit';
import type { Coloured } from '../../present/diffs.js';
import type { State } from './state.js';

/** Laying out more text than this would hold up the page. */
export const LONGEST_OUTPUT = 100_000;
const MOST_WHITESPACE_MARKS = 5000;
const BANNER_STARS = /( \*{3,80})$/m;
const WHITESPACE: Record<string, string> = { ' ': 'space', '\t': 'tab', '\n': 'newline', '\r': 'return' };

/** The marks for whitespace are drawn by CSS, so the text stays as it is for selecting and copying. */
function withWhitespace(text: string): unknown {
  const parts = text.split(/(\s)/, 2 * MOST_WHITESPACE_MARKS);
  const mark = (part: string) => html`<span class="blank ${WHITESPACE[part] ?? 'unusual'}">${part}</span>`;
  return [parts.map((part, at) => (at % 2 ? mark(part) : part)), text.slice(parts.join('').length)];
}

export function withStars(text: string): unknown {
  return text
    .split(BANNER_STARS)
    .map((piece, at) => (at % 2 ? html`<span class="stars">${piece}</span>` : piece));
}

/** A result's text, as far as it is shown. */
export function marked(
  pieces: readonly Coloured[],
  { showsWhitespace }: State,
  isTranscript = false,
): unknown {
  let room = LONGEST_OUTPUT;
  return pieces.map(({ text: whole, kind }) => {
    const text = whole.slice(0, room);
    room -= text.length;
    const content = showsWhitespace ? withWhitespace(text) : isTranscript ? withStars(text) : text;
    return kind && text ? html`<span class=${kind}>${content}</span>` : content;
  });
}
