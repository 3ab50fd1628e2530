import extrasPath from 'chunk:./extras.js';
import type { Progress, ResultError } from '../../engine/index.js';
import type { Answer, Job } from '../../example/job.js';
import { ExampleModel } from '../../example/model.js';
import type { ExampleSpec } from '../../example/spec.js';
import type { Wishes } from '../../present/job.js';
import { loadedEnglish } from '../../present/strings/index.js';
import { viewEnglish } from '../../present/strings/view.js';
import { chunk } from '../client/chunks.js';
import type { Client, NoAnswer } from '../client/client.js';
import colours from '../parts/colours.css';
import styles from '../parts/view.css';
import type { Choices, Notice, State } from '../parts/state.js';
import { adopt } from '../parts/styles.js';
import { keepReadable } from './contrast.js';
import { dialectsOf } from './dialects.js';
import { editsAsJson } from './edits-json.js';
import type { ExampleControls, Host, Running } from './host.js';
import { loadControls } from './load-controls.js';
import { isPythonWanted, wantPython } from './python.js';
import { setupOf } from './setup.js';
import { hasKeptEdits } from './storage.js';
import { WRITTEN } from './waking.js';

type Extras = typeof import('./extras.js');

const loadExtras = chunk(extrasPath, () => import('./extras.js'));

Object.assign(loadedEnglish, viewEnglish);

/** Binds a running example to its element: it holds the model, and makes the state that views get. */
export class View implements Running {
  readonly model: ExampleModel;
  readonly choices: Choices = {};
  controls?: ExampleControls;
  again: Running['again'];

  private extras?: Extras;
  private notice?: Notice;
  private isAsked = false;
  private seeded?: { edits: string; seed: number };

  constructor(
    readonly host: Host,
    readonly client: Client,
  ) {
    this.model = new ExampleModel(host.layers, {
      job: () => this.job(),
      isReady: () => this.isReady(),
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

  private get wishes(): Partial<Wishes> {
    const { section } = this.host;
    return section?.isInPlace ? section.wishes : {};
  }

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
    return {
      ...{ answer, lastGood, result, loading, isCurrent, dialect, otherDialect },
      format: this.wishes.format,
      ...this.choices,
      spec: this.spec,
      say: host.say,
      isReadonly: host.readonly,
      isEdited: edits !== '',
      isInUse: host.isInUse,
      invitesVars: host.inviteVars,
      notices: [...(again ? [again.notice] : []), ...current],
      extras: this.extras,
    };
  }

  /** Each edit uses a new random seed. To look at the result in another way does not. */
  private get seed(): number {
    const { edits, host } = this;
    // With the seed of `jinja-live site`, a written result stays as it goes live.
    if (!edits && (host.section?.isWritten ?? host.querySelector(WRITTEN))) return 0;
    if (this.seeded?.edits !== edits)
      this.seeded = { edits, seed: Number(crypto.getRandomValues(new BigUint64Array(1))[0] >> 11n) };
    return this.seeded.seed;
  }

  async openControls(): Promise<ExampleControls> {
    const { Controls } = await loadControls();
    if (!this.controls) this.host.requestUpdate();
    return (this.controls ??= new Controls(this));
  }

  /** Rejects, and says so to the reader, if they do not load. */
  async openExtras(): Promise<Extras> {
    try {
      const [extras] = await Promise.all([loadExtras(), this.openControls()]);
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

  private async isReady(): Promise<void> {
    const { section } = this.host;
    // The controls bring back what the reader had done before a reload.
    if (!section?.isInPlace || hasKeptEdits()) await this.openControls().catch(() => undefined);
    await section?.isReady;
  }

  private beforeDrawing(): void {
    const { host, controls, extras } = this;
    for (const css of [colours, styles, controls?.styles, extras?.styles])
      if (css) adopt(host.shadowRoot!, css);
    controls?.beforeDrawing();
  }

  job(): Job {
    const { host, choices, spec, edits } = this;
    const { panel } = choices;
    const { format, claims, options } = this.wishes;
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

  async evaluate(job: Job, signal?: AbortSignal, onProgress?: (progress: Progress) => void): Promise<Answer> {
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
