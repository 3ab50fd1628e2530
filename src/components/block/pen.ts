// The presenter's markup, as Lit's templates.
import { html, nothing } from 'lit';
import type { Pen } from '../../present/markup.js';
import type { Box, Command } from '../../present/types.js';
import { textBox } from '../parts/editor.js';
import { marked } from '../parts/output.js';
import type { State } from '../parts/state.js';

export interface PenActions {
  type(box: string, text: string): void;
  assist(element: HTMLTextAreaElement, box: Box): void;
  obey(command: Command): void;
}

/** `isOld` if the results are from before an error. */
// prettier-ignore
export function litPen(state: State, actions: PenActions, messages: (part: number) => unknown, isOld: boolean): Pen<unknown> {
  const { say, isInUse, isCurrent, showsWhitespace } = state;
  const live = isInUse ? 'polite' : 'off';
  return {
    div: (classes, content, { part, label } = {}) =>
      html`<div class=${classes} part=${part ?? nothing} data-label=${label ?? nothing}>${content}</div>`,
    span: (classes, content, { part, label, isCopy } = {}) =>
      html`<span class=${classes} part=${part ?? nothing} data-label=${label ?? nothing} aria-hidden=${isCopy ? 'true' : nothing}>${content}</span>`,
    stretch: (content, href) => (href ? html`<a href=${href}>${content}</a>` : html`<mark>${content}</mark>`),
    control: ({ label, command, title, isOpen, isSample }, classes) =>
      html`<button class=${classes} part=${isSample ? 'sample' : nothing} title=${title || nothing} aria-expanded=${isOpen ?? nothing} @click=${() => actions.obey(command)}>${label}</button>`,
    output(pieces, classes, isTranscript) {
      const isWhole = classes === 'whole';
      const isEmpty = pieces.every(({ text }) => !(showsWhitespace ? text : text.trim()));
      return html`<samp
        part="output"
        class="code output ${classes} ${isOld || !isCurrent ? 'stale' : ''}"
        title=${say(state.dialect)}
        aria-live=${isWhole ? live : nothing}
        data-empty=${isEmpty ? say('empty') : nothing}
        data-old=${isOld && isWhole ? say('stale') : nothing}
      >${marked(pieces, state, isTranscript)}</samp>`;
    },
    editor(box, classes, lines) {
      const { kind, name, label, text, error } = box;
      const own = { input: (typed: string) => actions.type(name, typed), focus: (element: HTMLTextAreaElement) => actions.assist(element, box) };
      return html`<div part=${kind} class=${classes} data-name=${name}>${textBox({ kind, name, label, text, hasError: Boolean(error) }, own)}<div class="lines" aria-live=${live}>${lines}</div></div>`;
    },
    messages: (part) => html`<div class="outcome" role="status" aria-atomic="false" aria-live=${live}>${messages(part)}</div>`,
  };
}
