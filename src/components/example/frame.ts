// An example at its full size, with working text boxes, before anything else has loaded. The view then fills in
// colours, the result and the controls, and nothing on the page moves.
import { html, nothing } from 'lit';
import type { Edits } from '../../example/layers.js';
import type { ExampleSpec } from '../../example/spec.js';
import { editOf, editor } from '../parts/editor.js';
import type { EditorState, Pane } from '../parts/editor.js';
import type { Say } from '../../present/strings/index.js';

/** What the view adds to the frame. */
export interface Filling {
  pane(pane: Pane): Pick<EditorState, 'coloured' | 'hasError'>;
  files: unknown;
  outcome: unknown;
  panel: unknown;
  about: unknown;
  buttons: unknown;
  notices: unknown;
}

export interface FrameState {
  spec: ExampleSpec;
  say: Say;
  isReadonly: boolean;
  /** Until the reader turns to an example, a screen reader has no reason to read out its result. */
  isInUse: boolean;
  foldsVars: boolean;
  filling: Partial<Filling>;
}

export interface FrameActions {
  edit(changes: Edits): void;
  focus(box: HTMLTextAreaElement, pane: Pane): void;
  unfoldVars(): void;
}

function row(
  pane: Pane,
  { spec, say, isReadonly, foldsVars, filling }: FrameState,
  actions: FrameActions,
): unknown {
  const { kind, name } = pane;
  const label = kind === 'file' ? name : say(kind);
  const isHidden = kind === 'vars' && foldsVars;
  const placeholder = kind === 'vars' && !isReadonly ? say('varsPlaceholder') : undefined;
  return html`<div class="row ${kind}">
    <span part="label" class="label" aria-hidden="true">${label}</span>
    ${isHidden ? html`<button class="unfold" @click=${actions.unfoldVars}>${say('sharedVars')}</button>` : nothing}
    ${editor(
      { ...pane, ...filling.pane?.(pane), label, placeholder, isReadonly, isHidden },
      {
        input: (text) => actions.edit(editOf(pane, text, spec)),
        focus: (box) => actions.focus(box, pane),
      },
    )}
  </div>`;
}

export function frame(state: FrameState, actions: FrameActions): unknown {
  const { spec, say, filling } = state;
  const pane = (kind: Pane['kind'], name: string, text: string, isOnDisk?: boolean) =>
    row({ kind, name, text, isOnDisk }, state, actions);
  const files = (all: object = {}, isOnDisk?: boolean) =>
    Object.entries(all).map(([name, text]) =>
      name.endsWith('/') ? nothing : pane('file', name, text, isOnDisk),
    );
  return html`${pane('vars', 'vars', spec.vars)}
    ${filling.files ?? [files(spec.files), files(spec.disk, true)]}
    ${pane('template', 'template', spec.template)}
    <div class="result">
      <div class="row">
        <span part="label" class="label">${say('result')}</span>
        <div class="outcome" role="status" aria-atomic="false" aria-live=${state.isInUse ? 'polite' : 'off'}>
          ${
            filling.outcome ??
            html`<slot name="output" class="code"><br /></slot>
              <pre part="output" hidden></pre>
              <div part="error" hidden></div>`
          }
        </div>
      </div>
      ${filling.panel}
      <div part="toolbar" class="toolbar">
        <div class="about">${filling.about}</div>
        <div class="actions">${filling.buttons}</div>
      </div>
      <div role="status">${filling.notices}</div>
    </div>`;
}
