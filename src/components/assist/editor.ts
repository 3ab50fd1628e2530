import type { CatalogueEntry } from '../../engine/catalogue.js';
import type { Services } from '../view/services.js';
import type { Language, Token } from '../view/tokens.js';

/** What the view knows about one text box. */
export interface Editor {
  catalogue: readonly CatalogueEntry[];
  /** The accessible name of the list of completions. */
  label: string;
  probe: Services['probe'];
  language(): Language;
  tokenize(text: string): Token[];
}

/** Replaces the text from `start` to the end of the selection, in a way that undo can take back. */
export function insert(box: HTMLTextAreaElement, text: string, start = box.selectionStart): void {
  box.setSelectionRange(start, box.selectionEnd);
  // Deprecated, but nothing else adds to the browser's own undo history.
  if (document.execCommand('insertText', false, text)) return;
  box.setRangeText(text, start, box.selectionEnd, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true }));
}
