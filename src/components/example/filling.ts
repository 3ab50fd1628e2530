// What the view puts into the plain frame.
import { html } from 'lit';
import { isNumbered } from '../parts/editor.js';
import type { Pane } from '../parts/editor.js';
import type { Filling } from './frame.js';
import { highlight, languageOf } from '../parts/highlight.js';
import { notices } from '../parts/notices.js';
import { invitedVariable, outcome, placeOf } from '../parts/outcome.js';
import type { Actions, FileActions, State } from '../parts/state.js';
import { button, buttons, resultPickers, runPickers } from '../parts/toolbar.js';

/** With `tell`, it is a playground, whose files the reader manages. */
export function filling(state: State, actions: Actions, tell?: FileActions['tell']): Filling {
  const { spec, result, extras, say } = state;
  const place = invitedVariable(state) ? undefined : placeOf(state);
  const decorate = (pane: Pane) => {
    const error = place?.source === pane.name ? place : undefined;
    const language = languageOf(pane, result?.tasks && spec.mode === 'auto' ? 'tasks' : spec.mode);
    return {
      coloured: highlight(pane.text, language, error, isNumbered(pane.text)),
      hasError: Boolean(error),
    };
  };
  const fileActions = { ...actions, decorate, tell: state.isReadonly ? undefined : tell };
  const row = (label: 'files' | 'disk', tree: unknown) =>
    html`<div class="row">
      <span part="label" class="label" aria-hidden="true">${say(label)}</span>${tree}
    </div>`;
  const offer: State['notices'] =
    state.answer?.awaitsPython && state.isCurrent
      ? [{ key: 'awaitsEdit', buttons: [['runPython', actions.runPython]] }]
      : [];
  const hasTasks = Boolean(spec.disk ?? result?.tasks ?? state.lastGood?.result.tasks);
  return {
    pane: decorate,
    files: tell &&
      extras && [
        row('files', extras.fileTree(spec.files, state, fileActions)),
        hasTasks ? row('disk', extras.diskTree(state, fileActions)) : undefined,
      ],
    outcome: outcome(state, actions),
    panel: extras?.panel(state, actions),
    // The type would push aside a control that came before it.
    about: result && [resultPickers(state, actions), runPickers(state, actions)],
    buttons: [spec.disk && button(say('runAgain'), actions.runAgain), buttons(state, actions)],
    notices: notices({ ...state, notices: [...offer, ...state.notices] }, actions),
  };
}
