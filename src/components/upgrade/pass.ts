// A block is hidden, never moved or changed, so the framework that made it can still update and remove it.
import type { UpgradeOptions } from './types.js';
import { blockEnglish } from '../../present/strings/block.js';
import { loadedEnglish } from '../../present/strings/index.js';
import type { Client } from '../client/client.js';
import { isSelected, reader } from './blocks.js';
import type { PageBlock } from './blocks.js';
import { mustWait } from './hydration.js';
import { LivePage } from './live-page.js';
import { mapInSlices } from './slices.js';

Object.assign(loadedEnglish, blockEnglish);

type Selections = ReadonlyMap<string, UpgradeOptions>;

let page: LivePage | undefined;
let lastPass: Promise<unknown> = Promise.resolve();

async function pass(selections: Selections, client: Client, scanSoon: () => void): Promise<void> {
  const live = (page ??= new LivePage(client));
  live.dropDetached();
  const found = reader.find(document);
  const pres = found.map(({ pre }) => pre as HTMLElement);
  if (pres.some(mustWait)) return scanSoon();
  const options = pres.map((pre) => [...selections].find(([selector]) => isSelected(pre, selector))?.[1]);
  const blocks = await mapInSlices(found, (each) => reader.read(each) as PageBlock);
  // If the engine does not load, the blocks stay as they are until the page next changes.
  await live.read(blocks, options).catch(() => undefined);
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
