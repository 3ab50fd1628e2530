import editingPath from 'chunk:./editing.js';
import tasksPath from 'chunk:../../present/task-results.js';
import type { ResultError } from '../../engine/index.js';
import type { ExampleSpec } from '../../example/spec.js';
import type { PageExample, Section } from '../../page/types.js';
import { wishesOf } from '../../present/job.js';
import type { Wishes } from '../../present/job.js';
import { inPart, locate } from '../../present/places.js';
import { repeatsLaterBlock, resultsOf, showsSomething } from '../../present/results.js';
import { MORE, rowsOf } from '../../present/rows.js';
import type { Run } from '../../present/run.js';
import { savedFrom } from '../../present/saved.js';
import type { Saved } from '../../present/saved.js';
import styles from '../block/block.css';
import rowStyles from '../block/rows.css';
import { blockView, tryButton } from '../block/view.js';
import type { RowsState } from '../block/view.js';
import { chunk } from '../client/chunks.js';
import type { PageSection } from '../example/host.js';
import { wantPython } from '../example/python.js';
import { recall, remember } from '../example/storage.js';
import type { StorageKey } from '../example/storage.js';
import { loadFailure } from '../parts/load-failure.js';
import type { State } from '../parts/state.js';
import { adopt } from '../parts/styles.js';
import { ownDisk, withEdits, withText } from './boxes.js';
import type { Boxes } from './boxes.js';
import type { Editing } from './editing.js';
import { SectionRuns } from './section-runs.js';
import type { Blame, BlockInPage, EditableSection } from './types.js';

const loadEditing = chunk(editingPath, () => import('./editing.js'));
const loadTasks = chunk(tasksPath, () => import('../../present/task-results.js'));

/** One section of a code block: the reader's edits of its text, and its element. */
export class LiveSection implements PageSection, EditableSection {
  readonly element = Object.assign(document.createElement('jinja-live'), { section: this as PageSection });
  readonly opened = new Set<string>();
  example!: PageExample;
  index = 0;
  written!: Section;

  readonly #key: StorageKey;
  readonly #runs = new SectionRuns();
  /** With the text that `example` is made from. */
  #linked!: Section;
  #boxes: Boxes;
  /** Whether an edit in another section has changed its example. */
  #isAffected = false;
  #editing?: Editing;
  #lacksEditing = false;
  #ofTasks: Run['ofTasks'];

  constructor(
    readonly block: BlockInPage,
    key: StorageKey,
  ) {
    this.#boxes = JSON.parse(recall('sessionStorage', (this.#key = key)) ?? '{}');
    for (const type of ['pointerenter', 'focusin'])
      this.element.addEventListener(type, () => this.#withEditing());
  }

  get spec(): ExampleSpec {
    const { spec } = this.example;
    return spec.disk ? { ...spec, disk: { ...spec.disk, ...ownDisk(this.written, this.#boxes) } } : spec;
  }

  get isReady(): Promise<unknown> {
    this.block.start();
    // An edit may give an error, which has to be on show with the result. The reader may be typing in a written block.
    const editing = (this.element.view?.edits || this.isWritten) && this.#withEditing();
    const tasks =
      this.written.kind === 'tasks' && loadTasks().then(({ ofTasks }) => (this.#ofTasks = ofTasks));
    return Promise.allSettled([editing, tasks, this.block.page.settled()]);
  }

  get hasResult(): boolean {
    return this.written.parts.some(({ hasResult }) => hasResult);
  }

  get awaitsPython(): boolean {
    return Boolean(this.#runs.latest?.answer.awaitsPython);
  }

  get showsSomething(): boolean {
    return this.awaitsPython || showsSomething(this.#shown.results);
  }

  get repeatsLaterBlock(): boolean {
    const { results, verdicts } = this.#shown;
    return !this.#isAffected && repeatsLaterBlock(this.written, results, verdicts);
  }

  get isWritten(): boolean {
    return this.#savedFrame !== undefined;
  }

  /** What the reader has typed in a written block must not be lost. */
  get canBeShown(): boolean {
    return Boolean(this.element.result) && (!this.isWritten || this.#editing !== undefined);
  }

  get canPutOffPython(): boolean {
    const hasResult =
      this.example.needsPython || this.#savedFrame?.dataset.saved || this.example.claims.length > 0;
    return Boolean(hasResult) && this.block.state !== 'opened' && !this.#isAffected;
  }

  get edited(): Section {
    return withEdits(this.written, this.#boxes);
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
    if (!this.written.plugin) return;
    // Only the examples that use a plugin can tell what is wrong with it.
    if (this.written.plugin.language === 'python') wantPython();
    for (const { block } of page.usersOf(this.index)) block.start();
  }

  get wishes(): Wishes {
    return wishesOf(this.written, this.example);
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
    if (section.isLacking) section.samples = this.written?.samples;
    if (JSON.stringify(this.example?.claims) !== JSON.stringify(example.claims)) this.#runs.verdicts = [];
    this.index = index;
    this.written = section;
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
    const boxes = withText(this.written, this.#boxes, box, text);
    this.edits = Object.keys(boxes).length > 0 ? JSON.stringify(boxes) : undefined;
  }

  /** Call it when the section has taken the written one's place. `focused` is what had the focus before. */
  takeOver(focused: Element | null): void {
    if (this.#savedFrame) this.#editing?.takeOver(this.#savedFrame, focused);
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
    const { state } = view;
    if (!block.isShown) {
      const states = block.sections.map((each) => each.element.view?.state ?? state);
      return block.sections[0] === this
        ? tryButton(states, () => this.#withEditing((editing) => editing.open()))
        : undefined;
    }
    if (state.loading ?? state.result?.pluginOutput) void this.#withEditing();
    return blockView(this.#stateFrom(state), {
      type: (box, text) => this.type(box, text),
      assist: (box, own) => this.#withEditing((editing) => editing.assist(box, own)),
      obey: (command) => this.#withEditing((editing) => editing.obey(command)),
      copy: () => this.#withEditing((editing) => editing.actions.copy()),
    });
  }

  /** A reader who only reads needs none of that code. */
  async #withEditing(act?: (editing: Editing) => unknown): Promise<void> {
    const { element } = this;
    if (!this.#editing && element.view) {
      const loaded = await Promise.all([loadEditing(), element.view.openControls()]).catch(() => undefined);
      if (loaded ?? !this.#lacksEditing) element.requestUpdate();
      this.#lacksEditing = !loaded;
      if (loaded) this.#editing ??= new loaded[0].Editing(this, element.view, loaded[1]);
    }
    if (this.#editing) act?.(this.#editing);
  }

  get #savedFrame(): HTMLElement | undefined {
    const { wrapper, sections } = this.block;
    return wrapper.querySelectorAll<HTMLElement>('.jl-frame')[sections.indexOf(this)];
  }

  get blamed(): Blame | undefined {
    const users = this.hasResult ? [] : this.block.page.usersOf(this.index);
    return users.map(({ blame }) => blame).find((blame) => blame?.at.section === this.index);
  }

  get fault(): ResultError | undefined {
    return this.element.view?.edits ? (this.#runs.newError ?? this.blamed?.error) : undefined;
  }

  get #shown(): Saved & { isOld?: boolean } {
    const { latest, lastGood, verdicts } = this.#runs;
    const { view, say } = this.element;
    const json = this.awaitsPython && this.#savedFrame?.dataset.saved;
    if (json) return savedFrom(json, this.written);
    if (!latest || !view) return { results: { parts: [] }, verdicts };
    const shownError = this.fault;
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
      ofTasks: this.#ofTasks,
    });
    const blamed = shownError ? undefined : this.blamed;
    if (blamed) {
      const { part, line } = inPart(this.edited, blamed.at.line);
      results.parts[part].remarks.push({ line, kind: 'note', values: [{ text: blamed.error.message }] });
    }
    return { results, verdicts, isOld };
  }

  #stateFrom(state: State): RowsState {
    const { block, example, edited: section } = this;
    const { results, verdicts, isOld = false } = this.#shown;
    const isOpened = block.state === 'opened';
    // One who asks to try tasks that have nothing to compute gets their transcript.
    const opensMore = isOpened && !showsSomething(results) && state.result?.ok !== false;
    const showing = {
      ...{ section, example, results, verdicts, written: this.written, index: this.index },
      decorations: block.decorations,
      say: state.say,
      blockSections: block.sections.map(({ edited }) => edited),
      worksIn: this.fault ? undefined : state.answer?.worksIn,
      offersPython: state.isCurrent && block.sections.find(({ awaitsPython }) => awaitsPython) === this,
      opened:
        opensMore && !this.opened.has(MORE) ? new Set([MORE]) : opensMore ? new Set<string>() : this.opened,
      showsHosts: state.showsHosts,
      isNumbered: state.isInUse,
      ownDisk: ownDisk(this.written, this.#boxes),
      error: this.#editing?.markedPlace,
    };
    const filling = this.#editing?.filling(state) ?? {
      notices:
        this.#lacksEditing && state.isInUse
          ? loadFailure(state.say('loadFailed'), state.say, () => this.#withEditing())
          : undefined,
    };
    return { ...state, rows: rowsOf(showing), isFirst: block.sections[0] === this, isOld, filling };
  }
}
