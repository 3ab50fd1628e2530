// A live block as plain HTML. It has the elements and classes of components/upgrade/block-view.ts, so that the live
// one takes its place without moving the page.
import { LANGUAGES, lastResultAt, sourceGroups, unrepeated } from '../../present/results.js';
import type { SavedResult } from '../../present/results.js';
import { viewEnglish } from '../../present/strings/view.js';
import { tokenize } from '../../present/tokens.js';
import type { Language } from '../../present/tokens.js';
import type { Dialect } from '../../example/spec.js';
import type { PageExample, Section } from '../../page/index.js';
import { attributesText, escapeHtml } from '../pages/markup.js';

/** Marks all that `site` adds to a page, so that another run can take it out again. */
export const OURS = 'data-jinja-live-site';
/** As in the live block. */
const LONGEST_OUTPUT = 100_000;

export interface SavedSection extends SavedResult {
  index: number;
  section: Section;
  example: PageExample;
  hasResult: boolean;
  needsPython: boolean;
  /** The other Ansible, if it fails in its own and works in that. */
  worksIn?: Dialect;
}

type Attributes = Record<string, string | undefined>;

function say(key: keyof typeof viewEnglish, name = ''): string {
  return viewEnglish[key].replace('{name}', () => name);
}

function tag(name: string, classes: string, html = '', attributes: Attributes = {}): string {
  const prefixed = classes.trim().replace(/\S+/g, 'jl-$&');
  return `<${name}${attributesText({ class: prefixed, ...attributes })}>${html}</${name}>`;
}

const div = (classes: string, html?: string, attributes?: Attributes) =>
  tag('div', classes, html, attributes);
const span = (classes: string, text: string) => tag('span', classes, escapeHtml(text));

function code(text: string, language: Language): string {
  const tokens = tokenize(text, language).map(({ kind, text }) =>
    kind === 'text' || kind === 'code' ? escapeHtml(text) : span(kind, text),
  );
  return div('editor', div('code', `${tokens.join('')}<br>`));
}

function sources({ section, example, index }: SavedSection, all: readonly SavedSection[]): string {
  const isSampledAbove = example.usesSamples && all.every((each) => !each.section.samples);
  const labels = [
    ...sourceGroups(example, index).map(([key, group]) =>
      span('link', say(key, group.map(({ name }) => name).join(', '))),
    ),
    section.samples?.files ? span('link tag', say('sampleHosts')) : '',
    isSampledAbove ? span('tag', say('sampleFacts')) : '',
  ].join('');
  return labels && tag('span', 'sources', labels);
}

function answer(text: string | undefined, after: string): string {
  if (text === undefined) return div('answer', '', { hidden: '' });
  const empty = { 'data-empty': text.trim() ? undefined : say('empty') };
  return div('answer', tag('samp', 'code output', escapeHtml(text.slice(0, LONGEST_OUTPUT)), empty) + after);
}

function offer(dialect: Dialect): string {
  const room = tag('span', 'unready', escapeHtml(say('switchTo', say(dialect))), { part: 'button' });
  return div('message invitation', span('hint', say('worksIn', say(dialect))) + room);
}

function frame(saved: SavedSection, at: number, all: readonly SavedSection[]): string {
  const { section, texts, agreed, needsPython, worksIn } = saved;
  const last = lastResultAt(section, texts);
  let claim = 0;
  const parts = section.parts.map(({ text, stated }, nth) => {
    const isAgreed = Boolean(stated && agreed[claim++]);
    const said = stated && unrepeated(stated, text, isAgreed);
    const result = answer(texts[nth], nth === last ? sources(saved, all) : '');
    return [
      div('part', code(text, LANGUAGES[section.kind] ?? 'yaml')),
      div('outcome', (nth === last && worksIn ? offer(worksIn) : '') + result),
      said
        ? div('code stated', escapeHtml(said), { 'data-label': isAgreed ? undefined : say('stated') })
        : '',
    ].join('');
  });
  const vars = section.samples?.vars;
  const samples =
    vars === undefined ? '' : div('given samples', span('tag', say('sample')) + code(vars, 'yaml'));
  return div(
    `frame block ${at === 0 ? 'first' : ''} ${at === all.length - 1 ? 'last' : ''}`,
    div('boxes', samples + parts.join('')) +
      (needsPython ? div('notice', escapeHtml(say('awaitsEdit'))) : ''),
    { 'data-saved': needsPython ? JSON.stringify({ texts, agreed }) : undefined },
  );
}

export function savedBlock(sections: readonly SavedSection[], caption?: string): string {
  const title = caption ? `<div class="jinja-live-comment">${escapeHtml(caption)}</div>` : '';
  return `<div class="jinja-live-saved" ${OURS}>${title}${sections.map(frame).join('')}</div>`;
}

/** Stands for a block that only repeats the result above it. */
export function savedNote(): string {
  return `<div class="jinja-live-saved jinja-live-stated" ${OURS}>↑ ${say('sameAsAbove')} <span>${say('showStated')}</span></div>`;
}

/** A `<pre>` would end a paragraph that the element is in. */
export function savedOutput(text: string, isInParagraph: boolean): string {
  const name = isInParagraph ? 'samp' : 'pre';
  // The parser drops a line break that opens a <pre>.
  const opening = !isInParagraph && text.startsWith('\n') ? '\n' : '';
  return `<${name} slot="output" ${OURS}>${opening}${escapeHtml(text.slice(0, LONGEST_OUTPUT))}</${name}>`;
}
