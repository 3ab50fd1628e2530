import type { ResultError } from '../../engine/index.js';
import type { Place } from '../../example/job.js';
import type { ExampleSpec } from '../../example/spec.js';
import type { PageExample, Section, Source } from '../../page/types.js';
import { wishesOf } from '../../present/job.js';
import type { Wishes } from '../../present/job.js';
import { inBox, inPart, locate } from '../../present/places.js';
import { repeatsLaterBlock, resultsOf, showsSomething } from '../../present/results.js';
import { MORE, firstNumberOf, isOfHosts, rowsOf } from '../../present/rows.js';
import { savedFrom } from '../../present/saved.js';
import type { Saved } from '../../present/saved.js';
import type { Command } from '../../present/types.js';
import { keepAligned } from '../block/alignment.js';
import styles from '../block/block.css';
import rowStyles from '../block/rows.css';
import { blockView, tryButton } from '../block/view.js';
import type { BlockState } from '../block/view.js';
import { focusAt, withVariable } from '../example/caret.js';
import type { Layout, PageSection } from '../example/host.js';
import { wantPython } from '../example/python.js';
import { recall, remember } from '../example/storage.js';
import type { StorageKey } from '../example/storage.js';
import type { State } from '../parts/state.js';
import { adopt } from '../parts/styles.js';
import { ownDisk, withEdits, withText } from './boxes.js';
import type { Boxes } from './boxes.js';
import { SectionRuns } from './section-runs.js';
import type { Blame, BlockInPage, SectionInPage } from './types.js';

/** One section of a code block: the reader's edits of its text, and its element. */
export class LiveSection implements PageSection, SectionInPage {
  readonly element = Object.assign(document.createElement('jinja-live'), { section: this as PageSection });
  example!: PageExample;

  readonly #key: StorageKey;
  readonly #runs = new SectionRuns();
  /** The ids of what the reader has opened. */
  readonly #opened = new Set<string>();
  #index = 0;
  /** As the author wrote it, and with the text that `example` is made from. */
  #section!: Section;
  #linked!: Section;
  #boxes: Boxes;
  /** Whether an edit in another section has changed its example. */
  #isAffected = false;

  constructor(
    readonly block: BlockInPage,
    key: StorageKey,
  ) {
    this.#boxes = JSON.parse(recall('sessionStorage', (this.#key = key)) ?? '{}');
    this.element.addController({ hostUpdated: () => keepAligned(this.element.renderRoot) });
  }

  get spec(): ExampleSpec {
    const { spec } = this.example;
    return spec.disk ? { ...spec, disk: { ...spec.disk, ...ownDisk(this.#section, this.#boxes) } } : spec;
  }

  get isReady(): Promise<unknown> {
    this.block.start();
    return this.block.page.settled();
  }

  get hasResult(): boolean {
    return this.#section.parts.some(({ hasResult }) => hasResult);
  }

  get awaitsPython(): boolean {
    return Boolean(this.#runs.latest?.answer.awaitsPython);
  }

  get showsSomething(): boolean {
    return this.awaitsPython || showsSomething(this.#shown.results);
  }

  get repeatsLaterBlock(): boolean {
    const { results, verdicts } = this.#shown;
    return !this.#isAffected && repeatsLaterBlock(this.#section, results, verdicts);
  }

  get isWritten(): boolean {
    return this.#written !== undefined;
  }

  get canPutOffPython(): boolean {
    const hasResult =
      this.example.needsPython || this.#written?.dataset.saved || this.wishes.claims!.length > 0;
    return Boolean(hasResult) && this.block.state !== 'opened' && !this.#isAffected;
  }

  get edited(): Section {
    return withEdits(this.#section, this.#boxes);
  }

  get edits(): string | undefined {
    return Object.keys(this.#boxes).length > 0 ? JSON.stringify(this.#boxes) : undefined;
  }

  set edits(json: string | undefined) {
    if (json === this.edits) return;
    const { page } = this.block;
    this.#boxes = JSON.parse(json ?? '{}');
    remember('sessionStorage', this.#key, json);
    page.relink();
    this.element.layers.reread(true);
    if (!this.#section.plugin) return;
    // Only the examples that use a plugin can tell what is wrong with it.
    wantPython();
    for (const { block } of page.usersOf(this.#index)) block.start();
  }

  get wishes(): Wishes {
    return wishesOf(this.#section, this.example);
  }

  get copied(): Layout['copied'] {
    return [this.block.text, 'copiedBlock'];
  }

  get isInPlace(): boolean {
    const { given, edits } = this.element.layers;
    return (
      [given, edits].every(({ template, vars }) => template === undefined && vars === undefined) ||
      !this.block.isShown
    );
  }

  get look(): string {
    const { sections, isShown } = this.block;
    if (!isShown) return 'still';
    return this.isInPlace
      ? `block ${sections[0] === this ? 'first' : ''} ${sections.at(-1) === this ? 'last' : ''}`
      : '';
  }

  get blame(): Blame | undefined {
    const found = this.#runs.errors.map((error) => ({ error, at: locate(this.example, error)! }));
    return found.find(({ at }) => at?.section !== undefined);
  }

  place(index: number, section: Section, example: PageExample): void {
    // The page has changed elsewhere, and the reader may be typing in these.
    if (section.isLacking) section.samples = this.#section?.samples;
    const claims = (own: Section) => JSON.stringify(wishesOf(own, example).claims);
    if (this.#section && claims(this.#section) !== claims(section)) this.#runs.verdicts = [];
    this.#index = index;
    this.#section = section;
    this.setExample(example, section);
    this.element.requestUpdate();
  }

  /** `linked` has the text that the example is made from, and `isAffected` says that another's edit went into it. */
  setExample(example: PageExample, linked: Section, isAffected = false): void {
    this.#linked = linked;
    this.#isAffected = isAffected;
    if (JSON.stringify(example) === JSON.stringify(this.example)) return;
    this.example = example;
    this.element.layers.reread(true);
  }

  type(box: string, text: string): void {
    const boxes = withText(this.#section, this.#boxes, box, text);
    this.edits = Object.keys(boxes).length > 0 ? JSON.stringify(boxes) : undefined;
  }

  addVariable(name: string): void {
    this.type('vars', withVariable(this.#boxes.vars ?? '', name));
  }

  goTo(place: Place): void {
    const at = this.#blamed?.error === place ? this.#blamed.at : locate(this.example, place);
    const owner = at?.section === undefined ? this : this.block.page.sectionAt(at.section);
    if (!at) this.element.view!.actions.choose({ showsHosts: true, file: place.source });
    if (owner) void focusAt(owner.element, at ? inBox(owner.edited, at) : place);
  }

  onUpdate(): void {
    const { view, result } = this.element;
    const answer = view?.model.answer;
    if (answer && answer !== this.#runs.latest?.answer) {
      const { example } = this;
      this.#runs.add({ answer, example, section: this.#linked }, !view.edits && !this.#isAffected);
      for (const { section } of example.origins)
        this.block.page.sectionAt(section ?? -1)?.element.requestUpdate();
    }
    if (result || view) this.block.update();
  }

  render(): unknown {
    const { element, block } = this;
    const { view } = element;
    for (const css of [rowStyles, styles]) adopt(element.shadowRoot!, css);
    if (!view || block.state === 'waiting') return undefined;
    const { state, actions } = view;
    if (!block.isShown) {
      const states = block.sections.map((each) => each.element.view?.state ?? state);
      return block.sections[0] === this ? tryButton(states, () => void this.#open()) : undefined;
    }
    return blockView(this.#stateFrom(state), {
      ...actions,
      type: (box, text) => this.type(box, text),
      assist: (box, own) => void view.assist(box, own, own.language).catch(() => undefined),
      obey: (command) => this.#obey(command, state),
      close: () => block.toggle(),
    });
  }

  get #written(): HTMLElement | undefined {
    const { wrapper, sections } = this.block;
    return wrapper.querySelectorAll<HTMLElement>('.jl-frame')[sections.indexOf(this)];
  }

  /** What an example that uses this section has found wrong with it. */
  get #blamed(): Blame | undefined {
    const users = this.hasResult ? [] : this.block.page.usersOf(this.#index);
    return users.map(({ blame }) => blame).find((blame) => blame?.at.section === this.#index);
  }

  /** Red is for what the reader has done. */
  get #fault(): ResultError | undefined {
    return this.element.view?.edits ? (this.#runs.newError ?? this.#blamed?.error) : undefined;
  }

  get #shown(): Saved & { isOld?: boolean } {
    const { latest, lastGood, verdicts } = this.#runs;
    const { view, say } = this.element;
    const json = this.awaitsPython && this.#written?.dataset.saved;
    if (json) return savedFrom(json, this.#section);
    if (!latest || !view) return { results: { parts: [] }, verdicts };
    const shownError = this.#fault;
    const { result } = latest.answer;
    const isOld = Boolean(shownError && lastGood && !result.ok && !result.tasks);
    const isAsked = Boolean(view.edits) || this.block.state === 'opened';
    const hasFormat = view.choices.format !== undefined;
    const results = resultsOf({
      ...(isOld ? lastGood! : latest),
      verdicts,
      say,
      isAsked,
      hasFormat,
      shownError,
    });
    const blamed = shownError ? undefined : this.#blamed;
    if (blamed) {
      const { part, line } = inPart(this.edited, blamed.at.line);
      results.parts[part].remarks.push({ line, kind: 'note', values: [{ text: blamed.error.message }] });
    }
    return { results, verdicts, isOld };
  }

  #stateFrom(state: State): BlockState {
    const { block, example, edited: section } = this;
    const { results, verdicts, isOld = false } = this.#shown;
    const error = this.#fault;
    const at =
      error && !state.answer?.isUnplaced
        ? error === this.#blamed?.error
          ? this.#blamed.at
          : locate(example, error)
        : undefined;
    const own = at && (at.section ?? this.#index) === this.#index ? inBox(section, at) : undefined;
    const part = own?.source.startsWith('template') ? Number(own.source.split(' ')[1]) : undefined;
    const isOpened = block.state === 'opened';
    // One who asks to try tasks that have nothing to compute gets their transcript.
    const opensMore = isOpened && !showsSomething(results) && state.result?.ok !== false;
    const showing = {
      ...{ section, example, results, verdicts, written: this.#section, index: this.#index },
      decorations: block.decorations,
      say: state.say,
      hasSamplesAbove: example.usesSamples && block.sections.every(({ edited }) => !edited.samples),
      worksIn:
        !error && state.result?.ok === false && state.answer?.other?.ok ? state.otherDialect : undefined,
      offersPython: state.isCurrent && block.sections.find(({ awaitsPython }) => awaitsPython) === this,
      opened:
        opensMore && !this.#opened.has(MORE) ? new Set([MORE]) : opensMore ? new Set<string>() : this.#opened,
      showsHosts: state.showsHosts,
      isNumbered: state.isInUse,
      ownDisk: ownDisk(this.#section, this.#boxes),
      error: own,
    };
    const name = section.plugin?.file ?? 'template';
    const inFile = error && error.source in state.spec.files ? error : undefined;
    const place =
      part === undefined
        ? (own ?? inFile)
        : { ...own!, source: name, line: own!.line - 1 + firstNumberOf(showing, part) };
    const last = section.parts.findLastIndex(({ hasResult }) => hasResult);
    return {
      ...state,
      notices: [...(block.page.fault && state.isInUse ? [block.page.fault] : []), ...state.notices],
      rows: rowsOf(showing),
      fault: error && { error, place, part: part ?? (last < 0 ? section.parts.length - 1 : last) },
      hasResult: this.hasResult,
      isFirst: block.sections[0] === this,
      isCramped: state.isInUse && block.isCramped,
      hostFiles: Object.fromEntries(
        Object.entries(state.spec.files).filter(
          ([file]) => section.samples?.files?.[file] !== undefined && isOfHosts(section, file),
        ),
      ),
      ...{ isOld, isOpened },
    };
  }

  #obey(command: Command, { showsHosts, otherDialect }: State): void {
    const { actions } = this.element.view!;
    if (command.name === 'follow') this.#follow(command.source).catch(() => undefined);
    else if (command.name === 'addVariable') actions.addVariable(command.variable);
    else if (command.name === 'showHosts') actions.choose({ showsHosts: !showsHosts });
    else if (command.name === 'switchDialect') actions.setDialect(otherDialect!);
    else if (command.name !== 'toggle') actions[command.name]();
    else if (!this.#opened.delete(command.id)) this.#opened.add(command.id);
    this.element.requestUpdate();
  }

  async #open(): Promise<void> {
    this.block.toggle();
    await focusAt(this.element, { source: 'template 0' });
  }

  /** Leads the reader to where a name is from. The fixtures are not on the page, so they get a copy to edit. */
  async #follow({ name, section, text }: Source): Promise<void> {
    const { page } = this.block;
    const file = this.spec.disk?.[name];
    if (section === undefined && file !== undefined) return this.type(`disk ${name}`, file);
    if (section === undefined) return this.type('vars', [this.#boxes.vars, text].filter(Boolean).join('\n'));
    const live = page.sectionAt(section);
    if (live?.block.state === 'still') live.block.toggle();
    const element = page.elementOf(section);
    (await this.element.view!.openExtras()).reveal(element);
    element.scrollIntoView({ block: 'center' });
    await live?.element.start();
    const box = element.shadowRoot?.querySelector('textarea');
    const at = Math.max(0, box?.value.indexOf(name) ?? 0);
    box?.focus();
    box?.setSelectionRange(at, at);
  }
}
