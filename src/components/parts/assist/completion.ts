import { adopt } from '../styles.js';
import { rectangleAt } from '../copy.js';
import styles from './completion.css';
import { insert } from './editor.js';
import type { Editor } from './editor.js';
import { callAt, suggest } from './suggest.js';
import type { Suggestion, Suggestions } from './suggest.js';

/** Pixels between the list and its word, or the edge of the screen. */
const GAP = 4;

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

function described({ signature, summary = '' }: Suggestion): (Node | string)[] {
  // Summaries are Markdown, with code between backticks.
  const prose = summary.split('`').map((part, at) => (at % 2 ? create('code', {}, part) : part));
  return signature ? [create('code', { class: 'code' }, signature), ...prose] : [];
}

/** The list of completions of one text box. Focus stays in the box, which names the active option. */
export class Completion {
  private shown?: Suggestions & { popup: HTMLElement; options: HTMLElement[]; detail: HTMLElement };
  /** The parameters of the call that the caret is in, shown while there is no list. */
  private help?: HTMLElement;
  private active = 0;
  /** Counts what makes an answer that is still on its way useless. */
  private changes = 0;

  constructor(
    private readonly box: HTMLTextAreaElement,
    private readonly editor: () => Editor,
  ) {
    adopt(box.getRootNode() as ShadowRoot, styles);
    box.setAttribute('aria-autocomplete', 'list');
    box.addEventListener('blur', () => this.close());
    box.addEventListener('pointerdown', () => this.close());
    box.addEventListener('input', (event) => {
      const { inputType, data } = event as InputEvent;
      const isTyped =
        inputType === 'insertCompositionText' || (inputType === 'insertText' && data?.length === 1);
      if (isTyped || ((this.shown || this.help) && inputType === 'deleteContentBackward'))
        void this.open(false);
      else this.close();
    });
  }

  /** Acts on a key, and says whether the key is used up. */
  takes({ key, ctrlKey }: KeyboardEvent): boolean {
    const { shown } = this;
    if (key === ' ' && ctrlKey) void this.open(true);
    else if (shown && key === 'ArrowDown') this.activate(this.active + 1);
    else if (shown && key === 'ArrowUp') this.activate(this.active - 1);
    else if ((shown || this.help) && key === 'Escape') this.close();
    else if (shown && key === 'Enter' && shown.items[this.active].name !== shown.word + this.restOfWord)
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
    const before = box.value.slice(0, box.selectionStart);
    const found = await suggest(this.editor(), before, isAsked);
    const call = found?.items.length ? undefined : await callAt(this.editor(), before);
    if (changes !== this.changes) return;
    if (found?.items.length) this.show(found);
    else if (call)
      this.help = this.popUp(
        '',
        create('div', { id: 'completion-detail', role: 'status' }, ...described(call)),
      );
  }

  /** What follows the caret of the word that it is in. */
  private get restOfWord(): string {
    return /^\w*/.exec(this.box.value.slice(this.box.selectionEnd))![0];
  }

  private close(): void {
    this.changes++;
    (this.shown?.popup ?? this.help)?.remove();
    this.shown = this.help = undefined;
    this.box.removeAttribute('aria-controls');
    this.box.removeAttribute('aria-activedescendant');
  }

  private popUp(word: string, ...children: HTMLElement[]): HTMLElement {
    const popup = create(
      'div',
      { part: 'completions', class: 'completions', popover: 'manual' },
      ...children,
    );
    popup.addEventListener('mousedown', (event) => event.preventDefault());
    this.box.parentElement!.append(popup);
    // In the top layer, nothing around the example can cut it off.
    popup.showPopover();
    // The coloured copy catches up with the box by the next frame, and the page may scroll at any time.
    const follow = () => {
      if (!popup.isConnected) return;
      this.place(popup, word);
      requestAnimationFrame(follow);
    };
    follow();
    return popup;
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
      { role: 'listbox', id: 'completions', 'aria-label': this.editor().label, tabindex: '0' },
      ...options,
    );
    const detail = create('div', { id: 'completion-detail' });
    this.box.setAttribute('aria-controls', list.id);
    this.shown = { ...found, popup: this.popUp(found.word, list, detail), options, detail };
    this.activate(0);
    this.place(this.shown.popup, found.word);
  }

  /** Under the word, or above it where only that is on the screen. */
  private place(popup: HTMLElement, word: string): void {
    const { box } = this;
    const anchor = rectangleAt(box, box.selectionStart - word.length);
    // A phone's keyboard covers a part of the window.
    const { offsetLeft, offsetTop, width, height } = visualViewport!;
    const top = Math.min(anchor.top, offsetTop + height);
    const [below, above] = [offsetTop + height - anchor.bottom - GAP, top - offsetTop - GAP];
    popup.style.maxHeight = `${Math.max(below, above) - GAP}px`;
    const isBelow = popup.offsetHeight <= below;
    popup.style.top = `${isBelow ? anchor.bottom + GAP : top - GAP - popup.offsetHeight}px`;
    popup.style.left = `${Math.max(offsetLeft, Math.min(anchor.left, offsetLeft + width - popup.offsetWidth - GAP))}px`;
  }

  private activate(index: number): void {
    const { items, options, detail } = this.shown!;
    this.active = (index + items.length) % items.length;
    const option = options[this.active];
    for (const each of options) each.setAttribute('aria-selected', String(each === option));
    this.box.setAttribute('aria-activedescendant', option.id);
    const list = option.parentElement!;
    list.scrollTop = option.offsetTop - (list.clientHeight - option.offsetHeight) / 2;
    detail.replaceChildren(...described(items[this.active]));
  }

  private accept(index: number): void {
    const { items, word } = this.shown!;
    const { selectionStart, selectionEnd } = this.box;
    insert(this.box, items[index].name, selectionStart - word.length, selectionEnd + this.restOfWord.length);
    this.close();
  }
}
