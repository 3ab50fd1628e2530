import { dashed } from '../../example/spec.js';
import { GROUP_CLASS } from '../../page/read/blocks.js';
import type { Decorations } from '../../page/read/code.js';
import { whenNear } from '../example/pacing.js';
import { sharedVars } from '../example/shared-vars.js';
import type { StorageKey } from '../example/storage.js';
import { create, savedFor } from './blocks.js';
import type { PageBlock } from './blocks.js';
import { LiveSection } from './live-section.js';
import { followHiding, landOnTarget, setReplaced } from './replacing.js';
import type { Replacement } from './replacing.js';
import { copyStyle } from './site-style.js';
import { StatedNote } from './stated-note.js';
import type { BlockInPage, Page, UpgradeOptions } from './types.js';

/** VitePress counts the blocks of a group of tabs, and shows one by its class, so there we go inside the block. */
const TAB = '.vp-code-group .blocks > *';
/** In pixels, with two rows. */
const TOOLBAR_HEIGHT = 60;
const ATTRIBUTES = [
  'plugins',
  'python',
  'pythonWheels',
  'pythonCollections',
  'javascript',
  'shareUrl',
  'theme',
  'dialectSwitch',
  'dialect',
  'now',
] as const;

/**
 * One code block and the elements for its sections. The site's own block stays on show until they have run, and
 * after that too if none has a result.
 */
export class LiveBlock implements BlockInPage, Replacement {
  readonly group = create('div', GROUP_CLASS);
  readonly wrapper: HTMLElement;
  readonly sections: LiveSection[];
  decorations: Decorations;
  replaced: Element[] = [];
  state: BlockInPage['state'] = 'waiting';
  isStarted = false;
  isCramped = false;
  /** The later block that states its result. */
  statedIn?: PageBlock;

  readonly #pre: HTMLElement;
  readonly #statedNote = new StatedNote();
  #sharedText?: string;
  #stopWaiting?: () => void;

  /** `layout` stands for its text and how that is cut. `keys` are what the edits of each section are kept under. */
  constructor(
    readonly page: Page,
    { pre, wrapper, caption, decorations }: PageBlock,
    readonly layout: string,
    keys: StorageKey[],
    options: UpgradeOptions,
  ) {
    this.#pre = pre;
    this.decorations = decorations;
    this.wrapper = savedFor(pre) ?? wrapper;
    this.sections = keys.map((key) => new LiveSection(this, key));
    if (caption) this.group.append(create('p', 'jinja-live-comment', caption));
    for (const { element } of this.sections) {
      for (const name of ATTRIBUTES)
        if (options[name] !== undefined) element.setAttribute(dashed(name), options[name]);
      element.inviteVars = true;
      this.group.append(element);
    }
    this.group.addEventListener('focusin', () => (this.isCramped ||= this.#isCutOffBelow()), true);
  }

  get isShown(): boolean {
    return this.state === 'live' || this.state === 'opened';
  }

  get text(): string {
    const parts = this.sections.flatMap(({ edited }) => edited.parts);
    return parts.map(({ text, stated }) => text + (stated?.written ?? '')).join('\n');
  }

  attach(): void {
    const { wrapper, group } = this;
    const isTab = wrapper.matches(TAB);
    if (this.#pre.querySelector('.md-annotation'))
      import('./annotations.js').then(
        ({ copyAnnotations }) => copyAnnotations(this.#pre, group),
        () => undefined,
      );
    if (isTab ? group.parentNode === wrapper : wrapper.nextElementSibling === group) return;
    if (isTab) wrapper.append(group);
    else wrapper.after(group);
    // The elements stand at its end, which may be far from where a long block comes into view.
    this.#stopWaiting = whenNear(wrapper, () => this.start());
  }

  detach(): void {
    this.#stopWaiting?.();
    this.#statedNote.unfold();
    setReplaced(this.replaced, false);
    this.group.remove();
  }

  /** Opens a block that gives no result by itself, or closes it again. */
  toggle(): void {
    this.#setState(this.state === 'opened' ? 'still' : 'opened');
  }

  /** Follows its sections' results. */
  update(): void {
    const { sections, statedIn } = this;
    const examples = sections.filter(({ hasResult }) => hasResult);
    const isEdited = sections.some(({ element }) => element.view?.edits);
    // To swap the block under a button that is down would lose the click, or the selection that it is making.
    if (!this.isShown && this.wrapper.matches(':active'))
      return void requestAnimationFrame(() => this.update());
    if (this.state !== 'live' && sections.every(({ canBeShown }) => canBeShown)) {
      const mayGoLive = this.state !== 'opened' && !isEdited;
      const works = () => examples.length === 0 || examples.some(({ showsSomething }) => showsSomething);
      if (mayGoLive && works()) this.#setState('live');
      else if (isEdited || this.state === 'waiting') this.#setState(isEdited ? 'opened' : 'still');
    }
    this.#shareVars(isEdited ? this.text : undefined);
    if (!statedIn || !this.isShown) return this.#statedNote.unfold();
    if (statedIn.pre.closest(':has(+ .jinja-live-saved.jinja-live-stated)')) savedFor(statedIn.pre)!.remove();
    if (isEdited || !examples.every(({ repeatsLaterBlock }) => repeatsLaterBlock)) this.#statedNote.unfold();
    else this.#statedNote.fold(statedIn.wrapper, sections[0].element.say);
  }

  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.page.relink();
    for (const { element } of this.sections) void element.start();
  }

  #isCutOffBelow(): boolean {
    const wanted = this.group.getBoundingClientRect().bottom + TOOLBAR_HEIGHT;
    for (let each = this.group.parentElement; each && each !== document.body; each = each.parentElement) {
      const end = each.getBoundingClientRect().top - each.scrollTop + each.scrollHeight;
      if (getComputedStyle(each).overflowY !== 'visible' && end < wanted) return true;
    }
    return false;
  }

  /** An example may name this block, or what is around it, in `vars-from`. */
  #shareVars(text: string | undefined): void {
    if (text === undefined && this.#sharedText === undefined) return;
    for (
      let each: Element | null = this.#pre.querySelector('code') ?? this.#pre;
      each;
      each = each.parentElement
    ) {
      const layers = sharedVars.get(each);
      if (layers && layers.given.vars !== text) layers.give('vars', text);
    }
    this.#sharedText = text;
  }

  #setState(state: LiveBlock['state']): void {
    if (state === this.state) return;
    const { wrapper, group, sections } = this;
    const wasShown = this.isShown;
    const isFirst = this.state === 'waiting';
    this.state = state;
    const isTarget =
      isFirst &&
      wrapper.matches(':target, :has(:target)') &&
      Math.abs(wrapper.getBoundingClientRect().top) < innerHeight;
    if (!wasShown && !savedFor(this.#pre)) copyStyle(this.#pre, wrapper, group);
    const focused = document.activeElement;
    // The block and its examples change places in one frame.
    for (const { element } of sections) element.drawNow();
    setReplaced(this.replaced, false);
    const originals = wrapper.matches(TAB)
      ? [...wrapper.children].filter((child) => child !== group)
      : [wrapper];
    this.replaced = this.isShown ? originals : [];
    group.toggleAttribute('data-live', this.isShown);
    followHiding([this]);
    for (const section of sections) section.takeOver(focused);
    if (isTarget) landOnTarget([this]);
  }
}
