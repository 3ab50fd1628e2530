import type { PluginInfo } from '../../../engine/index.js';
import type { Answer } from '../../../example/job.js';
import type { Dialect } from '../../../example/spec.js';
import type { Language } from '../../../present/tokens.js';

/** What the view knows about one text box. */
export interface Editor {
  /** The accessible name of the list of completions. */
  label: string;
  dialect(): Dialect;
  language(): Language;
  /** The plugins that the page or the example's files add. */
  describe(): Promise<readonly PluginInfo[]>;
  /** Evaluates an expression with the example's variables, and leaves its result alone. */
  probe(expression: string): Promise<Answer>;
}

/** Replaces the text from `start` to `end`, in a way that undo can take back. */
export function insert(
  box: HTMLTextAreaElement,
  text: string,
  start = box.selectionStart,
  end = box.selectionEnd,
): void {
  box.setSelectionRange(start, end);
  // Deprecated, but nothing else adds to the browser's own undo history.
  if (document.execCommand('insertText', false, text)) return;
  box.setRangeText(text, start, end, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true }));
}
