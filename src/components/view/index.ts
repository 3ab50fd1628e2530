import type { ResultError } from '../../engine/index.js';
import type { Pane } from '../example.js';
import type { JinjaLive } from '../jinja-live.js';
import type { Format } from '../worker/protocol.js';
import { highlight, languageOf } from './highlight.js';
import { Links } from './links.js';
import type { Services } from './services.js';
import { stepList } from './steps.js';
import { viewEnglish } from './strings.js';
import { tokenize } from './tokens.js';
import { Toolbar } from './toolbar.js';
import styles from './view.css';

/** Laying out more text than this would hold up the page. */
const LONGEST_OUTPUT = 100_000;
const MOST_WHITESPACE_MARKS = 5000;
const BANNER_STARS = /( \*{3,80})$/m;
const WHITESPACE: Record<string, string> = { ' ': 'space', '\t': 'tab', '\n': 'newline', '\r': 'return' };
const BRIEF_NOTICE = 2500;

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

/** All that an example shows once it is running: colours, controls, steps and notices. */
export class View {
  format: Format = 'python';
  showsSteps = false;
  showsWhitespace = false;
  readonly english = viewEnglish;
  readonly links = new Links(this);
  readonly toolbar = new Toolbar(this);

  private told?: () => unknown;
  private focused?: Pane;

  constructor(
    readonly host: JinjaLive,
    readonly services: Services,
  ) {
    host.addController({
      hostUpdate() {
        const root = host.shadowRoot!;
        if (!root.adoptedStyleSheets.includes(sheet))
          root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      },
    });
  }

  /** The variable that the reader is invited to fill in. */
  get missingVariable(): string | undefined {
    const { result, inviteVars, readonly } = this.host;
    if (!inviteVars || readonly || result?.ok !== false || result.error.kind !== 'undefined')
      return undefined;
    return /^'(\w+)' is undefined/.exec(result.error.message)?.[1];
  }

  set(choice: Partial<Pick<View, 'format' | 'showsSteps' | 'showsWhitespace'>>): void {
    Object.assign(this, choice);
    this.host.requestUpdate();
  }

  /** Shows a notice under the toolbar, in place of any other. */
  tell(content: () => unknown, { isBrief = false } = {}): void {
    this.told = content;
    this.host.requestUpdate();
    if (isBrief) setTimeout(() => this.told === content && this.clearNotice(), BRIEF_NOTICE);
  }

  clearNotice(): void {
    this.told = undefined;
    this.host.requestUpdate();
  }

  /** Gives false where the page has no clipboard or may not use it. */
  async copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  }

  /** Gives a text box its indenting and completion. */
  async assist(box: HTMLTextAreaElement, pane: Pane): Promise<void> {
    const { host, services } = this;
    // The box of one file may come to hold another.
    this.focused = pane;
    const [{ assist }, { catalogue }] = await Promise.all([services.loadAssist(), services.loadCatalogue()]);
    const language = () => languageOf({ ...this.focused!, text: box.value }, host.mode);
    assist(box, {
      catalogue,
      label: host.say('completions'),
      probe: services.probe,
      language,
      tokenize: (text) => tokenize(text, language()),
    });
  }

  highlight(pane: Pane, error?: ResultError): unknown {
    return highlight(this.services.html, pane.text, languageOf(pane, this.host.mode), error);
  }

  /** The marks for whitespace are drawn by CSS, so the text stays as it is for selecting and copying. */
  output(whole: string): unknown {
    const { html } = this.services;
    const text = whole.slice(0, LONGEST_OUTPUT);
    if (!this.showsWhitespace) {
      if (this.host.runner.lastGood?.result.mode !== 'tasks') return text;
      const pieces = text.split(BANNER_STARS);
      return pieces.map((piece, index) => (index % 2 ? html`<span class="stars">${piece}</span>` : piece));
    }
    const parts = text.split(/(\s)/, 2 * MOST_WHITESPACE_MARKS);
    const marked = parts.map((part, index) =>
      index % 2 ? html`<span class="blank ${WHITESPACE[part] ?? 'unusual'}">${part}</span>` : part,
    );
    return [marked, text.slice(parts.join('').length)];
  }

  /** What follows the output: that it is cut short, its warnings, or an invitation. */
  remarks(): unknown {
    const { html } = this.services;
    const { result, runner, say } = this.host;
    if (this.missingVariable) return this.invitation(this.missingVariable);
    if (!result?.ok) return undefined;
    const isCut = (runner.answer?.formatted ?? result.text).length > LONGEST_OUTPUT;
    const cut = isCut ? [{ message: say('truncated', { count: LONGEST_OUTPUT }), hint: undefined }] : [];
    return [...cut, ...result.warnings].map(
      ({ message, hint }) =>
        html`<div part="warning" class="message warning">
          <p>${message}</p>
          ${hint && html`<p class="hint">${hint}</p>`}
        </div>`,
    );
  }

  steps(): unknown {
    const pipelines = this.showsSteps ? this.host.result?.pipelines : undefined;
    return pipelines && stepList(this.services.html, this.host.say, pipelines);
  }

  notice(): unknown {
    return this.told && this.services.html`<div part="notice" class="notice">${this.told()}</div>`;
  }

  private invitation(name: string): unknown {
    const { host } = this;
    const { html } = this.services;
    const add = () => {
      const { vars } = host.example.state;
      host.edit({ vars: `${vars}${/[^\n]$/.test(vars) ? '\n' : ''}${name}: ` });
      void host.frame.focusVars();
    };
    return html`<div part="invitation" class="message invitation">
      <span class="hint">${host.say('invitation', { name })}</span>
      <button part="button" @click=${add}>${host.say('addVariable', { name })}</button>
    </div>`;
  }
}
