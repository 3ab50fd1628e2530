import { adopt } from '../view/styles.js';
import styles from './completion.css';
import { insert } from './editor.js';
import type { Editor } from './editor.js';
import { suggest } from './suggest.js';
import type { Suggestions } from './suggest.js';

function create(
  tag: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Where a character is drawn. A text box cannot tell, but the coloured copy under it can. */
function rectangleAt(copy: Element, offset: number): DOMRect {
  const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode() as Text | null); offset -= node.length) {
    if (offset >= node.length) continue;
    const range = new Range();
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    return range.getBoundingClientRect();
  }
  return copy.getBoundingClientRect();
}

/** The list of completions of one text box. Focus stays in the box, which names the active option. */
export class Completion {
  private shown?: Suggestions & { popup: HTMLElement; options: HTMLElement[]; detail: HTMLElement };
  private active = 0;
  /** Counts what makes an answer that is still on its way useless. */
  private changes = 0;

  constructor(
    private readonly box: HTMLTextAreaElement,
    private readonly editor: Editor,
  ) {
    adopt(box.getRootNode() as ShadowRoot, styles);
    box.setAttribute('aria-autocomplete', 'list');
    box.addEventListener('blur', () => this.close());
    box.addEventListener('pointerdown', () => this.close());
    box.addEventListener('input', (event) => {
      const { inputType, data } = event as InputEvent;
      const isTyped =
        inputType === 'insertCompositionText' || (inputType === 'insertText' && data?.length === 1);
      if (isTyped || (this.shown && inputType === 'deleteContentBackward')) void this.open(false);
      else this.close();
    });
  }

  /** Acts on a key, and says whether the key is used up. */
  takes({ key, ctrlKey }: KeyboardEvent): boolean {
    const { shown } = this;
    if (key === ' ' && ctrlKey) void this.open(true);
    else if (shown && key === 'ArrowDown') this.activate(this.active + 1);
    else if (shown && key === 'ArrowUp') this.activate(this.active - 1);
    else if (shown && key === 'Escape') this.close();
    else if (shown && key === 'Enter' && shown.items[this.active].name !== shown.word)
      this.accept(this.active);
    else {
      if (/^(Arrow|Page|Home|End|Enter|Escape|Tab)/.test(key)) this.close();
      return false;
    }
    return true;
  }

  private async open(isAsked: boolean): Promise<void> {
    // The old list is for another word, so it goes before the new one is known.
    this.close();
    const { changes, box } = this;
    const found = await suggest(this.editor, box.value.slice(0, box.selectionStart), isAsked);
    if (changes === this.changes && found?.items.length) this.show(found);
  }

  private close(): void {
    this.changes++;
    this.shown?.popup.remove();
    this.shown = undefined;
    this.box.removeAttribute('aria-controls');
    this.box.removeAttribute('aria-activedescendant');
  }

  private show(found: Suggestions): void {
    const options = found.items.map(({ name, note }, index) => {
      const attributes = {
        role: 'option',
        id: `completion-${index}`,
        'aria-describedby': 'completion-detail',
      };
      const option = create('li', attributes, create('span', {}, name), create('small', {}, note));
      option.addEventListener('click', () => this.accept(index));
      return option;
    });
    const list = create(
      'ul',
      { role: 'listbox', id: 'completions', 'aria-label': this.editor.label, tabindex: '0' },
      ...options,
    );
    const detail = create('div', { id: 'completion-detail' });
    const popup = create('div', { part: 'completions', class: 'completions' }, list, detail);
    popup.addEventListener('mousedown', (event) => event.preventDefault());
    this.box.after(popup);
    this.box.setAttribute('aria-controls', list.id);
    this.shown = { ...found, popup, options, detail };
    this.activate(0);
    // By the next frame the coloured copy has caught up with the box.
    requestAnimationFrame(() => this.place(popup, found.word));
  }

  private place(popup: HTMLElement, word: string): void {
    const { box } = this;
    const bounds = box.getBoundingClientRect();
    const anchor = rectangleAt(
      box.previousElementSibling!,
      Math.max(0, box.selectionStart - (word.length || 1)),
    );
    popup.style.top = `${anchor.bottom - bounds.top}px`;
    popup.style.left = `${Math.max(0, Math.min(anchor.left - bounds.left, bounds.width - popup.offsetWidth))}px`;
  }

  private activate(index: number): void {
    const { items, options, detail } = this.shown!;
    this.active = (index + items.length) % items.length;
    const option = options[this.active];
    for (const each of options) each.setAttribute('aria-selected', String(each === option));
    this.box.setAttribute('aria-activedescendant', option.id);
    const list = option.parentElement!;
    list.scrollTop = option.offsetTop - (list.clientHeight - option.offsetHeight) / 2;
    const { signature, summary = '' } = items[this.active];
    // Summaries are Markdown, with code between backticks.
    const prose = summary.split('`').map((part, at) => (at % 2 ? create('code', {}, part) : part));
    detail.replaceChildren(...(signature ? [create('code', { class: 'code' }, signature), ...prose] : []));
  }

  private accept(index: number): void {
    const { items, word } = this.shown!;
    insert(this.box, items[index].name, this.box.selectionStart - word.length);
    this.close();
  }
}
