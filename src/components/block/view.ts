// A section of a code block: the presenter's rows, and around them what only a live block has.
import { html, nothing } from 'lit';
import { drawRow } from '../../present/markup.js';
import type { Row } from '../../present/types.js';
import type { State } from '../parts/state.js';
import { alignToPointer } from './gaps.js';
import { litPen } from './pen.js';
import type { PenActions } from './pen.js';

/** What the controls add to the rows. */
export interface BlockFilling {
  onKey(event: KeyboardEvent): void;
  messages(part: number): unknown;
  hosts: unknown;
  toolbar: unknown;
  notices: unknown;
}

export interface RowsState extends State {
  rows: Row[];
  /** Whether the rows show results from before an error. */
  isOld: boolean;
  isFirst: boolean;
  filling: Partial<BlockFilling>;
}

/** Rows come and go as the reader types. With a list for each text box, Lit keeps that box, and so the focus. */
function byBox(rows: readonly Row[]): Row[][] {
  const lists: Row[][] = [[]];
  for (const row of rows) {
    if (row.kind === 'code' || (row.kind === 'given' && lists.length > 1)) lists.push([]);
    lists.at(-1)!.push(row);
  }
  return lists;
}

export function blockView(state: RowsState, actions: PenActions & { copy(): void }): unknown {
  const { filling } = state;
  const pen = litPen(state, actions, (part) => filling.messages?.(part), state.isOld);
  const copy = html`<button part="button" @click=${actions.copy}>${state.say('copy')}</button>`;
  return html`<div
      class="boxes"
      @keydown=${filling.onKey}
      @pointermove=${alignToPointer}
      @pointerdown=${alignToPointer}
    >
      ${byBox(state.rows).map((rows) => rows.map((row) => drawRow(pen, row)))}
    </div>
    ${filling.hosts} ${state.isFirst ? html`<div class="corner">${copy}</div>` : nothing}
    ${filling.toolbar ?? html`<div part="toolbar" hidden></div>`}
    <div role="status">${filling.notices}</div>`;
}

/** All that is added to a block that gives no result by itself. */
export function tryButton(states: readonly State[], open: () => void): unknown {
  const { say } = states[0];
  const worksIn = states.find(({ answer }) => answer?.worksIn)?.answer!.worksIn;
  const text = `${worksIn ? `${say('worksIn', { name: say(worksIn) })} ` : ''}${say('tryIt')}`;
  return html`<button part="button" class="try" @click=${open}>${text}</button>`;
}
