import { dashed } from '../../example/spec.js';
import { whenNear } from '../example/pacing.js';
import type { UpgradeOptions } from './index.js';
import { GROUP_CLASS } from '../../page/read/blocks.js';
import { reader, savedFor } from './blocks.js';
import type { LivePage } from './live-page.js';
import { LiveSection } from './live-section.js';
import { followHiding, landOnTarget, setReplaced } from './replacing.js';
import type { Replacement } from './replacing.js';

/** VitePress counts the blocks of a group of tabs, and shows one by its class, so there we go inside the block. */
const TAB = '.vp-code-group .blocks > *';
const ATTRIBUTES = [
  'plugins',
  'python',
  'pythonWheels',
  'pythonCollections',
  'shareUrl',
  'theme',
  'dialectSwitch',
  'dialect',
  'now',
] as const;

const wrapperOf = (pre: HTMLElement) => reader.wrapperOf(pre) as HTMLElement;

function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

/** The site's own size, font and spacing of code, so that a block keeps its place as it goes live. */
function copyStyle(pre: HTMLElement, wrapper: HTMLElement, group: HTMLElement): void {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(pre.querySelector('code') ?? pre);
  const margin = (side: 'marginTop' | 'marginBottom') =>
    `${Math.max(8, ...[pre, wrapper].map((each) => parseFloat(getComputedStyle(each)[side]) || 0))}px`;
  const values = {
    font: fontFamily,
    size: fontSize,
    line: lineHeight === 'normal' ? '1.25' : lineHeight,
    margin: `${margin('marginTop')} 0 ${margin('marginBottom')}`,
    gap: `${Math.max(0, group.getBoundingClientRect().top - wrapper.getBoundingClientRect().bottom)}px`,
  };
  for (const [name, value] of Object.entries(values)) group.style.setProperty(`--_jinja-live-${name}`, value);
}

/**
 * One code block and the elements for its sections. The site's own block stays on show until they have run, and
 * after that too if none has a result.
 */
export class LiveBlock implements Replacement {
  readonly group = create('div', GROUP_CLASS);
  readonly wrapper: HTMLElement;
  readonly sections: LiveSection[];
  replaced: Element[] = [];
  /** `still` is a block that gives no result by itself, and `opened` one of those that the reader wants to try. */
  state: 'waiting' | 'still' | 'opened' | 'live' = 'waiting';
  isStarted = false;
  /** The later block that states its result. */
  statedIn?: HTMLElement;

  private statedNote?: { note: HTMLElement; wrapper: HTMLElement };
  private showsStated = false;
  private stopWaiting?: () => void;

  /** `layout` stands for its text and how that is cut. `key` is what its edits are kept under. */
  constructor(
    readonly page: LivePage,
    private readonly pre: HTMLElement,
    readonly layout: string,
    key: string,
    count: number,
    options: UpgradeOptions,
  ) {
    this.wrapper = savedFor(pre) ?? wrapperOf(pre);
    this.sections = Array.from({ length: count }, (_, at) => new LiveSection(this, `${key} ${at}`));
    const title = reader.read({ pre, setting: {} }).caption;
    if (title) this.group.append(create('p', 'jinja-live-comment', title));
    for (const { element } of this.sections) {
      for (const name of ATTRIBUTES)
        if (options[name] !== undefined) element.setAttribute(dashed(name), options[name]);
      element.inviteVars = true;
      this.group.append(element);
    }
  }

  get isShown(): boolean {
    return this.state === 'live' || this.state === 'opened';
  }

  /** As the author wrote it, with the reader's edits. */
  get text(): string {
    const parts = this.sections.flatMap(({ edited }) => edited.parts);
    return parts.map(({ text, stated }) => text + (stated?.written ?? '')).join('\n');
  }

  attach(): void {
    const { wrapper, group } = this;
    const isTab = wrapper.matches(TAB);
    if (isTab ? group.parentNode === wrapper : wrapper.nextElementSibling === group) return;
    if (isTab) wrapper.append(group);
    else wrapper.after(group);
    // The elements stand at its end, which may be far from where a long block comes into view.
    this.stopWaiting = whenNear(wrapper, () => this.start());
  }

  detach(): void {
    this.stopWaiting?.();
    this.foldStated(false);
    setReplaced(this.replaced, false);
    this.group.remove();
  }

  /** Opens a block that gives no result by itself, or closes it again. */
  toggle(): void {
    this.setState(this.state === 'opened' ? 'still' : 'opened');
  }

  /** Follows its sections' results. */
  update(): void {
    const { sections } = this;
    const examples = sections.filter(({ hasResult }) => hasResult);
    const isEdited = sections.some(({ element }) => element.view?.edits);
    if (this.state !== 'live' && sections.every(({ element }) => element.result)) {
      const works = examples.length === 0 || examples.some(({ showsSomething }) => showsSomething);
      if (works && !isEdited) this.setState('live');
      else if (isEdited || this.state === 'waiting') this.setState(isEdited ? 'opened' : 'still');
    }
    this.foldStated(
      this.isShown &&
        !isEdited &&
        !this.showsStated &&
        examples.every(({ repeatsLaterBlock }) => repeatsLaterBlock),
    );
  }

  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.page.relink();
    for (const { element } of this.sections) void element.start();
  }

  private setState(state: LiveBlock['state']): void {
    if (state === this.state) return;
    const { wrapper, group, pre } = this;
    const wasShown = this.isShown;
    const isFirst = this.state === 'waiting';
    this.state = state;
    const elements = this.sections.map(({ element }) => element);
    const isTarget =
      isFirst &&
      wrapper.matches(':target, :has(:target)') &&
      Math.abs(wrapper.getBoundingClientRect().top) < innerHeight;
    if (!wasShown && !savedFor(pre)) copyStyle(pre, wrapper, group);
    // The block and its examples change places in one frame.
    for (const element of elements) element.drawNow();
    setReplaced(this.replaced, false);
    const originals = wrapper.matches(TAB)
      ? [...wrapper.children].filter((child) => child !== group)
      : [wrapper];
    this.replaced = this.isShown ? originals : [];
    group.toggleAttribute('data-live', this.isShown);
    followHiding([this]);
    if (isTarget) landOnTarget([this]);
  }

  /** The reader sees a result once: a later block that only repeats it gives way to a note. */
  private foldStated(isFolded: boolean): void {
    const { statedIn, statedNote } = this;
    if (this.isShown && statedIn?.closest(':has(+ .jinja-live-saved.jinja-live-stated)'))
      savedFor(statedIn)!.remove();
    if (statedNote && !isFolded) {
      setReplaced([statedNote.wrapper], false);
      statedNote.note.remove();
      this.statedNote = undefined;
    }
    if (!isFolded || statedNote || !statedIn) return;
    const { say } = this.sections[0].element;
    const button = create('button', '', say('showStated'));
    button.addEventListener('click', () => {
      this.showsStated = true;
      this.foldStated(false);
    });
    const [wrapper, note] = [
      wrapperOf(statedIn),
      create('div', 'jinja-live-stated', `↑ ${say('sameAsAbove')} `, button),
    ];
    wrapper.after(note);
    setReplaced([wrapper], true);
    this.statedNote = { note, wrapper };
  }
}
