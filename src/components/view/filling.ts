// What the view puts into the plain frame.
import type { Pane } from '../editor.js';
import type { Filling } from '../frame.js';
import { html } from '../html.js';
import { fileTree } from './files.js';
import type { FileActions } from './files.js';
import { highlight, languageOf, numberingOf } from './highlight.js';
import { notices } from './notices.js';
import { invitedVariable, outcome, placeOf } from './outcome.js';
import { panel } from './panels.js';
import type { Actions, State } from './state.js';
import { about, buttons } from './toolbar.js';

/** With `tell`, it is a playground, whose files the reader manages. */
export function filling(state: State, actions: Actions, tell?: FileActions['tell']): Filling {
  const { spec, result } = state;
  const place = invitedVariable(state) || state.awaitsEdit ? undefined : placeOf(state);
  const decorate = (pane: Pane) => {
    const error = place?.source === pane.name ? place : undefined;
    const language = languageOf(pane, result?.tasks && spec.mode === 'auto' ? 'tasks' : spec.mode);
    return {
      coloured: highlight(pane.text, language, error, numberingOf(pane.text)),
      hasError: Boolean(error),
    };
  };
  const tree = () =>
    html`<div class="row">
      <span part="label" class="label" aria-hidden="true">${state.say('files')}</span>
      ${fileTree(spec.files, state, { ...actions, decorate, tell: state.isReadonly ? undefined : tell })}
    </div>`;
  return {
    pane: decorate,
    files: tell && tree(),
    outcome: outcome(state, actions),
    panel: panel(state, actions),
    about: about(state, actions),
    buttons: buttons(state, actions),
    notices: notices(state, actions),
  };
}
