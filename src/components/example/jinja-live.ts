import { LitElement, html, unsafeCSS } from 'lit';
import type { PropertyValues } from 'lit';
import viewPath from 'chunk:./view.js';
import type { Failure, Limits, Mode, Result, Vars } from '../../engine/index.js';
import { Layers } from '../../example/layers.js';
import { FIELDS, FIELD_NAMES, dashed } from '../../example/spec.js';
import type { ExampleSpec } from '../../example/spec.js';
import { varsText } from '../../example/vars-text.js';
import { fillBoxes, keepInside } from '../parts/editor.js';
import baseStyles from '../parts/base.css';
import styles from './frame.css';
import { loadFailure } from '../parts/load-failure.js';
import { frame } from './frame.js';
import type { FrameActions } from './frame.js';
import { isLinkedTo } from './link-address.js';
import { loadControls } from './load-controls.js';
import { chunk } from '../client/chunks.js';
import { loadClient } from '../client/index.js';
import { turnOf, whenNear } from './pacing.js';
import { site } from './site.js';
import { readSlots, varsIn } from './slots.js';
import { loadedEnglish, speaker } from '../../present/strings/index.js';
import type { Say, Strings } from '../../present/strings/index.js';
import { pageTheme } from './theme.js';
import type { Theme } from './theme.js';
import type { View } from './view.js';
import type { PageSection } from './host.js';
import { sharedVars } from './shared-vars.js';
import { WRITTEN, untilWanted } from './waking.js';

/** Milliseconds before each further try at code that did not load. After the last, it is up to the reader. */
const RETRY_DELAYS = [2000, 5000, 15000];

const loadView = chunk(viewPath, () => import('./view.js'));

const connected = new Set<JinjaLive>();
let pageStrings: Partial<Strings> | undefined;

function updateAll(): void {
  for (const element of connected) element.requestUpdate();
}

function layersOf(owner: Element): Layers {
  if (owner instanceof JinjaLive) return owner.layers.varsOwner;
  if (!sharedVars.has(owner)) sharedVars.set(owner, new Layers(() => ({ vars: varsIn(owner) })));
  return sharedVars.get(owner)!;
}

/** A property for each field of an example, made from their table. Reading one gives the reader's edit. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the class's static block defines them
export interface JinjaLive extends Omit<ExampleSpec, 'template' | 'vars' | 'mode' | 'files'> {
  get template(): string;
  set template(template: string | undefined);
  get mode(): Mode | 'auto';
  set mode(mode: Mode | 'auto' | undefined);
  get files(): Record<string, string>;
  set files(files: Record<string, string> | undefined);
}

/**
 * A live, editable Jinja example that gives the result that Ansible gives.
 *
 * @tagname jinja-live
 *
 * @attr {string} template - The Jinja source.
 * @attr {string} vars - The variables, in YAML or JSON.
 * @attr {string} mode - Where in Ansible the template stands.
 * @attr {string} files - Editable files by name, as JSON.
 * @attr {string} env - All that `lookup('env')` can see, as JSON.
 * @attr {string} now - Pins the clock: an ISO 8601 time.
 * @attr {string} vault-password - Opens `!vault` values. Whoever can read the page can read this.
 * @attr {string} dialect - Whose answer to give: `ansible-2.21`, `ansible-2.18` or `jinja2`.
 * @attr {string} inventory - The file or folder among the files that is the inventory.
 * @attr {string} host - The host to render for.
 * @attr {string} disk - The files with which each host starts, by absolute path, as JSON.
 * @attr {boolean} verbose - Tasks print as under `-v`.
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
 * @csspart output - The result's text, and in a code block each value.
 * @csspart error - The error, with its position and hint.
 * @csspart warning - Each warning.
 * @csspart printed - What a plugin has printed.
 * @csspart invitation - What `invite-vars` shows in place of an error, and a code block's note on a missing result.
 * @csspart notice - A message about loading, copying or a link.
 * @csspart steps - The value after each filter.
 * @csspart toolbar - The row with the type, the mode and the buttons.
 * @csspart button - Each button.
 * @csspart sample - The row that holds a code block's sample values.
 * @csspart stated - A code block's stated result, where the real one differs.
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
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class JinjaLive extends LitElement {
  /** @internal */
  static override styles = unsafeCSS(baseStyles + styles);

  /** @internal */
  static override properties = {
    varsFrom: { attribute: 'vars-from' },
    plugins: {},
    python: {},
    pythonWheels: { attribute: 'python-wheels' },
    pythonCollections: { attribute: 'python-collections' },
    javascript: { type: Boolean },
    dialectSwitch: { attribute: 'dialect-switch' },
    limits: { type: Object },
    readonly: { type: Boolean },
    playground: { type: Boolean },
    inviteVars: { type: Boolean, attribute: 'invite-vars' },
    shareUrl: { attribute: 'share-url' },
    theme: {},
    strings: { type: Object },
  };

  static {
    for (const name of FIELD_NAMES) {
      const { type } = FIELDS[name];
      // Lit's own accessor would work out the old value at each change.
      this.createProperty(name, { noAccessor: true, attribute: dashed(name), type });
      if (name === 'vars') continue;
      Object.defineProperty(this.prototype, name, {
        get(this: JinjaLive) {
          return this.layers.spec[name];
        },
        set(this: JinjaLive, value: never) {
          this.layers.give(name, Array.isArray(type) ? value || undefined : value);
        },
      });
    }
  }

  /** Replaces visible strings in every example of the page. */
  static setStrings(strings: Partial<Strings>): void {
    pageStrings = strings;
    updateAll();
  }

  /** @internal */
  readonly layers = new Layers(
    () => ({ ...(site.dialect && { dialect: site.dialect }), ...(this.section?.spec ?? readSlots(this)) }),
    () => this.requestUpdate(),
  );
  /** Set if it stands for a part of a code block. @internal */
  section?: PageSection;
  /** @internal */
  view?: View;
  /** @internal */
  isInUse = false;
  /** @internal */
  showsSharedVars = false;

  readonly #markup = new MutationObserver(() => this.#readMarkup());
  #varsObject?: Vars;
  #isStarted = false;
  #stopWaiting?: () => void;
  #viewFailure?: Failure;
  #retries = 0;
  #retryTimer?: ReturnType<typeof setTimeout>;

  /** YAML or JSON text, or a plain object. Reading it gives the reader's edit. */
  set vars(vars: Vars | undefined) {
    this.#varsObject = vars;
    this.layers.give('vars', vars && varsText(vars));
  }
  get vars(): Vars {
    const { vars } = this.layers.spec;
    return (vars === this.layers.given.vars && this.#varsObject) || vars;
  }

  /** The `id` of another example, or of any block of YAML, whose variables this one shares. */
  varsFrom?: string;

  /** URLs of modules whose default export is a plugin, with spaces between them. */
  plugins?: string | readonly string[];

  /** Allows plugins in Python. A value is the URL of Pyodide. */
  python?: boolean | string = site.pythonCollections && site.python;

  /** URLs of pure-Python wheels, with spaces between them. */
  pythonWheels?: string | readonly string[];

  /** URLs of collections' archives, with spaces between them. */
  pythonCollections = site.pythonCollections as string | readonly string[] | undefined;

  /** Allows plugins in JavaScript among the files. */
  javascript = false;

  /** `off` keeps the reader from switching to the other Ansible. */
  dialectSwitch = site.dialectSwitch;

  /** The engine's limits. The attribute is JSON. */
  limits?: Partial<Limits>;

  /** The reader can look, but not edit. */
  readonly = false;

  /** The reader can add, rename and remove files. */
  playground = false;

  /** Invites the reader to fill in an undefined variable, rather than showing an error. */
  inviteVars = false;

  /** The page that share links lead to, such as a playground. Without it they lead to this example. */
  shareUrl?: string;

  /** Overrides the theme that is read from the page. */
  theme?: Theme;

  /** Replaces visible strings in this example. The attribute is JSON. */
  strings?: Partial<Strings>;

  /** The latest result. There is none until the example has come near the viewport. */
  get result(): Result | undefined {
    return this.view?.model.result ?? this.#viewFailure;
  }

  /** @internal */
  get say(): Say {
    return speaker(loadedEnglish, pageStrings, this.strings);
  }

  /** Starts the example wherever it is, and gives the result of it as it stands. */
  async run(): Promise<Result> {
    await this.start(true);
    return this.result!;
  }

  /** Drops the reader's edits. */
  reset(): void {
    if (this.view?.controls) this.view.controls.actions.reset();
    else this.layers.reset();
  }

  /** A URL that holds the example as it stands. */
  async shareLink(): Promise<string> {
    const view = await this.#openView();
    return (await view.openExtras()).makeLink(view);
  }

  /** Shows what a share link holds, as the reader's edit. Gives false, and says why, if it cannot. */
  async openLink(url: string): Promise<boolean> {
    void this.start();
    const view = await this.#openView();
    return (await view.openExtras()).openLink(view, url);
  }

  /** `isAsked` if it must run even where that takes a big download. @internal */
  async start(isAsked = false): Promise<void> {
    this.#isStarted = true;
    const view = await this.#openView().catch(() => undefined);
    if (view) return view.refresh(isAsked);
    const message = this.say('loadFailed');
    const error = {
      kind: 'runtime',
      code: 'load-failed',
      message,
      source: 'template',
      line: 1,
      column: 1,
    } as const;
    await this.announce((this.#viewFailure = { ok: false, error }));
  }

  /** Tells the page of a result, and sees to it that code that did not load is tried again. @internal */
  async announce(result: Result): Promise<void> {
    clearTimeout(this.#retryTimer);
    if (result.ok || result.error.code !== 'load-failed') this.#retries = 0;
    else if (this.isConnected && this.#retries < RETRY_DELAYS.length)
      this.#retryTimer = setTimeout(this.retry, RETRY_DELAYS[this.#retries++]);
    this.requestUpdate();
    // A listener finds the result on show. An element that was never in a page would never finish updating.
    if (this.isConnected) await this.updateComplete;
    this.dispatchEvent(new CustomEvent('jinja-result', { detail: result, bubbles: true, composed: true }));
  }

  /** Draws without waiting for its turn. @internal */
  drawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal */
  readonly retry = (): void => {
    this.view?.model.forget();
    void this.start();
  };

  /** @internal */
  readonly frameActions: FrameActions = {
    edit: (changes) => this.layers.edit(changes),
    // A text box works without its niceties, and the next focus tries for them again.
    focus: (box, pane) =>
      void this.#openView()
        .then((view) => view.controls?.assist(box, pane))
        .catch(() => undefined),
    unfoldVars: async () => {
      this.showsSharedVars = true;
      this.requestUpdate();
      await this.updateComplete;
      const box = this.renderRoot.querySelector('textarea')!;
      box.focus();
      box.selectionStart = box.value.length;
    },
  };

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    this.#markup.observe(this, { childList: true, subtree: true, characterData: true });
    addEventListener('hashchange', this.#followLink);
    this.#readMarkup();
    if (this.hasUpdated) void this.#startWhenNear();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    this.#markup.disconnect();
    removeEventListener('hashchange', this.#followLink);
    clearTimeout(this.#retryTimer);
    this.#stopWaiting?.();
  }

  protected override async scheduleUpdate(): Promise<void> {
    await turnOf(this);
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The block that it names may come later in the page.
    if (changed.has('varsFrom') || (this.varsFrom && this.layers.varsOwner === this.layers)) this.#findVars();
    if (this.#isStarted) void this.view?.refresh();
  }

  protected override render(): unknown {
    const { layers, view, say, section } = this;
    const theme = this.theme ?? pageTheme(updateAll);
    const notices = this.#viewFailure && loadFailure(say('loadFailed'), say, this.retry);
    const drawFrame = () =>
      frame(
        {
          spec: layers.spec,
          say,
          isReadonly: this.readonly,
          isInUse: this.isInUse,
          foldsVars: layers.varsOwner !== layers && !this.showsSharedVars,
          filling: view?.controls?.filling() ?? { notices },
        },
        this.frameActions,
      );
    // A code block that has not run yet is still drawn by the site.
    if (section && !view) return undefined;
    return html`<slot></slot>
      <div
        part="frame"
        class="frame ${theme} ${section?.look}"
        @keydown=${keepInside}
        @keypress=${keepInside}
        @keyup=${keepInside}
        @focusin=${this.#onFocus}
      >
        ${section?.isInPlace ? section.render() : drawFrame()}
      </div>`;
  }

  protected override firstUpdated(): void {
    void this.#startWhenNear();
    this.#followLink();
  }

  protected override updated(): void {
    fillBoxes(this.renderRoot);
  }

  async #openView(): Promise<View> {
    const hasFrame = !this.section?.isInPlace;
    const [client, { View }] = await Promise.all([loadClient(), loadView(), hasFrame && loadControls()]);
    if (!this.view) this.requestUpdate();
    this.#viewFailure = undefined;
    this.view ??= new View(this, client);
    if (hasFrame) await this.view.openControls();
    return this.view;
  }

  readonly #onFocus = (): void => {
    this.isInUse = true;
    this.requestUpdate();
    void this.start();
  };

  async #startWhenNear(): Promise<void> {
    if (this.querySelector(WRITTEN)) await untilWanted();
    if (this.isConnected && !this.#isStarted) this.#stopWaiting = whenNear(this, () => void this.start());
  }

  readonly #followLink = (): void => {
    if (!isLinkedTo(this)) return;
    void this.start();
    // The example itself says what does not load.
    this.#openView()
      .then(async (view) => (await view.openExtras()).followLink(view))
      .catch(() => undefined);
  };

  #findVars(): void {
    const owner = this.varsFrom && (this.getRootNode() as Partial<Document>).getElementById?.(this.varsFrom);
    this.layers.follow(owner && owner !== this ? layersOf(owner) : undefined);
  }

  #readMarkup(): void {
    this.layers.reread();
    this.#findVars();
  }
}
