// A block is hidden, never moved or changed, so the framework that made it can still update and remove it.
import { findExamples } from '../../examples/index.js';
import type { Part } from '../../examples/index.js';
import type { UpgradeOptions } from '../upgrade.js';
import { codeBlocksIn, describe, isSelected, titleOf, wrapperOf } from './blocks.js';
import { GROUP_CLASS, groupElement } from './group.js';
import { mustWait } from './hydration.js';

/** What is needed of the entry file, which a chunk must not import. */
interface Services {
  codeOf(element: Element): string;
  scanSoon(): void;
}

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
let last: { blocks: string; found: Part[][] } | undefined;

function undo(pre: HTMLElement): void {
  const { group, hidden } = upgrades.get(pre)!;
  group.remove();
  for (const [element, display] of hidden) element.style.display = display;
  upgrades.delete(pre);
}

function show(pre: HTMLElement, parts: Part[], options: UpgradeOptions): void {
  const wrapper = wrapperOf(pre);
  const content = JSON.stringify(parts);
  if (upgrades.has(pre) && upgrades.get(pre)!.content !== content) undo(pre);
  if (!upgrades.has(pre)) {
    // A router has put back its copy of the page, with our examples in it.
    if (wrapper.style.display === 'none' && wrapper.nextElementSibling?.matches(`.${GROUP_CLASS}`)) return;
    const title = titleOf(wrapper);
    const group = groupElement(title ? [{ comment: title }, ...parts] : parts, options);
    upgrades.set(pre, { content, group, hidden: new Map() });
  }
  const { group, hidden } = upgrades.get(pre)!;
  const isTab = wrapper.matches(TAB);
  for (const element of isTab ? ([...wrapper.children] as HTMLElement[]) : [wrapper]) {
    if (element === group) continue;
    if (!hidden.has(element)) hidden.set(element, element.style.display);
    element.style.setProperty('display', 'none', 'important');
  }
  if (isTab && group.parentNode !== wrapper) wrapper.append(group);
  if (!isTab && wrapper.nextElementSibling !== group) wrapper.after(group);
}

/** Brings the examples in step with the page's code blocks. Any block may hold variables, selected or not. */
export function upgradeBlocks(
  selections: ReadonlyMap<string, UpgradeOptions>,
  { codeOf, scanSoon }: Services,
): void {
  for (const pre of upgrades.keys()) if (!pre.isConnected) undo(pre);
  const pres = codeBlocksIn(document);
  if (pres.some(mustWait)) return scanSoon();
  const blocks = pres.map((pre) => ({ code: codeOf(pre), ...describe(pre) }));
  const key = JSON.stringify(blocks);
  if (last?.blocks !== key) last = { blocks: key, found: findExamples(blocks) };
  last.found.forEach((parts, at) => {
    const pre = pres[at];
    const selection = parts.length > 0 && [...selections].find(([selector]) => isSelected(pre, selector));
    if (selection) show(pre, parts, selection[1]);
    else if (upgrades.has(pre)) undo(pre);
  });
}
