import assistPath from 'chunk:../parts/assist/index.js';
import extrasPath from 'chunk:./extras.js';
import type { Progress, ResultError, Definition } from '../../engine/index.js';
import type { Answer, Job } from '../../example/job.js';
import { ExampleModel } from '../../example/model.js';
import type { ExampleSpec } from '../../example/spec.js';
import { chunk } from '../client/chunks.js';
import type { Pane } from '../parts/editor.js';
import type { Filling } from './frame.js';
import type { JinjaLive } from './jinja-live.js';
import { createActions } from './actions.js';
import type { Client, NoAnswer } from '../client/client.js';
import { keepReadable } from './contrast.js';
import { dialectsOf } from './dialects.js';
import { filling } from './filling.js';
import { languageOf } from '../parts/highlight.js';
import { errorOf } from '../parts/outcome.js';
import { SavedEdits, editsAsJson } from './saved-edits.js';
import { markupFaults, setupOf } from './setup.js';
import type { Choices, Extras, Notice, State } from '../parts/state.js';
import { viewEnglish } from '../../present/strings/view.js';
import { adopt } from '../parts/styles.js';
import type { Language } from '../../present/tokens.js';
import styles from '../parts/parts.css';

const loadAssist = chunk(assistPath, () => import('../parts/assist/index.js'));
const loadExtras = chunk(extrasPath, () => import('./extras.js'));

/** Binds a running example to its element: it holds the model, and makes the state and actions that views get. */
export class View {
  readonly english = { ...viewEnglish };
  readonly actions = createActions(this);
  readonly model: ExampleModel;
  readonly saved: SavedEdits;
  choices: Choices = {};

  private extras?: Extras;
  private notice?: Notice;
  private isAsked = false;
  private seeded?: { edits: string; seed: number };
  private explained?: { question: string; definitions?: Definition[] };

  constructor(
    readonly host: JinjaLive,
    private readonly client: Client,
  ) {
    this.saved = new SavedEdits(host);
    this.model = new ExampleModel(host.layers, {
      job: () => this.job(),
      isReady: () => host.inBlock?.isReady,
      evaluate: (job, signal, onProgress) => this.evaluate(job, signal, onProgress),
      onChange: () => this.update(),
      onResult: (result) => host.announce(result),
    });
    if (host.playground) this.openExtras().catch(() => undefined);
    host.addController({
      hostUpdate: () => this.beforeDrawing(),
      hostUpdated: () => {
        keepReadable(host.renderRoot);
        host.inBlock?.onUpdate();
      },
    });
  }

  /** The example in the dialect that it runs in. */
  get spec(): ExampleSpec {
    return { ...this.host.layers.spec, dialect: dialectsOf(this.host)[0] };
  }

  /** All of the reader's edits, or nothing if there are none. */
  get edits(): string {
    return (editsAsJson(this.host.layers) ?? '') + (this.host.inBlock?.edits ?? '');
  }

  /** Python is a big download, so a result that the page already has serves until the reader wants more. */
  private get putsOffPython(): boolean {
    const { host } = this;
    const hasResult = host.inBlock
      ? !host.inBlock.isOpened && (host.inBlock.saved ?? host.inBlock.claims.length > 0)
      : host.querySelector('[slot=output]');
    return Boolean(hasResult) && !this.isAsked && !this.edits && Boolean(setupOf(host).python);
  }

  get awaitsEdit(): boolean {
    return Boolean(this.model.answer?.awaitsPython);
  }

  get state(): State {
    const { host, model, notice, edits, awaitsEdit } = this;
    const { answer, lastGood, result, loading, isCurrent } = model;
    const [dialect, otherDialect] = dialectsOf(host);
    const current = notice && (notice.about === edits || notice.code) ? [notice] : [];
    return {
      ...{ answer, lastGood, result, loading, isCurrent, dialect, otherDialect, awaitsEdit },
      format: host.inBlock?.format,
      ...this.choices,
      variable: this.variable,
      spec: this.spec,
      say: host.say,
      isReadonly: host.readonly,
      isEdited: edits !== '',
      isInUse: host.isInUse,
      isInBlock: host.inBlock?.isInPlace ?? false,
      invitesVars: host.inviteVars,
      notices: [...markupFaults(host), ...(awaitsEdit ? [{ key: 'awaitsEdit' } as const] : []), ...current],
      definitions: this.explained?.definitions,
      extras: this.extras,
    };
  }

  /** Chance falls anew with each edit, but not when the reader only looks at the result in another way. */
  private get seed(): number {
    const { edits } = this;
    if (this.seeded?.edits !== edits)
      this.seeded = { edits, seed: Number(crypto.getRandomValues(new BigUint64Array(1))[0] >> 11n) };
    return this.seeded.seed;
  }

  private get variable(): string | undefined {
    return this.choices.panel === 'why'
      ? (this.choices.variable ?? this.extras?.variablesIn(this.spec)[0])
      : undefined;
  }

  /** Rejects, and says so to the reader, if they do not load. */
  async openExtras(): Promise<Extras> {
    try {
      const extras = await loadExtras();
      Object.assign(this.english, extras.extrasEnglish);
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
    this.host.inBlock?.onUpdate();
  }

  /** Shows a notice under the toolbar, in place of any other, until the example changes. */
  tell(notice: Notice | undefined, milliseconds?: number): void {
    const current = (this.notice = notice && { ...notice, about: this.edits });
    this.update();
    if (milliseconds) setTimeout(() => this.notice === current && this.tell(undefined), milliseconds);
  }

  dropEdits(): void {
    if (this.host.inBlock) this.host.inBlock.edits = undefined;
    this.host.layers.reset();
    this.saved.link = undefined;
  }

  /** Gives a text box its indenting and completion. */
  async assist(box: HTMLTextAreaElement, pane: Pane, language?: Language): Promise<void> {
    if (box.readOnly) return;
    const { host } = this;
    (await loadAssist()).assist(box, {
      label: host.say('completions'),
      dialect: () => this.spec.dialect!,
      language: () => language ?? languageOf({ ...pane, text: box.value }, host.mode),
      describe: () => this.client.ask('describe', { setup: setupOf(host), input: this.spec }).catch(() => []),
      probe: (template) => {
        const { setup, input, putsOffPython } = this.job();
        return this.evaluate({
          setup,
          putsOffPython,
          input: { ...input, template, mode: 'expression', steps: false },
        });
      },
    });
  }

  private beforeDrawing(): void {
    const { host, model } = this;
    for (const css of [styles, this.extras?.styles]) if (css) adopt(host.shadowRoot!, css);
    this.saved.save();
    this.explain();
    // The reader's own slip is underlined where they type, and need not unfold the rest of the page.
    const isAuthors =
      host.layers.varsOwner.edits.vars === undefined && !(host.inviteVars && errorOf(model)?.variable);
    if (errorOf(model)?.source === 'vars' && model.isCurrent && isAuthors) host.showsSharedVars = true;
  }

  private job(): Job {
    const { host, choices } = this;
    const inBlock = host.inBlock?.isInPlace ? host.inBlock : undefined;
    const [own, other] = dialectsOf(host);
    const { spec } = this;
    return {
      setup: setupOf(host),
      putsOffPython: this.putsOffPython,
      input: { ...spec, steps: choices.panel === 'steps', seed: this.seed },
      format: choices.format ?? inBlock?.format,
      claims: this.edits ? undefined : inBlock?.claims,
      other:
        other && (choices.panel === 'compare' || !this.edits)
          ? { own, dialect: other, isAlways: choices.panel === 'compare' }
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
        onProgress,
        keepsWorker: Boolean(job.setup.python),
      });
    } catch (failure) {
      const { say } = this.host;
      const { reason, message } = failure as NoAnswer;
      const error: Omit<ResultError, 'source' | 'line' | 'column'> =
        reason === 'overdue'
          ? { kind: 'limit', code: 'limit-time', message: say('overdue'), hint: say('overdueHint') }
          : { kind: 'runtime', code: 'load-failed', message: message || say('loadFailed') };
      return {
        result: { ok: false, error: { ...error, source: 'template', line: 1, column: 1 } },
        isUnplaced: true,
      };
    }
  }

  private explain(): void {
    const { variable } = this;
    if (!variable) return;
    const job = { ...this.job(), variable };
    const question = JSON.stringify(job);
    if (this.explained?.question === question) return;
    const explained = (this.explained = { ...this.explained, question });
    const show = (definitions?: Definition[]) => {
      explained.definitions = definitions;
      this.update();
    };
    this.client.ask('explain', job).then(show, () => show());
  }
}
