import { JinjaLive as OwnElement } from './example/jinja-live.js';
import { optionsOf, site } from './example/site.js';
import { upgrade as ownUpgrade, upgradeWhenWanted } from './upgrade/index.js';
import type { Result } from '../engine/index.js';

/** @internal */
export { setBundledWorker } from './client/connect.js';
export type { Strings } from '../present/strings/index.js';
export type { UpgradeOptions } from './upgrade/types.js';
export type { Result };

declare global {
  interface HTMLElementTagNameMap {
    'jinja-live': JinjaLive;
  }
  interface GlobalEventHandlersEventMap {
    'jinja-result': CustomEvent<Result>;
  }
}

/** A CDN's address for the package, which leads on to this file. */
const SHORT_ADDRESS = /\/jinja-live(?:@[^/]*)?$/;

// A page may load this script twice, as with and without a `?v=`. Each copy then exports what the first has made.
const own = Object.assign(OwnElement, { upgrade: ownUpgrade });
const registered = globalThis.customElements?.get('jinja-live') as typeof own | undefined;

export type JinjaLive = OwnElement;
export const JinjaLive: typeof OwnElement = registered ?? own;
/**
 * Turns the code blocks that a selector matches into live examples, now and whenever the page changes.
 * Resolves when it has been through those that are there now.
 */
export const upgrade: typeof ownUpgrade = registered?.upgrade ?? ownUpgrade;

// A server has no registry.
if (globalThis.customElements && !registered) {
  // A module is not told which script tag has loaded it.
  const file = (url: string) => url.split(/[?#]/)[0];
  const isOurs = (src: string) => file(src) === file(import.meta.url) || SHORT_ADDRESS.test(file(src));
  const tags = [...globalThis.document.scripts]
    .filter(({ src, dataset }) => 'upgrade' in dataset || isOurs(src))
    .map(optionsOf);
  Object.assign(site, ...tags);
  customElements.define('jinja-live', own);
  for (const options of tags)
    if ('upgrade' in options) void upgradeWhenWanted(options.upgrade || undefined, options);
}
