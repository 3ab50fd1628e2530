import passPath from 'chunk:./pass.js';
import { SIGNS, escapedSelector } from '../../page/read/signs.js';
import { chunk } from '../client/chunks.js';
import { loadClient } from '../client/index.js';
import { untilWanted } from '../example/waking.js';
import type { UpgradeOptions } from './types.js';

const PAUSE = 30;

const loadUpgrade = chunk(passPath, () => import('./pass.js'));

const selections = new Map<string, UpgradeOptions>();
let observer: MutationObserver | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let isInUse = false;
let isWanted = false;

function scanSoon(): void {
  timer ??= setTimeout(scan, PAUSE);
}

async function scan(): Promise<void> {
  timer = undefined;
  const pres = [...document.querySelectorAll('pre:not(jinja-live *)')];
  const count = pres.filter((pre) => SIGNS.test(pre.textContent)).length;
  // `jinja-live site` notes how many it has seen, so a block that has come since then does not wait.
  if (!isWanted && document.querySelector(`[data-jinja-live-blocks="${count}"]`)) await untilWanted();
  isInUse ||= count > 0 || pres.some((pre) => pre.closest('[class*=jinja-live-], [data-jinja-live]'));
  // If the code does not load, the blocks stay as they are until the page next changes.
  const loaded = isInUse && (await Promise.all([loadUpgrade(), loadClient()]).catch(() => undefined));
  if (loaded) await loaded[0].upgradeBlocks(selections, loaded[1], scanSoon);
}

/** As `upgrade`, but blocks whose results are written into the page wait for the reader. */
export function upgradeWhenWanted(selector = 'pre', options: UpgradeOptions = {}): Promise<void> {
  const escaped = escapedSelector(selector);
  // A selector that is not valid throws here, where its author will see it.
  document.querySelector(escaped);
  selections.set(escaped, options);
  observer ??= new MutationObserver(scanSoon);
  observer.observe(document, { childList: true, subtree: true, characterData: true });
  return scan();
}

export function upgrade(selector?: string, options?: UpgradeOptions): Promise<void> {
  if (!globalThis.customElements) return Promise.resolve();
  isWanted = true;
  return upgradeWhenWanted(selector, options);
}
