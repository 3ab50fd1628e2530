import { JinjaLive } from './jinja-live.js';
import { upgrade } from './upgrade.js';
import type { Result } from '../engine/index.js';

export { JinjaLive, upgrade };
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
  // A module is not told which script tag has loaded it.
  for (const { dataset } of globalThis.document.querySelectorAll<HTMLElement>('script[data-upgrade]')) {
    void upgrade(dataset.upgrade || undefined, dataset);
  }
}
