import assistPath from 'chunk:../parts/assist/index.js';
import extrasPath from 'chunk:./extras.js';
import type { DiskState, Progress, ResultError } from '../../engine/index.js';
import type { Answer, Job } from '../../example/job.js';
import { ExampleModel } from '../../example/model.js';
import type { ExampleSpec } from '../../example/spec.js';
import { loadedEnglish } from '../../present/strings/index.js';
import { viewEnglish } from '../../present/strings/view.js';
import type { Language } from '../../present/tokens.js';
import { chunk } from '../client/chunks.js';
import type { Client, NoAnswer } from '../client/client.js';
import colours from '../parts/colours.css';
import type { Pane } from '../parts/editor.js';
import { languageOf } from '../parts/highlight.js';
import { errorOf } from '../parts/outcome.js';
import styles from '../parts/parts.css';
import type { Choices, Notice, State } from '../parts/state.js';
import { adopt } from '../parts/styles.js';
import { createActions, frameLayout } from './actions.js';
import { keepReadable } from './contrast.js';
import { dialectsOf } from './dialects.js';
import { filling } from './filling.js';
import type { Filling } from './frame.js';
import type { Host, Layout, Running } from './host.js';
import { isPythonWanted, wantPython } from './python.js';
import { SavedEdits, editsAsJson, editsFromJson } from './saved-edits.js';
import { markupFaults, setupOf } from './setup.js';
import { WRITTEN } from './waking.js';

type Extras = typeof import('./extras.js');

const loadAssist = chunk(assistPath, () => import('../parts/assist/index.js'));
const loadExtras = chunk(extrasPath, () => import('./extras.js'));

Object.assign(loadedEnglish, viewEnglish);

/** Binds a running example to its element: it holds the model, and makes the state and actions that views get. */
export class View implements Running {
  readonly actions = createActions(this);
  readonly model: ExampleModel;
  readonly saved: SavedEdits;
  readonly choices: Choices = {};

  private extras?: Extras;
  private notice?: Notice;
  private isAsked = false;
  private seeded?: { edits: string; seed: number };
  /** Set after "Run again", for as long as the example is the one that `spec` has as JSON. */
  private again?: { spec: string; count: number; diskState?: DiskState };
  /** What last took the place of the reader's edits, and the way back. */
  private replaced?: { edits: string; undo(): void };

  constructor(
    readonly host: Host,
    private readonly client: Client,
  ) {
    this.saved = new SavedEdits(host);
    this.model = new ExampleModel(host.layers, {
      job: () => this.job(),
      isReady: () => host.section?.isReady,
      evaluate: (job, signal, onProgress) => this.evaluate(job, signal, onProgress),
      onChange: () => this.update(),
      onResult: (result) => host.announce(result),
    });
    if (host.playground) this.openExtras().catch(() => undefined);
    host.addController({
      hostUpdate: () => this.beforeDrawing(),
      hostUpdated: () => {
        keepReadable(host.renderRoot);
        host.section?.onUpdate();
      },
    });
  }

  get spec(): ExampleSpec {
    return { ...this.host.layers.spec, dialect: dialectsOf(this.host)[0] };
  }

  get layout(): Layout {
    const { section } = this.host;
    return section?.isInPlace ? section : frameLayout(this);
  }

  /** All of the reader's edits, or nothing if there are none. */
  get edits(): string {
    return (editsAsJson(this.host.layers) ?? '') + (this.host.section?.edits ?? '');
  }

  /** A result that the page already has serves until the reader wants more. */
  private get putsOffPython(): boolean {
    const { host } = this;
    const hasResult = host.section?.canPutOffPython ?? host.querySelector('[slot=output]');
    return Boolean(hasResult && setupOf(host).python) && !this.isAsked && !isPythonWanted && !this.edits;
  }

  get state(): State {
    const { host, model, notice, edits, again } = this;
    const { answer, lastGood, result, loading, isCurrent } = model;
    const [dialect, otherDialect] = dialectsOf(host);
    const current = notice && (notice.about === edits || notice.code) ? [notice] : [];
    const ranAgain: Notice[] = again ? [{ key: 'ranAgain', values: { count: again.count } }] : [];
    return {
      ...{ answer, lastGood, result, loading, isCurrent, dialect, otherDialect },
      format: this.layout.wishes?.format,
      ...this.choices,
      spec: this.spec,
      say: host.say,
      isReadonly: host.readonly,
      isEdited: edits !== '',
      isInUse: host.isInUse,
      invitesVars: host.inviteVars,
      notices: [...markupFaults(host), ...ranAgain, ...current],
      extras: this.extras,
    };
  }

  /** Chance falls anew with each edit, but not when the reader only looks at the result in another way. */
  private get seed(): number {
    const { edits, host } = this;
    // With the seed of `jinja-live site`, a written result stays as it goes live.
    if (!edits && (host.section?.isWritten ?? host.querySelector(WRITTEN))) return 0;
    if (this.seeded?.edits !== edits)
      this.seeded = { edits, seed: Number(crypto.getRandomValues(new BigUint64Array(1))[0] >> 11n) };
    return this.seeded.seed;
  }

  /** Rejects, and says so to the reader, if they do not load. */
  async openExtras(): Promise<Extras> {
    try {
      const extras = await loadExtras();
      Object.assign(loadedEnglish, extras.extrasEnglish);
      if (!this.extras) this.update();
      return (this.extras = extras);
    } catch (error) {
      this.tell({ key: 'loadFailed', isError: true });
      throw error;
    }
  }

  refresh(isAsked = false): Promise<void> {
    this.isAsked ||= isAsked;
    return this.model.refresh();
  }

  filling(): Filling {
    return filling(
      this.state,
      this.actions,
      this.host.playground ? (notice) => this.tell(notice) : undefined,
    );
  }

  update(): void {
    this.host.requestUpdate();
    this.host.section?.onUpdate();
  }

  /** Shows a notice under the toolbar, in place of any other, until the example changes. */
  tell(notice: Notice | undefined, milliseconds?: number): void {
    const current = (this.notice = notice && { ...notice, about: this.edits });
    this.update();
    if (milliseconds) setTimeout(() => this.notice === current && this.tell(undefined), milliseconds);
  }

  replaceEdits(replace?: () => void): NonNullable<Notice['buttons']> {
    const { layers, section } = this.host;
    const [own, blocks] = [editsAsJson(layers), section?.edits];
    const restore = (ownEdits?: string, blockEdits?: string) => {
      if (section) section.edits = blockEdits;
      layers.reset();
      layers.edit(editsFromJson(ownEdits));
    };
    // Done twice over, as by a double click, it still leads back to the reader's own work.
    const earlier = this.replaced?.edits === this.edits ? this.replaced.undo : undefined;
    const undo = earlier ?? ((own ?? blocks) ? () => restore(own, blocks) : undefined);
    this.again = undefined;
    restore();
    replace?.();
    this.replaced = undo && { edits: this.edits, undo };
    return undo ? [['undo', undo]] : [];
  }

  runAgain(): void {
    const { isCurrent, result } = this.model;
    if (!isCurrent || !result?.diskState) return;
    this.again = {
      spec: JSON.stringify(this.spec),
      count: (this.again?.count ?? 1) + 1,
      diskState: result.diskState,
    };
    this.update();
  }

  /** Gives a text box its indenting and completion. */
  async assist(box: HTMLTextAreaElement, pane: Pane, language?: Language): Promise<void> {
    if (box.readOnly) return;
    const { host } = this;
    (await loadAssist()).assist(box, {
      label: host.say('completions'),
      dialect: () => this.spec.dialect!,
      language: () => language ?? languageOf({ ...pane, text: box.value }, this.spec.mode),
      describe: () => this.client.ask('describe', { setup: setupOf(host), input: this.spec }).catch(() => []),
      probe: (template) => {
        const { setup, input, putsOffPython } = this.job();
        return this.evaluate({
          setup,
          putsOffPython,
          input: { ...input, template, mode: 'expression', steps: false, values: false },
        });
      },
    });
  }

  private beforeDrawing(): void {
    const { host, model } = this;
    for (const css of [colours, styles, this.extras?.styles]) if (css) adopt(host.shadowRoot!, css);
    // The reader may have renamed the host that they chose.
    const { host: chosen } = host.layers.spec;
    if (chosen && this.edits && model.isCurrent && model.result?.hosts?.includes(chosen) === false)
      host.layers.edit({ host: undefined });
    this.saved.save();
    // The reader's own slip is underlined where they type, and need not unfold the rest of the page.
    const isAuthors =
      host.layers.varsOwner.edits.vars === undefined && !(host.inviteVars && errorOf(model)?.variable);
    if (errorOf(model)?.source === 'vars' && model.isCurrent && isAuthors) host.showsSharedVars = true;
  }

  private job(): Job {
    const { host, choices, spec, edits } = this;
    const { panel } = choices;
    const { format, claims, options } = this.layout.wishes ?? {};
    const [own, other] = dialectsOf(host);
    if (this.again && this.again.spec !== JSON.stringify(spec)) this.again = undefined;
    const diskState = this.again?.diskState;
    return {
      setup: setupOf(host),
      putsOffPython: this.putsOffPython,
      input: {
        ...spec,
        ...options,
        diskState,
        steps: panel === 'steps',
        reads: panel === 'why',
        seed: this.seed,
      },
      format: choices.format ?? format,
      claims: edits ? undefined : claims,
      other:
        other && (panel === 'compare' || !edits)
          ? { own, dialect: other, isAlways: panel === 'compare' }
          : undefined,
    };
  }

  private async evaluate(
    job: Job,
    signal?: AbortSignal,
    onProgress?: (progress: Progress) => void,
  ): Promise<Answer> {
    try {
      return await this.client.ask('evaluate', job, {
        signal,
        onProgress(progress) {
          if (job.setup.python && progress.state === 'loading' && progress.what) wantPython();
          onProgress?.(progress);
        },
        keepsWorker: Boolean(job.setup.python),
      });
    } catch (failure) {
      const { say } = this.host;
      const { reason, message } = failure as NoAnswer;
      const error: Omit<ResultError, 'source' | 'line' | 'column'> =
        reason === 'overdue'
          ? { kind: 'limit', code: 'limit-time', message: say('overdue'), hint: say('overdueHint') }
          : { kind: 'runtime', code: 'load-failed', message: message || say('loadFailed') };
      const placed = { ...error, source: 'template', line: 1, column: 1 };
      return { result: { ok: false, error: placed }, errors: [placed], isUnplaced: true };
    }
  }
}
