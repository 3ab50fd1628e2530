import type { Answer } from '../../example/job.js';
import type { Dialect } from '../../example/spec.js';
import type { Language } from '../view/tokens.js';

/** What the view knows about one text box. */
export interface Editor {
  /** The accessible name of the list of completions. */
  label: string;
  dialect(): Dialect;
  language(): Language;
  /** Evaluates an expression with the example's variables, and leaves its result alone. */
  probe(expression: string): Promise<Answer>;
}

/** Replaces the text from `start` to the end of the selection, in a way that undo can take back. */
export function insert(box: HTMLTextAreaElement, text: string, start = box.selectionStart): void {
  box.setSelectionRange(start, box.selectionEnd);
  // Deprecated, but nothing else adds to the browser's own undo history.
  if (document.execCommand('insertText', false, text)) return;
  box.setRangeText(text, start, box.selectionEnd, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true }));
}
