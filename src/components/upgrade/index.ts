// A block is hidden, never moved or changed, so the framework that made it can still update and remove it.
import type { UpgradeOptions } from '../upgrade.js';
import type { Client } from '../view/client.js';
import { codeBlocksIn, isSelected, readBlocks } from './blocks.js';
import { mustWait } from './hydration.js';
import { LivePage } from './live-page.js';

type Selections = ReadonlyMap<string, UpgradeOptions>;

let page: LivePage | undefined;
let lastPass: Promise<unknown> = Promise.resolve();

async function pass(selections: Selections, client: Client, scanSoon: () => void): Promise<void> {
  page ??= new LivePage(client);
  page.dropDetached();
  const pres = codeBlocksIn(document);
  if (pres.some(mustWait)) return scanSoon();
  const options = pres.map((pre) => [...selections].find(([selector]) => isSelected(pre, selector))?.[1]);
  // If the engine does not load, the blocks stay as they are until the page next changes.
  await page.read(pres, await readBlocks(pres), options).catch(() => undefined);
}

/**
 * Brings the examples in step with the page's code blocks. Any block may hold variables, selected or not.
 * If the page changes meanwhile, the pass that this sets off puts it right.
 */
export function upgradeBlocks(selections: Selections, client: Client, scanSoon: () => void): Promise<void> {
  const done = lastPass.then(() => pass(selections, client, scanSoon));
  lastPass = done.catch(() => undefined);
  return done;
}
