import { JinjaLive } from './jinja-live.js';
import { site } from './site.js';
import { upgrade } from './upgrade.js';
import type { Result } from '../engine/index.js';

export { JinjaLive, upgrade };
export type { Strings } from './strings.js';
export type { UpgradeOptions } from './upgrade.js';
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
  // A module is not told which script tag has loaded it.
  const scripts = [...globalThis.document.scripts].filter(
    ({ src, dataset }) => 'upgrade' in dataset || src === import.meta.url,
  );
  Object.assign(site, ...scripts.map(({ dataset }) => dataset));
  customElements.define('jinja-live', JinjaLive);
  for (const { dataset } of scripts)
    if ('upgrade' in dataset) void upgrade(dataset.upgrade || undefined, dataset);
}
