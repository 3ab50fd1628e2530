import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';

import type { ResultError } from '../engine/index.js';
import type { Pane } from './example.js';
import type { JinjaLive } from './jinja-live.js';
import type { Theme } from './theme.js';

/** A site sees only our host as the target, so it would take typing for its own shortcuts. */
function keepInside(event: Event): void {
  if ((event.target as Element).matches('textarea, select, input')) event.stopPropagation();
}

/**
 * Draws an example at its full size, with working text boxes, before anything else has loaded.
 * The view then fills in colours and controls, and nothing on the page moves.
 */
export class Frame {
  /** Until the reader turns to an example, a screen reader has no reason to read out its result. */
  private isInUse = false;
  private showsSharedVars = false;

  constructor(private readonly host: JinjaLive) {}

  render(theme: Theme): unknown {
    const { example, view } = this.host;
    const { vars, files, template } = example.state;
    return html`<div
      part="frame"
      class="frame ${theme}"
      @keydown=${keepInside}
      @keypress=${keepInside}
      @keyup=${keepInside}
      @focusin=${this.onFocus}
    >
      ${this.pane({ kind: 'vars', name: 'vars', text: vars })}
      ${Object.entries(files).map(([name, text]) => this.pane({ kind: 'file', name, text }))}
      ${this.pane({ kind: 'template', name: 'template', text: template })}
      <div class="result">
        ${this.result()}${view?.steps()}
        <div part="toolbar" class="toolbar">
          <div class="about">${view?.toolbar.about()}</div>
          <div class="actions">${view?.toolbar.actions()}</div>
        </div>
        <div role="status">${this.loadNotice()}${view?.notice()}</div>
      </div>
    </div>`;
  }

  private readonly onFocus = (): void => {
    this.isInUse = true;
    this.host.requestUpdate();
    void this.host.run();
  };

  /** Puts the caret at the end of the variables, and unfolds them if they are shared. */
  readonly focusVars = async (): Promise<void> => {
    this.showsSharedVars = true;
    this.host.requestUpdate();
    await this.host.updateComplete;
    const box = this.host.renderRoot.querySelector('textarea')!;
    box.focus();
    box.selectionStart = box.value.length;
  };

  private pane(pane: Pane): unknown {
    const { host } = this;
    const { kind, name } = pane;
    const label = kind === 'file' ? name : host.say(kind);
    const error = this.errorIn(name);
    // The reader's own slip is underlined where they type, and need not unfold the rest of the page.
    if (kind === 'vars' && error && host.runner.isCurrent && !host.example.hasEditedVars)
      this.showsSharedVars = true;
    const isFolded = kind === 'vars' && host.example.varsOwner !== host && !this.showsSharedVars;
    // A text box holds no carriage returns.
    const text = pane.text.replace(/\r\n?/g, '\n');
    const onInput = (event: Event) => {
      const { value } = event.target as HTMLTextAreaElement;
      host.edit(kind === 'file' ? { files: { [name]: value } } : { [kind]: value });
    };
    return html`<div class="row ${kind}">
      <span part="label" class="label" aria-hidden="true">${label}</span>
      ${isFolded ? html`<button class="unfold" @click=${this.focusVars}>${host.say('sharedVars')}</button>` : nothing}
      <div part=${kind} class="editor" ?hidden=${isFolded}>
        <pre
          class="code"
          aria-hidden="true"
        >${host.view?.highlight({ ...pane, text }, error) ?? text}<br /></pre>
        <textarea
          class="code"
          rows="1"
          spellcheck="false"
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          aria-label=${label}
          aria-invalid=${error ? 'true' : nothing}
          aria-describedby=${error ? 'error' : nothing}
          placeholder=${kind === 'vars' && !host.readonly ? host.say('varsPlaceholder') : nothing}
          ?readonly=${host.readonly}
          .value=${live(text)}
          @input=${onInput}
          @focus=${(event: Event) => this.assist(event.target as HTMLTextAreaElement, pane)}
        ></textarea>
      </div>
    </div>`;
  }

  /** A text box works without its niceties, and the next focus tries for them again. */
  private assist(box: HTMLTextAreaElement, pane: Pane): void {
    if (box.readOnly) return;
    this.host
      .openView()
      .then((view) => view.assist(box, pane))
      .catch(() => undefined);
  }

  /** The error to show. An invitation takes its place. */
  private get error(): ResultError | undefined {
    const { result, view } = this.host;
    return result?.ok === false && !view?.missingVariable ? result.error : undefined;
  }

  private errorIn(source: string): ResultError | undefined {
    return this.host.runner.isLocated && this.error?.source === source ? this.error : undefined;
  }

  private result(): unknown {
    const { runner, result, view, say } = this.host;
    const { lastGood } = runner;
    const text = lastGood && (lastGood.formatted ?? lastGood.result.text);
    const isStated = !lastGood && (!result || runner.hasLoadFailed || view?.missingVariable);
    return html`<div class="row">
      <span part="label" class="label">${say('result')}</span>
      <div class="outcome" role="status" aria-atomic="false" aria-live=${this.isInUse ? 'polite' : 'off'}>
        <slot name="output" class="code" ?hidden=${!isStated}><br /></slot>
        <pre
          part="output"
          class="code output ${result?.ok && runner.isCurrent ? '' : 'stale'}"
          data-empty=${text ? nothing : say('empty')}
          ?hidden=${!lastGood}
        >
${text && (view?.output(text) ?? text)}</pre>
        <div part="error" id="error" class="message error" ?hidden=${!this.error}>
          ${this.error && this.explain(this.error)}
        </div>
        ${view?.remarks()}
      </div>
    </div>`;
  }

  private explain({ kind, message, hint, source, line, column }: ResultError): unknown {
    const { say, runner } = this.host;
    const name = source === 'template' || source === 'vars' ? say(source) : source;
    const position = runner.isLocated ? ` · ${say('position', { source: name, line, column })}` : '';
    return html`<p>${message}</p>
      ${hint && html`<p class="hint">${hint}</p>`}
      <p class="position">${kind}${position}</p>`;
  }

  private loadNotice(): unknown {
    const { runner, say } = this.host;
    if (runner.loading) {
      const text = say('loading', { name: runner.loading });
      return html`<div part="notice" class="notice">${text}<progress aria-label=${text}></progress></div>`;
    }
    if (!runner.hasLoadFailed) return nothing;
    return html`<div part="notice" class="notice">
      ${this.error ? nothing : say('loadFailed')}
      <button part="button" @click=${runner.retry}>${say('retry')}</button>
    </div>`;
  }
}
