import { DECORATIONS, slotFile, slotText, slotVars } from '../example/slot-text.js';
import type { ExampleSpec } from '../example/spec.js';

const DECORATION = `button, [style*="user-select:none"], .${DECORATIONS.join(', .')}`;

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLTextAreaElement) return node.value;
  if (node instanceof HTMLTemplateElement) return rawText(node.content);
  if (node.nodeName === 'BR') return '\n';
  let text = '';
  for (const child of node.childNodes) {
    if (child instanceof Element && child.matches(DECORATION)) continue;
    const part = rawText(child);
    // Some highlighters make a block of each line, with no line break between them.
    const endsLine = child.nodeName === 'DIV' && !part.endsWith('\n') && !child.nextSibling?.nodeValue;
    text += endsLine ? `${part}\n` : part;
  }
  return text;
}

/** An element's code. Where a highlighter's wrapper holds two blocks, the first has the line numbers. */
export function codeOf(element: Element): string {
  return rawText([...element.querySelectorAll('pre')].at(-1) ?? element);
}

export function varsIn(element: Element): string {
  return slotVars(codeOf(element));
}

export function readSlots(host: Element): Partial<ExampleSpec> {
  const slotted: Partial<ExampleSpec> = {};
  const files: [string, string][] = [];
  for (const child of host.children) {
    const name = child.getAttribute('data-name');
    if (child.slot === 'vars') slotted.vars ??= varsIn(child);
    if (child.slot === 'template') slotted.template ??= slotText(codeOf(child));
    if (child.slot === 'file' && name) files.push([name, slotFile(codeOf(child))]);
  }
  return { ...slotted, files: Object.fromEntries(files) };
}
