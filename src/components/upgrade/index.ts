// A block is hidden, never moved or changed, so the framework that made it can still update and remove it.
import type { Block } from '../../page/types.js';
import type { UpgradeOptions } from '../upgrade.js';
import type { Client } from '../view/client.js';
import { codeBlocksIn, isSelected, readBlocks } from './blocks.js';
import { mustWait } from './hydration.js';
import { LivePage } from './live-page.js';

type Selections = ReadonlyMap<string, UpgradeOptions>;

let page: LivePage | undefined;
let lastPass: Promise<unknown> = Promise.resolve();

/** Reading more blocks than this takes long enough to be noticed. */
const LONG_PAGE = 30;

/** The blocks up to the first heading after the third with Jinja. */
function topOf(blocks: Block[]): Block[] {
  const last = blocks.filter(({ code }) => /\{[{%]/.test(code)).at(2)?.heading ?? 0;
  return blocks.filter(({ heading }) => heading! <= last);
}

async function pass(selections: Selections, client: Client, scanSoon: () => void): Promise<void> {
  const live = (page ??= new LivePage(client));
  live.dropDetached();
  const pres = codeBlocksIn(document);
  if (pres.some(mustWait)) return scanSoon();
  const options = pres.map((pre) => [...selections].find(([selector]) => isSelected(pre, selector))?.[1]);
  const blocks = await readBlocks(pres);
  // If the engine does not load, the blocks stay as they are until the page next changes.
  const read = (some: Block[]) => live.read(pres.slice(0, some.length), some, options).catch(() => undefined);
  // A long page gets its first elements early, for scripts that wait for one. Their results wait for the whole page.
  // Not so under a share link, which counts the examples.
  if (live.isEmpty && pres.length > LONG_PAGE && !location.hash) await read(topOf(blocks));
  await read(blocks);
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
