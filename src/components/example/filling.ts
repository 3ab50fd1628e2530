// What the view puts into the plain frame.
import { html } from 'lit';
import type { Pane } from '../parts/editor.js';
import type { Filling } from './frame.js';
import type { FileActions } from '../parts/files.js';
import { highlight, languageOf, numberingOf } from '../parts/highlight.js';
import { notices } from '../parts/notices.js';
import { invitedVariable, outcome, placeOf } from '../parts/outcome.js';
import type { Actions, State } from '../parts/state.js';
import { about, buttons } from '../parts/toolbar.js';

/** With `tell`, it is a playground, whose files the reader manages. */
export function filling(state: State, actions: Actions, tell?: FileActions['tell']): Filling {
  const { spec, result, extras } = state;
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
      ${extras!.fileTree(spec.files, state, { ...actions, decorate, tell: state.isReadonly ? undefined : tell })}
    </div>`;
  return {
    pane: decorate,
    files: tell && extras && tree(),
    outcome: outcome(state, actions),
    panel: extras?.panel(state, actions),
    about: about(state, actions),
    buttons: buttons(state, actions),
    notices: notices(state, actions),
  };
}
