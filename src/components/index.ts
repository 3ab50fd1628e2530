import { JinjaLive } from './jinja-live.js';
import type { Result } from '../engine/index.js';

export { JinjaLive };
export type { Strings } from './strings.js';
export type { Result };

declare global {
  interface HTMLElementTagNameMap {
    'jinja-live': JinjaLive;
  }
  interface GlobalEventHandlersEventMap {
    'jinja-result': CustomEvent<Result>;
  }
}

// A server has no registry, and a page may load the script twice.
if (globalThis.customElements && !customElements.get('jinja-live')) {
  customElements.define('jinja-live', JinjaLive);
}
