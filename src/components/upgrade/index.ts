// A block is hidden, never moved or changed, so the framework that made it can still update and remove it.
import { exampleFinder } from '../../examples/index.js';
import type { Part } from '../../examples/index.js';
import type { UpgradeOptions } from '../upgrade.js';
import { codeBlocksIn, describe, isSelected, titleOf, wrapperOf } from './blocks.js';
import { GROUP_CLASS, groupElement, shareVars } from './group.js';
import { mustWait } from './hydration.js';
import { mapInSlices } from './slices.js';

/** What is needed of the entry file, which a chunk must not import. */
interface Services {
  codeOf(element: Element): string;
  scanSoon(): void;
}

type Selections = ReadonlyMap<string, UpgradeOptions>;

interface Upgrade {
  /** Its parts, as JSON. */
  content: string;
  group: HTMLElement;
  /** Each hidden element, with the `display` that it had. */
  hidden: Map<HTMLElement, string>;
}

/** VitePress counts the blocks of a group of tabs, and shows one by its class, so there we go inside the block. */
const TAB = '.vp-code-group .blocks > *';

const upgrades = new Map<HTMLElement, Upgrade>();
let lastPass: Promise<unknown> = Promise.resolve();
let last: { blocks: string; found: Part[][] } | undefined;

function undo(pre: HTMLElement): void {
  const { group, hidden } = upgrades.get(pre)!;
  group.remove();
  for (const [element, display] of hidden) element.style.display = display;
  upgrades.delete(pre);
}

/** Makes a block's examples, unless it has them. They are not in the page yet. */
function prepare(pre: HTMLElement, parts: Part[], options: UpgradeOptions): void {
  const content = JSON.stringify(parts);
  if (upgrades.get(pre)?.content === content) return;
  if (upgrades.has(pre)) undo(pre);
  const wrapper = wrapperOf(pre);
  // A router has put back its copy of the page, with our examples in it.
  if (wrapper.style.display === 'none' && wrapper.nextElementSibling?.matches(`.${GROUP_CLASS}`)) return;
  const title = titleOf(wrapper);
  const group = groupElement(title ? [{ comment: title }, ...parts] : parts, options);
  upgrades.set(pre, { content, group, hidden: new Map() });
}

function show(pre: HTMLElement): void {
  const { group, hidden } = upgrades.get(pre)!;
  const wrapper = wrapperOf(pre);
  const isTab = wrapper.matches(TAB);
  for (const element of isTab ? ([...wrapper.children] as HTMLElement[]) : [wrapper]) {
    if (element === group) continue;
    if (!hidden.has(element)) hidden.set(element, element.style.display);
    element.style.setProperty('display', 'none', 'important');
  }
  if (isTab ? group.parentNode === wrapper : wrapper.nextElementSibling === group) return;
  if (isTab) wrapper.append(group);
  else wrapper.after(group);
  shareVars(group);
}

async function pass(selections: Selections, { codeOf, scanSoon }: Services): Promise<void> {
  for (const pre of upgrades.keys()) if (!pre.isConnected) undo(pre);
  const pres = codeBlocksIn(document);
  if (pres.some(mustWait)) return scanSoon();
  const blocks = await mapInSlices(pres, (pre) => ({ code: codeOf(pre), ...describe(pre) }));
  const key = JSON.stringify(blocks);
  if (last?.blocks !== key) last = { blocks: key, found: await mapInSlices(blocks, exampleFinder()) };
  await mapInSlices(last.found, (parts, at) => {
    const pre = pres[at];
    const selection = parts.length > 0 && [...selections].find(([selector]) => isSelected(pre, selector));
    if (selection) prepare(pre, parts, selection[1]);
    else if (upgrades.has(pre)) undo(pre);
  });
  // All at once, so that the page moves once, and each example has the place by which a link names it.
  for (const pre of pres) if (upgrades.has(pre) && pre.isConnected) show(pre);
}

/**
 * Brings the examples in step with the page's code blocks. Any block may hold variables, selected or not.
 * If the page changes meanwhile, the pass that this sets off puts it right.
 */
export function upgradeBlocks(selections: Selections, services: Services): Promise<void> {
  const done = lastPass.then(() => pass(selections, services));
  lastPass = done.catch(() => undefined);
  return done;
}
