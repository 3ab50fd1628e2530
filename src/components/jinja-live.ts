import { LitElement, html, unsafeCSS } from 'lit';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Limits, Mode, Result, Vars } from '../engine/index.js';
import { loadAssist, loadCatalogue, loadView } from './chunks.js';
import { Example } from './example.js';
import type { State } from './example.js';
import styles from './frame.css';
import { Frame } from './frame.js';
import { isLinkedTo, linkData, linkTo } from './link-address.js';
import { turnOf, whenNear } from './pacing.js';
import { Runner } from './runner.js';
import { setPageStrings, speaker } from './strings.js';
import type { Say, Strings } from './strings.js';
import { pageTheme } from './theme.js';
import type { Theme } from './theme.js';
import type { View } from './view/index.js';
import { evaluate } from './worker/client.js';
import type { Job } from './worker/protocol.js';

const connected = new Set<JinjaLive>();

function updateAll(): void {
  for (const element of connected) element.requestUpdate();
}

function absoluteUrls(urls: string | readonly string[] | undefined): string[] {
  const list = typeof urls === 'string' ? urls.split(/\s+/) : (urls ?? []);
  const base = document.baseURI;
  // One that is no URL is passed on, and fails with a message when it is loaded.
  return list.filter(Boolean).map((url) => (URL.canParse(url, base) ? new URL(url, base).href : url));
}

/**
 * A live, editable Jinja example that gives the result that Ansible gives.
 *
 * @tagname jinja-live
 *
 * @slot template - The template, as the text of any element.
 * @slot vars - The variables, in YAML or JSON.
 * @slot file - One editable file, named by its `data-name`. There may be several.
 * @slot output - The stated result, shown until the real one is there.
 *
 * @fires {CustomEvent<Result>} jinja-result - After each evaluation. It bubbles and is composed.
 *
 * @csspart frame - The box around everything.
 * @csspart label - The name beside each text box and the result.
 * @csspart template - Holds the template's text box.
 * @csspart vars - Holds the variables' text box.
 * @csspart file - Holds a file's text box.
 * @csspart output - The result's text.
 * @csspart error - The error, with its position and hint.
 * @csspart warning - Each warning.
 * @csspart invitation - What `invite-vars` shows in place of an error.
 * @csspart notice - A message about loading, copying or a link.
 * @csspart steps - The value after each filter.
 * @csspart toolbar - The row with the type, the mode and the buttons.
 * @csspart button - Each button.
 * @csspart completions - The list of completions.
 *
 * @cssprop --jinja-live-font - The font of code.
 * @cssprop --jinja-live-font-size - The size of code, to which all else is relative.
 * @cssprop --jinja-live-radius - The rounding of the frame.
 * @cssprop --jinja-live-background - Behind the text boxes.
 * @cssprop --jinja-live-result-background - Behind the result.
 * @cssprop --jinja-live-color - Plain text.
 * @cssprop --jinja-live-muted - Labels, comments and a stale result.
 * @cssprop --jinja-live-border - Lines.
 * @cssprop --jinja-live-accent - Focus, and what is switched on.
 * @cssprop --jinja-live-error - Errors.
 * @cssprop --jinja-live-warning - Warnings.
 * @cssprop --jinja-live-keyword - Keywords and delimiters.
 * @cssprop --jinja-live-function - Filters, tests and functions.
 * @cssprop --jinja-live-string - Strings.
 * @cssprop --jinja-live-constant - Numbers, booleans and none.
 * @cssprop --jinja-live-key - Keys in YAML.
 */
export class JinjaLive extends LitElement {
  /** @internal */
  static override styles = unsafeCSS(styles);

  /** Replaces visible strings in every example of the page. */
  static setStrings(strings: Partial<Strings>): void {
    setPageStrings(strings);
    updateAll();
  }

  /** @internal */
  readonly example = new Example(this);
  /** @internal */
  readonly say: Say = speaker(this);
  /** @internal */
  readonly runner: Runner = new Runner(this, { job: () => this.job(), prepare: () => this.openView() });
  /** @internal */
  readonly frame = new Frame(this);
  /** @internal */
  view?: View;

  private readonly markup = new MutationObserver(() => this.readMarkup());
  private isStarted = false;
  private stopWaiting?: () => void;

  // `Example` holds the next seven. Lit's own accessor would work out the old value at each change.

  /** The Jinja source. Reading it gives the reader's edit. */
  @property({ noAccessor: true })
  set template(template: string | undefined) {
    this.example.give('template', template);
  }
  get template(): string {
    return this.example.state.template;
  }

  /** YAML or JSON text, or a plain object. Reading it gives the reader's edit. */
  @property({ noAccessor: true })
  set vars(vars: Vars | undefined) {
    this.example.giveVars(vars);
    this.updateSharers();
  }
  get vars(): Vars {
    return this.example.vars;
  }

  /** Where in Ansible the template stands. */
  @property({ noAccessor: true })
  set mode(mode: Mode | 'auto' | undefined) {
    this.example.give('mode', mode || undefined);
  }
  get mode(): Mode | 'auto' {
    return this.example.state.mode;
  }

  /** Editable files by name, beside those of the `file` slot. */
  @property({ noAccessor: true, attribute: false })
  set files(files: Record<string, string> | undefined) {
    this.example.give('files', files);
  }
  get files(): Record<string, string> {
    return this.example.state.files;
  }

  /** All that `lookup('env')` can see. The attribute is JSON. */
  @property({ noAccessor: true, type: Object })
  set env(env: Record<string, string> | undefined) {
    this.example.give('env', env);
  }
  get env(): Record<string, string> | undefined {
    return this.example.state.env;
  }

  /** Pins the clock: an ISO 8601 time. */
  @property({ noAccessor: true })
  set now(now: string | undefined) {
    this.example.give('now', now);
  }
  get now(): string | undefined {
    return this.example.state.now;
  }

  /** Opens `!vault` values. Whoever can read the page, or a link to it, can read this. */
  @property({ noAccessor: true, attribute: 'vault-password' })
  set vaultPassword(password: string | undefined) {
    this.example.give('vaultPassword', password);
  }
  get vaultPassword(): string | undefined {
    return this.example.state.vaultPassword;
  }

  /** The `id` of another example, or of any block of YAML, whose variables this one shares. */
  @property({ attribute: 'vars-from' }) varsFrom?: string;

  /** URLs of modules whose default export is a plugin, with spaces between them. */
  @property() plugins?: string | readonly string[];

  /** Allows plugins in Python. A value is the URL of Pyodide. */
  @property() python?: boolean | string;

  /** URLs of pure-Python wheels, with spaces between them. */
  @property({ attribute: 'python-wheels' }) pythonWheels?: string | readonly string[];

  /** The engine's limits. The attribute is JSON. */
  @property({ type: Object }) limits?: Partial<Limits>;

  /** The reader can look, but not edit. */
  @property({ type: Boolean }) readonly = false;

  /** Invites the reader to fill in an undefined variable, rather than showing an error. */
  @property({ type: Boolean, attribute: 'invite-vars' }) inviteVars = false;

  /** The page that share links lead to, such as a playground. Without it they lead to this example. */
  @property({ attribute: 'share-url' }) shareUrl?: string;

  /** Overrides the theme that is read from the page. */
  @property() theme?: Theme;

  /** Replaces visible strings in this example. The attribute is JSON. */
  @property({ type: Object }) strings?: Partial<Strings>;

  /** The latest result. There is none until the example has come near the viewport. */
  get result(): Result | undefined {
    return this.runner.answer?.result;
  }

  /** Starts the example wherever it is, and gives the result of it as it stands. */
  async run(): Promise<Result> {
    this.isStarted = true;
    await this.runner.refresh();
    return this.result!;
  }

  /** Drops the reader's edits. */
  reset(): void {
    this.example.reset();
    this.view?.clearNotice();
    this.updateSharers();
  }

  /** A URL that holds the example as it stands. */
  async shareLink(): Promise<string> {
    const view = await this.openView();
    return linkTo(this, await view.links.encode(), this.shareUrl);
  }

  /** Shows what a share link holds, as the reader's edit. Gives false, and says why, if it cannot. */
  async openLink(url: string): Promise<boolean> {
    void this.run();
    return (await this.openView()).links.open(linkData(url) ?? '');
  }

  /** @internal */
  edit(changes: Partial<State>): void {
    this.example.edit(changes);
    this.isStarted = true;
    this.updateSharers();
  }

  /** @internal */
  async openView(): Promise<View> {
    const { View } = await loadView();
    if (!this.view) this.requestUpdate();
    // The view is handed all that it needs of this file. Were it to import that, a page that loads
    // the script with a query string, as Sphinx does, would get a second copy, maybe a stale one.
    return (this.view ??= new View(this, {
      html,
      loadAssist,
      loadCatalogue,
      probe: (template) => {
        const { setup, input } = this.job();
        return evaluate({ setup, input: { ...input, template, mode: 'expression', steps: false } });
      },
    }));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    this.markup.observe(this, { childList: true, subtree: true, characterData: true });
    addEventListener('hashchange', this.followLink);
    this.readMarkup();
    if (this.hasUpdated) this.startWhenNear();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    this.markup.disconnect();
    removeEventListener('hashchange', this.followLink);
    this.stopWaiting?.();
  }

  protected override async scheduleUpdate(): Promise<void> {
    await turnOf(this);
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The block that it names may come later in the page, or be upgraded later.
    if (changed.has('varsFrom') || (this.varsFrom && !this.result)) this.example.read(this.varsFrom);
    if (this.isStarted) void this.runner.refresh();
  }

  protected override render(): unknown {
    return this.frame.render(this.theme ?? pageTheme(updateAll));
  }

  protected override firstUpdated(): void {
    this.startWhenNear();
    this.followLink();
  }

  private startWhenNear(): void {
    if (this.isConnected && !this.isStarted) this.stopWaiting = whenNear(this, () => void this.run());
  }

  private readonly followLink = (): void => {
    if (!isLinkedTo(this)) return;
    // If the view does not load, the runner says so.
    this.openLink(location.href).then(
      () => this.scrollIntoView({ block: 'nearest' }),
      () => undefined,
    );
  };

  private readMarkup(): void {
    this.example.read(this.varsFrom);
    if (this.hasUpdated) this.updateSharers();
  }

  private updateSharers(): void {
    this.requestUpdate();
    if (!this.example.isShared) return;
    for (const other of connected) {
      if (other.example.varsOwner === this.example.varsOwner) other.requestUpdate();
    }
  }

  private job(): Job {
    const { python, limits, view } = this;
    const url = typeof python === 'string' && python !== 'true' ? absoluteUrls([python])[0] : undefined;
    const hasPython = python === '' || (Boolean(python) && python !== 'false');
    return {
      setup: {
        plugins: absoluteUrls(this.plugins),
        python: hasPython && { url, wheels: absoluteUrls(this.pythonWheels) },
        limits: limits ?? undefined,
      },
      input: { ...this.example.state, steps: view?.showsSteps ?? false },
      format: view?.format ?? 'python',
    };
  }
}
