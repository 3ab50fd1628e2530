import { html } from 'lit';
import type { Say } from '../../present/strings/index.js';

export function loadFailure(text: string, say: Say, retry: () => void): unknown {
  return html`<div part="notice" class="notice">
    ${text}<button part="button" @click=${retry}>${say('retry')}</button>
  </div>`;
}
