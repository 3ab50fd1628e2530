import { Completion } from './completion.js';
import { insert } from './editor.js';
import type { Editor } from './editor.js';

const assisted = new WeakSet<HTMLTextAreaElement>();

function keepIndent(box: HTMLTextAreaElement, event: KeyboardEvent): void {
  const before = box.value.slice(0, box.selectionStart);
  const [indent] = /^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))!;
  if (!indent) return;
  event.preventDefault();
  insert(box, `\n${indent}`);
}

/** Adds completion to a text box, and keeps the indent on Enter. Tab is left alone, so it always leaves. */
export function assist(box: HTMLTextAreaElement, editor: Editor): void {
  if (assisted.has(box)) return;
  assisted.add(box);
  const completion = new Completion(box, editor);
  box.addEventListener('keydown', (event) => {
    if (event.isComposing || box.readOnly) return;
    if (completion.takes(event)) event.preventDefault();
    else if (event.key === 'Enter') keepIndent(box, event);
  });
}
