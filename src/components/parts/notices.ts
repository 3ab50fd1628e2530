import { html, nothing } from 'lit';
import { loadFailure } from './load-failure.js';
import { errorOf } from './outcome.js';
import type { Actions, Notice, State } from './state.js';

function notice({ key, values, isError, link, code = [], buttons = [] }: Notice, { say }: State): unknown {
  const select = (event: Event) => (event.target as HTMLInputElement).select();
  return html`<div part="notice" class="notice">
    <span class=${isError ? 'error' : ''}>${say(key, values)}</span>
    ${link && html`<input readonly aria-label=${say('link')} .value=${link} @focus=${select} />`}
    ${code.map(
      ([name, text]) =>
        html`<div class="wide">
          <b>${name}</b>
          <pre class="code">${text}</pre>
        </div>`,
    )}
    ${buttons.map(([label, act]) => html`<button part="button" @click=${act}>${say(label)}</button>`)}
  </div>`;
}

export function notices(state: State, actions: Actions): unknown {
  const { say, loading } = state;
  const size = loading?.size ? ` (${Math.round(loading.size / 1e6)} MB)` : '';
  const text = loading && say('loading', { name: loading.what + size });
  return [
    text &&
      html`<div part="notice" class="notice">
        ${text}<progress aria-label=${text} value=${loading.fraction ?? nothing}></progress>
      </div>`,
    errorOf(state)?.code === 'load-failed' ? loadFailure('', say, actions.retry) : undefined,
    state.notices.map((each) => notice(each, state)),
  ];
}
