import { Completion } from './completion.js';
import { insert } from './editor.js';
import type { Editor } from './editor.js';
import { VARIABLE_NAMES } from './suggest.js';

/** The box of one file may come to hold another, so each focus says anew what it holds. */
const editors = new WeakMap<HTMLTextAreaElement, Editor>();

function keepIndent(box: HTMLTextAreaElement, event: KeyboardEvent): void {
  const before = box.value.slice(0, box.selectionStart);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const opensSuite = editors.get(box)!.language() === 'python' && /^[^#]*:\s*$/.test(line);
  const indent = /^[ \t]*/.exec(line)![0] + (opensSuite ? '    ' : '');
  if (!indent) return;
  event.preventDefault();
  insert(box, `\n${indent}`);
}

/** Asks once for each visit to the box, and for the variables at once, before typing leaves them half written. */
function remembering(editor: Editor): Editor {
  const answers = new Map<string, ReturnType<Editor['probe']>>();
  const probe: Editor['probe'] = (expression) => {
    if (!answers.has(expression)) answers.set(expression, editor.probe(expression));
    return answers.get(expression)!;
  };
  void probe(VARIABLE_NAMES);
  let plugins: ReturnType<Editor['describe']> | undefined;
  return { ...editor, probe, describe: () => (plugins ??= editor.describe()) };
}

/** Adds completion to a text box, and keeps the indent on Enter. Tab is left alone, so it always leaves. */
export function assist(box: HTMLTextAreaElement, editor: Editor): void {
  const isAssisted = editors.has(box);
  editors.set(box, remembering(editor));
  if (isAssisted) return;
  const completion = new Completion(box, () => editors.get(box)!);
  box.addEventListener('keydown', (event) => {
    if (event.isComposing || box.readOnly) return;
    if (completion.takes(event)) event.preventDefault();
    else if (event.key === 'Enter') keepIndent(box, event);
  });
}
