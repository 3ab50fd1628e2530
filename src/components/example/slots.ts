import { slotFile, slotText, slotVars } from '../../example/slot-text.js';
import type { ExampleSpec } from '../../example/spec.js';
import { codeOf } from '../../page/read/text.js';
import { domTree } from './dom-tree.js';

export function varsIn(element: Element): string {
  return slotVars(codeOf(domTree, element));
}

export function readSlots(host: Element): Partial<ExampleSpec> {
  const slotted: Partial<ExampleSpec> = {};
  const files: [string, string][] = [];
  for (const child of host.children) {
    const name = child.getAttribute('data-name');
    if (child.slot === 'vars') slotted.vars ??= varsIn(child);
    if (child.slot === 'template') slotted.template ??= slotText(codeOf(domTree, child));
    if (child.slot === 'file' && name) files.push([name, slotFile(codeOf(domTree, child))]);
  }
  return { ...slotted, files: Object.fromEntries(files) };
}
