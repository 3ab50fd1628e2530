// What a block has besides its rows, once the reader turns to it.
import { html, nothing } from 'lit';
import type { ResultError } from '../../engine/index.js';
import type { Place } from '../../example/job.js';
import type { Pane } from '../parts/editor.js';
import { highlight, languageOf } from '../parts/highlight.js';
import { notices } from '../parts/notices.js';
import {
  addButton,
  busy,
  errorMessage,
  otherDialectOffer,
  pluginOutput,
  warnings,
} from '../parts/outcome.js';
import type { Actions, State } from '../parts/state.js';
import { button, buttons, editedMark, resultPickers, runPickers } from '../parts/toolbar.js';
import type { BlockFilling } from './view.js';

export interface BlockState extends State {
  /** An error that the reader has made, the part that it stands under, and its place as the reader counts lines. */
  fault?: { error: ResultError; part: number; place?: Place };
  partCount: number;
  hasResult: boolean;
  isOpened: boolean;
  /** Whether a toolbar that took no room would be cut off by the page. */
  isCramped: boolean;
  hostFiles: Record<string, string>;
}

export interface BlockActions extends Actions {
  close(): void;
}

/** The arrow keys lead from one box of a block to the next, as if they were one. */
function crossBoxes(event: KeyboardEvent): void {
  const box = event.target as HTMLTextAreaElement;
  const isUp = event.key === 'ArrowUp' && box.selectionEnd === 0;
  const isDown = event.key === 'ArrowDown' && box.value && box.selectionStart === box.value.length;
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

function messages(part: number, state: BlockState, actions: Actions): unknown {
  const { fault, isEdited, isOpened, result } = state;
  const variable = fault?.error.variable;
  const isLast = part === state.partCount - 1;
  return [
    fault?.part === part
      ? [
          errorMessage(fault.error, fault.place, state, actions),
          variable && html`<div class="message invitation">${addButton(variable, state, actions)}</div>`,
          otherDialectOffer(state, actions),
        ]
      : nothing,
    // A reader of the author's own text needs no warnings, and the rows have those of a disk.
    isLast
      ? [
          pluginOutput(state),
          (isEdited || isOpened) && !result?.disks ? warnings(state) : nothing,
          busy(state),
        ]
      : nothing,
  ];
}

function sampleHosts(state: BlockState, actions: Actions): unknown {
  const decorate = (pane: Pane) => ({ coloured: highlight(pane.text, languageOf(pane, 'auto')) });
  return html`<div class="given samples">
    ${state.extras?.fileTree(state.hostFiles, state, { ...actions, decorate })}
  </div>`;
}

/** It takes no room until the reader has done something, so that nothing moves when the block gains focus. */
function toolbar(state: BlockState, actions: BlockActions): unknown {
  const { say, result, hasResult, isEdited, isOpened } = state;
  const isDocked = isEdited || isOpened || state.panel || state.notices.length > 0 || state.isCramped;
  const own = [editedMark(state), button(say('reset'), actions.reset), button(say('copy'), actions.copy)];
  // Safari gives no focus to a button, and without focus the toolbar would be gone before the click.
  return html`<div part="toolbar" class="toolbar ${isDocked ? 'docked' : ''}" tabindex="-1">
    <div class="about">
      ${hasResult && result ? [result.tasks ? nothing : resultPickers(state, actions), runPickers(state, actions)] : nothing}
    </div>
    <div class="actions">
      ${hasResult ? buttons(state, actions) : own}
      ${isOpened && !isEdited ? button(say('close'), actions.close) : nothing}
    </div>
  </div>`;
}

export function blockFilling(state: BlockState, actions: BlockActions): BlockFilling {
  return {
    onKey: crossBoxes,
    messages: (part) => messages(part, state, actions),
    hosts: state.showsHosts ? sampleHosts(state, actions) : nothing,
    toolbar: [toolbar(state, actions), state.extras?.panel(state, actions)],
    notices: notices(state, actions),
  };
}
