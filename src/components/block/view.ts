// A section of a code block: the author's text, with each result under what gives it.
import { html, nothing } from 'lit';
import { countLines } from '../../page/lines.js';
import type { PageExample, Section, Source } from '../../page/types.js';
import { editor } from '../parts/editor.js';
import type { Pane } from '../parts/editor.js';
import { highlight, languageOf } from '../parts/highlight.js';
import { notices } from '../parts/notices.js';
import {
  addButton,
  busy,
  errorMessage,
  errorOf,
  invitation,
  lastGoodText,
  otherDialectOffer,
  output,
  warnings,
} from '../parts/outcome.js';
import type { Actions, Place, State } from '../parts/state.js';
import type { Language } from '../../present/tokens.js';
import { about, button, buttons, editedMark } from '../parts/toolbar.js';
import { LANGUAGES, lastResultAt, resultTexts, sourceGroups, unrepeated } from '../../present/results.js';
import type { SavedResult } from '../../present/results.js';

export interface BlockState extends State {
  section: Section;
  example: PageExample;
  /** The number of its first line in the block. */
  firstLine: number;
  /** For each stated result, whether the real one is the same. */
  agreed: boolean[];
  /** Where the error is, if it is in this section's boxes. */
  place?: Place;
  isReadersFault: boolean;
  isOpened: boolean;
  isFirst: boolean;
  hasSamplesAbove: boolean;
  /** Its section's place in the page. */
  index: number;
  /** Set while this stands in for a run. */
  saved?: SavedResult;
}

export interface BlockActions extends Actions {
  type(box: string, text: string): void;
  assist(box: HTMLTextAreaElement, pane: Pane, language: Language): void;
  follow(source: Source): void;
  close(): void;
}

/** The arrow keys lead from one box of a block to the next, as if they were one. */
function crossBoxes(event: KeyboardEvent): void {
  const box = event.target as HTMLTextAreaElement;
  const isUp = event.key === 'ArrowUp' && box.selectionEnd === 0;
  const isDown = event.key === 'ArrowDown' && box.selectionStart === box.value?.length;
  if (event.defaultPrevented || event.shiftKey || !(isUp || isDown)) return;
  const { host } = box.getRootNode() as ShadowRoot;
  const all = [...host.parentElement!.children].flatMap(({ shadowRoot }) => [
    ...(shadowRoot?.querySelectorAll('textarea') ?? []),
  ]);
  const next = all[all.indexOf(box) + (isUp ? -1 : 1)];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.selectionStart = next.selectionEnd = isUp ? next.value.length : 0;
}

function box(
  pane: Pane,
  label: string,
  language: Language,
  state: BlockState,
  actions: BlockActions,
  firstLine?: number,
): unknown {
  const error = state.isReadersFault && state.place?.source === pane.name ? state.place : undefined;
  return editor(
    { ...pane, label, coloured: highlight(pane.text, language, error, firstLine), hasError: Boolean(error) },
    {
      input: (text) => actions.type(pane.name, text),
      focus: (element) => actions.assist(element, pane, language),
    },
  );
}

function variables(
  name: 'samples' | 'vars',
  text: string | undefined,
  state: BlockState,
  actions: BlockActions,
): unknown {
  if (text === undefined) return undefined;
  const label = state.say(name === 'samples' ? 'sample' : 'vars');
  return html`<div part=${name === 'samples' ? 'sample' : nothing} class="given ${name}">
    <span part="label" class="tag" aria-hidden="true">${label}</span
    >${box({ kind: 'vars', name, text }, label, 'yaml', state, actions)}
  </div>`;
}

/** Where its names are from. */
function sources(state: BlockState, actions: BlockActions): unknown {
  const { example, section, say, showsHosts = false } = state;
  const links = sourceGroups(example, state.index).map(
    ([key, group]) =>
      html`<button
        class="link"
        title=${group
          .map((each) => each.text)
          .join('\n')
          .slice(0, 500)}
        @click=${() => actions.follow(group[0])}
      >
        ${say(key, { name: group.map(({ name }) => name).join(', ') })}
      </button>`,
  );
  const hosts =
    section.samples?.files &&
    html`<button
      part="sample"
      class="link tag"
      aria-expanded=${showsHosts}
      @click=${() => actions.choose({ showsHosts: !showsHosts })}
    >
      ${say('sampleHosts')}
    </button>`;
  const above = state.hasSamplesAbove
    ? html`<span part="sample" class="tag">${say('sampleFacts')}</span>`
    : nothing;
  return hosts || state.hasSamplesAbove || example.sources.length > 0
    ? html`<span class="sources">${links}${hosts}${above}</span>`
    : nothing;
}

/** Red is for what the reader has done. Why the author's text gives no result is told only to one who asks. */
function failure(state: BlockState, actions: BlockActions): unknown {
  const error = errorOf(state);
  if (!error || state.awaitsEdit) return nothing;
  const { variable } = error;
  const offer = otherDialectOffer(state, actions);
  if (state.isReadersFault) {
    const place = state.place && {
      ...state.place,
      line: state.place.line + linesBefore(state, state.place.source),
    };
    return [
      errorMessage(error, place, state, actions),
      variable && html`<div class="message invitation">${addButton(variable, state, actions)}</div>`,
    ];
  }
  if (offer || !(state.isInUse || state.isOpened)) return offer;
  if (variable) return invitation(variable, state, actions);
  return html`<div part="invitation" class="message invitation">
    <span class="hint">${state.say('noResult', { reason: error.message })}</span>
  </div>`;
}

/** How many lines of the block come before a box. Stated results are not numbered. */
function linesBefore({ section, firstLine }: BlockState, name: string): number {
  const [kind, at] = name.split(' ');
  return kind === 'template'
    ? section.parts.slice(0, Number(at)).reduce((sum, { text }) => sum + countLines(text), firstLine - 1)
    : 0;
}

/** The text that belongs under each part. */
function results(state: BlockState): (string | undefined)[] {
  const { section, example, result, lastGood, saved } = state;
  const isStale = !result?.tasks && state.isReadersFault;
  return (
    saved?.texts ??
    resultTexts(
      section,
      example,
      result,
      lastGoodText(state),
      isStale ? (lastGood?.result.tasks ?? []) : undefined,
    )
  );
}

function parts(state: BlockState, actions: BlockActions): unknown {
  const { section, say, result, place, isInUse } = state;
  const texts = results(state);
  const last = lastResultAt(section, texts);
  const failing = place?.source.startsWith('template')
    ? Number(place.source.split(' ')[1])
    : last < 0
      ? section.parts.length - 1
      : last;
  const language = LANGUAGES[section.kind] ?? 'yaml';
  const isLong = section.parts.reduce((sum, { text }) => sum + countLines(text), 0) > 5;
  let claim = 0;
  return section.parts.map(({ text, stated }, at) => {
    const name = `template ${at}`;
    const isAgreed = Boolean(stated && state.agreed[claim++]);
    const said = stated && unrepeated(stated, text, isAgreed);
    const isOld = result?.ok === false && !result.tasks && !state.saved;
    const label = section.parts.length > 1 ? `${say('template')} ${at + 1}` : say('template');
    return html`<div class="part">
        ${box({ kind: 'template', name, text }, label, language, state, actions, isLong && isInUse ? linesBefore(state, name) + 1 : undefined)}
      </div>
      <div class="outcome" role="status" aria-atomic="false" aria-live=${isInUse ? 'polite' : 'off'}>
        ${at === failing ? failure(state, actions) : nothing}
        <div class="answer" title=${say(state.dialect)} ?hidden=${texts[at] === undefined}>
          ${texts[at] === undefined ? nothing : output(texts[at], state, isOld)}${at === last ? [busy(state), sources(state, actions)] : nothing}
        </div>
        ${at === last && isInUse ? warnings(state) : nothing}
      </div>
      ${said ? html`<pre part="stated" class="code stated" data-label=${isAgreed ? nothing : say('stated')}>${said}</pre>` : nothing}`;
  });
}

function sampleHosts(state: BlockState, actions: BlockActions): unknown {
  const names = Object.keys(state.section.samples?.files ?? {});
  const decorate = (pane: Pane) => ({ coloured: highlight(pane.text, languageOf(pane, 'auto')) });
  const files = Object.fromEntries(names.map((name) => [name, state.spec.files[name]]));
  return html`<div class="given samples">
    ${state.extras?.fileTree(files, state, { ...actions, decorate })}
  </div>`;
}

export function blockView(state: BlockState, actions: BlockActions): unknown {
  const { section, say, isInUse, isOpened, isFirst } = state;
  const hasResult = section.parts.some((part) => part.hasResult);
  const own = [
    editedMark(state),
    state.isEdited ? button(say('reset'), actions.reset) : nothing,
    button(say('copy'), actions.copy),
  ];
  return html`<div class="boxes" @keydown=${crossBoxes}>
      ${variables('samples', section.samples?.vars, state, actions)}
      ${variables('vars', section.vars, state, actions)} ${parts(state, actions)}
    </div>
    ${state.showsHosts ? sampleHosts(state, actions) : nothing} ${state.extras?.panel(state, actions)}
    ${isFirst && !isInUse ? html`<div class="corner">${button(say('copy'), actions.copy)}</div>` : nothing}
    <div part="toolbar" class="toolbar" ?hidden=${!isInUse && !state.isEdited}>
      <div class="about">${hasResult ? about(state, actions) : nothing}</div>
      <div class="actions">
        ${hasResult ? buttons(state, actions) : own}
        ${isOpened && !state.isEdited ? button(say('close'), actions.close) : nothing}
      </div>
    </div>
    <div role="status">${notices(state, actions)}</div>`;
}

/** All that is added to a block that gives no result by itself. */
export function tryButton(states: readonly State[], open: () => void): unknown {
  const { say, otherDialect } = states[0];
  const worksElsewhere = otherDialect && states.some(({ answer }) => answer?.other?.ok);
  const text = `${worksElsewhere ? `${say('worksIn', { name: say(otherDialect) })} ` : ''}${say('tryIt')}`;
  return html`<button part="button" class="try" @click=${open}>${text}</button>`;
}
