import type { State } from '../example.js';
import type { View } from './index.js';
import { LinkError, decode, encode } from './link-format.js';

/** Wider than what the engine runs, so that no spelling of a path slips through. */
const CODE = /\.py|_plugins[\\/]/i;

/** Makes share links and opens them. */
export class Links {
  constructor(private readonly view: View) {}

  encode(): Promise<string> {
    return encode(this.view.host.example.state);
  }

  readonly share = async (): Promise<void> => {
    const { view } = this;
    const { html } = view.services;
    const { say } = view.host;
    try {
      const link = await view.host.shareLink();
      const isCopied = await view.copy(link);
      const select = (event: Event) => (event.target as HTMLInputElement).select();
      view.tell(
        () =>
          html`${say(isCopied ? 'linkCopied' : 'link')}
            <input readonly aria-label=${say('link')} .value=${link} @focus=${select} />`,
      );
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      view.tell(() => say(error.reason));
    }
  };

  async open(data: string): Promise<boolean> {
    const { view } = this;
    const { host } = view;
    if (host.readonly) return false;
    let state: State;
    try {
      state = await decode(data);
    } catch (error) {
      view.tell(
        () => view.services.html`<span class="error">${host.say((error as LinkError).reason)}</span>`,
      );
      return false;
    }
    host.reset();
    const own = new Map(Object.entries(host.files));
    const changed = Object.entries(state.files).filter(([name, text]) => own.get(name) !== text);
    const code = changed.filter(([name]) => CODE.test(name));
    this.apply({ ...state, files: Object.fromEntries(changed.filter(([name]) => !CODE.test(name))) });
    if (code.length) view.tell(() => this.askAbout(code));
    return true;
  }

  private apply(changes: Partial<State>): void {
    const { host } = this.view;
    host.edit(changes);
    this.view.tell(() => host.say('linkOpened'));
  }

  private askAbout(code: [string, string][]): unknown {
    const { html } = this.view.services;
    const { say } = this.view.host;
    const accept = () => this.apply({ files: Object.fromEntries(code) });
    return html`<p class="wide">${say('linkHasCode')}</p>
      ${code.map(
        ([name, text]) =>
          html`<div class="wide">
            <b>${name}</b>
            <pre class="code">${text}</pre>
          </div>`,
      )}
      <button part="button" @click=${() => this.apply({})}>${say('refuseCode')}</button>
      <button part="button" @click=${accept}>${say('acceptCode')}</button>`;
  }
}
