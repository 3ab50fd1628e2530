import type { Say } from '../../present/strings/index.js';
import { create } from './blocks.js';
import { setReplaced } from './replacing.js';

/** The reader sees a result once: a later block that only repeats it gives way to a note. */
export class StatedNote {
  readonly #words = new Text();
  readonly #button = create('button', '');
  readonly #note = create('div', 'jinja-live-stated', this.#words, this.#button);
  #folded?: HTMLElement;
  #isRefused = false;

  constructor() {
    this.#button.addEventListener('click', () => {
      this.#isRefused = true;
      this.unfold();
    });
  }

  fold(wrapper: HTMLElement, say: Say): void {
    if (this.#isRefused) return;
    // To set the same words again would look like a change of the page.
    for (const [node, text] of [
      [this.#words, `↑ ${say('sameAsAbove')} `],
      [this.#button, say('showStated')],
    ] as const)
      if (node.textContent !== text) node.textContent = text;
    if (wrapper === this.#folded) return;
    this.unfold();
    (this.#folded = wrapper).after(this.#note);
    setReplaced([wrapper], true);
  }

  unfold(): void {
    if (this.#folded) setReplaced([this.#folded], false);
    this.#note.remove();
    this.#folded = undefined;
  }
}
