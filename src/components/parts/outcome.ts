// The result, or the error in its place.
import { html, nothing } from 'lit';
import type { Result, ResultError } from '../../engine/index.js';
import { textOf } from '../../example/job.js';
import type { Place } from '../../example/job.js';
import { colouredDiff } from '../../present/diffs.js';
import type { Coloured } from '../../present/diffs.js';
import { LONGEST_OUTPUT, marked } from './output.js';
import type { Actions, State } from './state.js';

/** An example that waits for Python has no error yet. */
export function errorOf({ result, answer }: Pick<State, 'result' | 'answer'>): ResultError | undefined {
  return result?.ok === false && !answer?.awaitsPython ? result.error : undefined;
}

/** Where the error is, if a place in the text is to blame. */
export function placeOf(state: State): Place | undefined {
  const error = errorOf(state);
  return error?.code === 'load-failed' || state.answer?.isUnplaced ? undefined : error;
}

/** The variable that the reader is invited to fill in, in place of an error. */
export function invitedVariable(state: State): string | undefined {
  return state.invitesVars && !state.isReadonly ? errorOf(state)?.variable : undefined;
}

/** A run's transcript with each diff before the line that reports it, where `--diff` prints it. */
function withDiffs(text: string, tasks: Result['tasks'] = []): Coloured[] {
  const pieces: Coloured[] = [];
  let [done, at] = [0, 0];
  for (const { changes = [], text: own } of tasks.flatMap(({ outcomes }) => outcomes)) {
    const start = text.indexOf(own.trimEnd(), at);
    if (start < 0) continue;
    at = start + own.trimEnd().length;
    for (const { path, diff } of changes) {
      pieces.push({ text: text.slice(done, start) }, { text: `--- ${path}\n+++ ${path}\n`, kind: 'comment' });
      pieces.push(...colouredDiff(diff.replace(/\n?$/, '\n')));
      done = start;
    }
  }
  return [...pieces, { text: text.slice(done) }];
}

function lastGoodText({ lastGood }: State): string | undefined {
  return lastGood && textOf(lastGood);
}

/** `isOld` if the text is from before an error. */
function output(text: string | undefined, state: State, isOld = false): unknown {
  const { say, isCurrent } = state;
  const tasks = (isOld ? state.lastGood : state)?.result?.tasks;
  // prettier-ignore
  return html`<pre
    part="output"
    class="code output ${isOld || !isCurrent ? 'stale' : ''}"
    data-empty=${text?.trim() || (text && state.showsWhitespace) ? nothing : say('empty')}
    data-old=${isOld ? say('stale') : nothing}
    ?hidden=${text === undefined}
  >${text && marked(withDiffs(text, tasks), state, Boolean(tasks))}</pre>`;
}

/** `place` is where the reader's own text has the error. */
function explained(
  error: ResultError,
  place: Place | undefined,
  { say, answer }: State,
  actions: Actions,
): unknown {
  // The engine's hint for a limit is for programmers.
  const hint = error.kind === 'limit' && !answer?.isUnplaced ? say('limitHint') : error.hint;
  const names: Record<string, string> = {
    template: say('template'),
    vars: say('vars'),
    samples: say('sample'),
  };
  const position =
    place &&
    say('position', {
      ...place,
      source: Object.hasOwn(names, place.source) ? names[place.source] : place.source,
    });
  return [
    html`<p>${error.message}</p>`,
    hint && html`<p class="hint">${hint}</p>`,
    position && html`<button class="link position" @click=${() => actions.goTo(error)}>${position}</button>`,
  ];
}

export function errorMessage(
  error: ResultError | undefined,
  place: Place | undefined,
  state: State,
  actions: Actions,
): unknown {
  return html`<div part="error" id="error" class="message error" ?hidden=${!error}>
    ${error && explained(error, place, state, actions)}
  </div>`;
}

export function addButton(name: string, { say }: State, actions: Actions): unknown {
  return html`<button part="button" @click=${() => actions.addVariable(name)}>
    ${say('addVariable', { name })}
  </button>`;
}

export function invitation(name: string, state: State, actions: Actions): unknown {
  return html`<div part="invitation" class="message invitation">
    <span class="hint">${state.say('invitation', { name })}</span>${addButton(name, state, actions)}
  </div>`;
}

/** Offers the other Ansible, where an example fails in this one and works in that. */
export function otherDialectOffer({ answer, say }: State, actions: Actions): unknown {
  const otherDialect = answer?.worksIn;
  if (!otherDialect) return undefined;
  const name = say(otherDialect);
  return html`<div part="notice" class="message invitation">
    <span class="hint">${say('worksIn', { name })}</span>
    <button part="button" @click=${() => actions.setDialect(otherDialect)}>
      ${say('switchTo', { name })}
    </button>
  </div>`;
}

export function warnings(state: State): unknown {
  const { result, say } = state;
  if (!result?.ok) return undefined;
  const isCut = (lastGoodText(state) ?? '').length > LONGEST_OUTPUT;
  const cut = isCut ? [{ message: say('truncated', { count: LONGEST_OUTPUT }), hint: undefined }] : [];
  return [...cut, ...result.warnings].map(
    ({ message, hint }) =>
      html`<div part="warning" class="message warning">
        <p>${message}</p>
        ${hint && html`<p class="hint">${hint}</p>`}
      </div>`,
  );
}

export function pluginOutput({ result, say }: State): unknown {
  const text = result?.pluginOutput?.slice(0, LONGEST_OUTPUT).trimEnd();
  return (
    text &&
    html`<div part="printed" class="message printed">
      <p class="position">${say('pluginOutput')}</p>
      <pre class="code">${text}</pre>
    </div>`
  );
}

/** It shows only after a while, by CSS, so that a quick result does not flicker. */
export function busy({ isCurrent, loading, say }: State): unknown {
  return isCurrent || loading ? undefined : html`<span class="busy" data-text=${say('busy')}></span>`;
}

export function outcome(state: State, actions: Actions): unknown {
  const { result, lastGood } = state;
  const invited = invitedVariable(state);
  const error = invited ? undefined : errorOf(state);
  // A play that ends in an error has printed something first, and that is no stale result.
  const printed = (errorOf(state) && result!.printed) || undefined;
  const isStated = !lastGood && (!error || error.code === 'load-failed');
  return html`<slot name="output" class="code" ?hidden=${!isStated}><br /></slot>
    ${printed && output(printed, state)} ${errorMessage(error, placeOf(state), state, actions)}
    ${invited && invitation(invited, state, actions)} ${otherDialectOffer(state, actions)}
    ${printed ? nothing : output(lastGoodText(state), state, result?.ok === false)}
    ${pluginOutput(state)}${warnings(state)}${busy(state)}`;
}
