// A section of a code block: the presenter's rows, and around them what only a live block has.
import { html, nothing } from 'lit';
import type { ResultError } from '../../engine/index.js';
import type { Place } from '../../example/job.js';
import { drawRow } from '../../present/markup.js';
import type { Row } from '../../present/types.js';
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
import { litPen } from './pen.js';
import type { PenActions } from './pen.js';

export interface BlockState extends State {
  rows: Row[];
  /** An error that the reader has made, the part that it stands under, and its place as the reader counts lines. */
  fault?: { error: ResultError; part: number; place?: Place };
  /** Whether the rows show results from before that. */
  isOld: boolean;
  hasResult: boolean;
  isOpened: boolean;
  isFirst: boolean;
  /** Whether a toolbar that took no room would be cut off by the page. */
  isCramped: boolean;
  hostFiles: Record<string, string>;
}

export interface BlockActions extends Actions, PenActions {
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

/** Rows come and go as the reader types. With a list for each text box, Lit keeps that box, and so the focus. */
function byBox(rows: readonly Row[]): Row[][] {
  const lists: Row[][] = [[]];
  for (const row of rows) {
    if (row.kind === 'code') lists.push([]);
    lists.at(-1)!.push(row);
  }
  return lists;
}

function messages(part: number, state: BlockState, actions: Actions): unknown {
  const { fault, rows, isEdited, isOpened, result } = state;
  const variable = fault?.error.variable;
  const isLast = rows.findLast((row) => row.kind === 'messages')?.part === part;
  return [
    fault?.part === part
      ? [
          errorMessage(fault.error, fault.place, state, actions),
          variable && html`<div class="message invitation">${addButton(variable, state, actions)}</div>`,
          otherDialectOffer(state, actions),
        ]
      : nothing,
    // A reader of the author's own text needs only to know what a disk leaves out.
    isLast
      ? [pluginOutput(state), isEdited || isOpened || result?.disks ? warnings(state) : nothing, busy(state)]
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

export function blockView(state: BlockState, actions: BlockActions): unknown {
  const pen = litPen(state, actions, (part) => messages(part, state, actions), state.isOld);
  return html`<div class="boxes" @keydown=${crossBoxes}>
      ${byBox(state.rows).map((rows) => rows.map((row) => drawRow(pen, row)))}
    </div>
    ${state.showsHosts ? sampleHosts(state, actions) : nothing}
    ${state.isFirst ? html`<div class="corner">${button(state.say('copy'), actions.copy)}</div>` : nothing}
    ${toolbar(state, actions)} ${state.extras?.panel(state, actions)}
    <div role="status">${notices(state, actions)}</div>`;
}

/** All that is added to a block that gives no result by itself. */
export function tryButton(states: readonly State[], open: () => void): unknown {
  const { say, otherDialect } = states[0];
  const worksElsewhere = otherDialect && states.some(({ answer }) => answer?.other?.ok);
  const text = `${worksElsewhere ? `${say('worksIn', { name: say(otherDialect) })} ` : ''}${say('tryIt')}`;
  return html`<button part="button" class="try" @click=${open}>${text}</button>`;
}
