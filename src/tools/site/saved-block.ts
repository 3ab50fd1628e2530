// A live block as plain HTML: the presenter's rows with the presenter's markup, so that nothing moves as it goes live.
import { drawRow } from '../../present/markup.js';
import type { Content, Pen } from '../../present/markup.js';
import type { Saved } from '../../present/saved.js';
import { blockEnglish } from '../../present/strings/block.js';
import { english, speaker } from '../../present/strings/index.js';
import { viewEnglish } from '../../present/strings/view.js';
import type { Row } from '../../present/types.js';
import { attributesText, escapeHtml } from '../pages/markup.js';

/** Marks all that `site` adds to a page, so that another run can take it out again. */
export const OURS = 'data-jinja-live-site';
/** As in the live block. */
const LONGEST_OUTPUT = 100_000;

export const say = speaker(english, viewEnglish, blockEnglish);

export interface SavedSection {
  rows: Row[];
  /** Set if its results took Python. */
  saved?: Saved;
}

/** Text is a string, so that it cannot be taken for markup. */
interface Html {
  html: string;
}

function joined(content: Content<Html>): string {
  if (Array.isArray(content)) return content.map(joined).join('');
  return typeof content === 'object' ? content.html : escapeHtml(content ?? '');
}

function tag(
  name: string,
  classes: string,
  content: Content<Html>,
  attributes: Record<string, string | undefined> = {},
): Html {
  const prefixed = classes.trim().replace(/\S+/g, 'jl-$&') || undefined;
  return {
    html: `<${name}${attributesText({ class: prefixed, ...attributes })}>${joined(content)}</${name}>`,
  };
}

const pen: Pen<Html> = {
  div: (classes, content, { label } = {}) => tag('div', classes, content, { 'data-label': label }),
  span: (classes, content, { label } = {}) => tag('span', classes, content, { 'data-label': label }),
  stretch: (content, href) => tag('a', '', content, { href }),
  control: ({ label }, classes) => tag('span', classes, label),
  output(pieces, classes) {
    const content = pieces.map(({ text, kind }) =>
      kind ? tag('span', kind, text) : text.slice(0, LONGEST_OUTPUT),
    );
    const isEmpty = pieces.every(({ text }) => !text.trim());
    return tag('samp', `${classes} code output`, content, {
      'data-empty': isEmpty ? say('empty') : undefined,
    });
  },
  editor: ({ name, label }, classes, lines) =>
    tag('div', classes, tag('div', 'lines', lines), { 'data-name': name, 'data-label': label }),
  messages: () => ({ html: '' }),
};

export interface SavedOptions {
  caption?: string;
  theme?: string;
  /** How many of the page's blocks have a sign of Jinja. The script waits for the reader while there are as many. */
  count: number;
}

export function savedBlock(
  sections: readonly SavedSection[],
  { caption, theme = '', count }: SavedOptions,
): string {
  const title = caption ? `<div class="jinja-live-comment">${escapeHtml(caption)}</div>` : '';
  const frames = sections.map(({ rows, saved }, at) =>
    tag(
      'div',
      `frame block ${at === 0 ? 'first' : ''} ${at === sections.length - 1 ? 'last' : ''} ${theme}`,
      tag(
        'div',
        'boxes',
        rows.map((row) => drawRow(pen, row)),
      ),
      { 'data-saved': saved && JSON.stringify(saved) },
    ),
  );
  return `<div class="jinja-live-saved" ${OURS} data-jinja-live-blocks="${count}">${title}${joined(frames)}</div>`;
}

/** Stands for a block that only repeats the result above it. */
export function savedNote(): string {
  return `<div class="jinja-live-saved jinja-live-stated" ${OURS}>↑ ${say('sameAsAbove')} <span>${say('showStated')}</span></div>`;
}

/** Some text in an element. A `<pre>` would end a paragraph that the element is in. */
export function savedText(text: string, isInParagraph: boolean, slot?: 'output'): string {
  const name = isInParagraph ? 'samp' : 'pre';
  // The parser drops a line break that opens a <pre>.
  const opening = !isInParagraph && text.startsWith('\n') ? '\n' : '';
  return `<${name}${attributesText({ slot })} ${OURS}>${opening}${escapeHtml(text.slice(0, LONGEST_OUTPUT))}</${name}>`;
}
