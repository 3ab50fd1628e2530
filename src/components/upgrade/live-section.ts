import type { Claim, Format } from '../../example/job.js';
import type { ExampleSpec } from '../../example/spec.js';
import { claimsOf } from '../../page/claims.js';
import { countLines } from '../../page/lines.js';
import type { PageExample, Section, Source } from '../../page/types.js';
import { focusAt, withVariable } from '../example/actions.js';
import type { InBlock, Place } from '../parts/state.js';
import { recall, remember } from '../example/storage.js';
import { adopt } from '../parts/styles.js';
import { blockView, tryButton } from '../block/view.js';
import styles from '../block/block.css';
import type { LiveBlock } from './live-block.js';
import { formatOf, showsSomething } from '../../present/results.js';
import type { SavedResult } from '../../present/results.js';

/** The text of each box that the reader has changed, by its name: `template N` for a part, `samples` or `vars`. */
type Boxes = Record<string, string>;

/** One section of a code block: the reader's edits of its text, and its element. */
export class LiveSection implements InBlock {
  readonly element = Object.assign(document.createElement('jinja-live'), { inBlock: this as InBlock });

  private index = 0;
  private section!: Section;
  private example!: PageExample;
  private boxes: Boxes;
  /** Whether each claim has held. An edit does not bring back a stated result that was right. */
  private agreed: boolean[] = [];
  /** The error that the author's own text gives, which is no fault of the reader's. */
  private ownError?: string;

  constructor(
    private readonly block: LiveBlock,
    private readonly key: string,
  ) {
    this.boxes = JSON.parse(recall('sessionStorage', key) ?? '{}');
  }

  get spec(): ExampleSpec {
    return this.example.spec;
  }

  get isReady(): Promise<unknown> {
    this.block.start();
    return this.block.page.settled();
  }

  get isStarted(): boolean {
    return this.block.isStarted;
  }

  get isUnfinished(): boolean {
    return this.example.isUnfinished === true;
  }

  get hasResult(): boolean {
    return this.section.parts.some(({ hasResult }) => hasResult);
  }

  get showsSomething(): boolean {
    return Boolean(this.savedInUse) || showsSomething(this.element.result, this.example, this.agreed);
  }

  /** What `jinja-live site` has written into the page, if that took Python. */
  get saved(): SavedResult | undefined {
    const { wrapper, sections } = this.block;
    const json = wrapper.querySelectorAll<HTMLElement>('.jl-frame')[sections.indexOf(this)]?.dataset.saved;
    // JSON has written null where there is no text.
    return json && JSON.parse(json, (_, value) => value ?? undefined);
  }

  get edited(): Section {
    const { section, boxes } = this;
    const parts = section.parts.map((part, at) => ({ ...part, text: boxes[`template ${at}`] ?? part.text }));
    const samples =
      boxes.samples === undefined ? section.samples : { ...section.samples, vars: boxes.samples };
    return { ...section, parts, samples, vars: boxes.vars };
  }

  get edits(): string | undefined {
    return Object.keys(this.boxes).length > 0 ? JSON.stringify(this.boxes) : undefined;
  }

  set edits(json: string | undefined) {
    if (json === this.edits) return;
    this.boxes = JSON.parse(json ?? '{}');
    remember('sessionStorage', this.key, json);
    this.block.page.relink();
    this.element.requestUpdate();
  }

  get claims(): Claim[] {
    return claimsOf(this.section, this.example.key);
  }

  get format(): Format | undefined {
    return formatOf(this.section);
  }

  get repeatsLaterBlock(): boolean {
    const { stated } = this.section;
    return stated !== undefined && !stated.hasCommand && this.agreedNow?.at(-1) === true;
  }

  get isInPlace(): boolean {
    const { given, edits } = this.element.layers;
    return (
      [given, edits].every(({ template, vars }) => template === undefined && vars === undefined) ||
      !this.block.isShown
    );
  }

  get isOpened(): boolean {
    return this.block.state === 'opened';
  }

  get look(): string {
    const { sections, isShown } = this.block;
    if (!isShown) return 'still';
    return this.isInPlace
      ? `block ${sections[0] === this ? 'first' : ''} ${sections.at(-1) === this ? 'last' : ''}`
      : '';
  }

  get text(): string {
    return this.block.text;
  }

  place(index: number, section: Section, example: PageExample): void {
    // The page has changed elsewhere, and the reader may be typing in these.
    if (section.isLacking) section.samples = this.section?.samples;
    Object.assign(this, { index, section });
    this.setExample(example);
  }

  setExample(example: PageExample): void {
    if (JSON.stringify(example) === JSON.stringify(this.example)) return;
    this.example = example;
    this.element.layers.reread(true);
  }

  locate(place: Place): Place | undefined {
    const { source, line, column } = place;
    const origin = this.example.origins.find(
      (each) => each.source === source && line > each.from && line <= each.from + each.count,
    );
    if (!origin) return source in (this.section.samples?.files ?? {}) ? place : undefined;
    const isFirst = line === origin.from + 1;
    const found = {
      source: origin.in,
      line: origin.line + line - origin.from,
      column: column + (isFirst || source === 'vars' ? origin.column : 0),
    };
    if (origin.in !== 'text') return origin.in === 'vars' || this.section.samples ? found : undefined;
    const { parts } = this.edited;
    let at = 0;
    for (; at < parts.length - 1 && found.line > countLines(parts[at].text); at++)
      found.line -= countLines(parts[at].text);
    return { ...found, source: `template ${at}` };
  }

  addVariable(name: string): void {
    this.type('vars', withVariable(this.boxes.vars ?? '', name));
  }

  onUpdate(): void {
    const { view, result } = this.element;
    if (view?.model.isCurrent && !view.edits) {
      this.agreed = this.claims.map((_, at) => this.agreed[at] || this.agreedNow?.[at] === true);
      this.ownError = this.errorName;
    }
    if (result || view) this.block.update();
  }

  render(): unknown {
    const { element, block, example } = this;
    const { view } = element;
    adopt(element.shadowRoot!, styles);
    if (!view || block.state === 'waiting') return undefined;
    const { state, actions } = view;
    if (!block.isShown)
      return block.sections[0] === this
        ? tryButton(
            block.sections.map((each) => each.element.view?.state ?? state),
            () => void this.open(),
          )
        : undefined;
    const error = state.result?.ok === false && !state.answer?.isUnplaced ? state.result.error : undefined;
    const section = this.edited;
    const owner =
      example.usesSamples && !section.samples && !block.sections.some((each) => each.section.samples);
    return blockView(
      {
        ...state,
        notices: [...(block.page.fault && state.isInUse ? [block.page.fault] : []), ...state.notices],
        section,
        example,
        firstLine: section.parts[0].line + 1,
        agreed: this.agreed,
        place: error && this.locate(error),
        isReadersFault: state.isEdited && this.errorName !== this.ownError,
        isOpened: this.isOpened,
        isFirst: block.sections[0] === this,
        hasSamplesAbove: owner,
        index: this.index,
        saved: this.savedInUse,
      },
      {
        ...actions,
        type: (box, text) => this.type(box, text),
        assist: (box, pane, language) => void view.assist(box, pane, language).catch(() => undefined),
        follow: (source) => void this.follow(source).catch(() => undefined),
        close: () => block.toggle(),
      },
    );
  }

  private get savedInUse(): SavedResult | undefined {
    return this.element.view?.awaitsEdit ? this.saved : undefined;
  }

  private get agreedNow(): boolean[] | undefined {
    return this.savedInUse?.agreed ?? this.element.view?.model.answer?.verdicts?.map(({ holds }) => holds);
  }

  private get errorName(): string | undefined {
    const { result } = this.element;
    return result?.ok === false ? `${result.error.code} ${result.error.variable}` : undefined;
  }

  private type(box: string, text: string): void {
    const { parts, samples } = this.section;
    const written =
      box === 'samples' ? samples?.vars : box === 'vars' ? '' : parts[Number(box.split(' ')[1])].text;
    const boxes = Object.entries({ ...this.boxes, [box]: text }).filter(
      ([name]) => name !== box || name === 'vars' || text !== written,
    );
    this.edits = boxes.length > 0 ? JSON.stringify(Object.fromEntries(boxes)) : undefined;
  }

  private async open(): Promise<void> {
    this.block.toggle();
    await focusAt(this.element.view!, { source: 'template 0', line: 0, column: 0 });
  }

  /** Leads the reader to where a name is from. The fixtures are not on the page, so they get a copy to edit. */
  private async follow({ name, section, text }: Source): Promise<void> {
    const { page } = this.block;
    if (section === undefined) return this.type('vars', [this.boxes.vars, text].filter(Boolean).join('\n'));
    const live = page.sectionAt(section);
    if (live?.block.state === 'still') live.block.toggle();
    const element = page.elementOf(section);
    (await this.element.view!.openExtras()).reveal(element);
    element.scrollIntoView({ block: 'center' });
    await live?.element.run();
    const box = element.shadowRoot?.querySelector('textarea');
    const at = Math.max(0, box?.value.indexOf(name) ?? 0);
    box?.focus();
    box?.setSelectionRange(at, at);
  }
}
