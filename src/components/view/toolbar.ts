import type { State } from '../example.js';
import type { Strings } from '../strings.js';
import type { Format } from '../worker/protocol.js';
import type { View } from './index.js';

const MODES = ['template', 'value', 'expression', 'condition', 'tasks'];
const FORMATS = [
  ['python', 'Python'],
  ['yaml', 'YAML'],
  ['json', 'JSON'],
];

/** The row under the result. */
export class Toolbar {
  constructor(private readonly view: View) {}

  /** The result's type, the mode and the format. */
  about(): unknown {
    const { view } = this;
    const { host } = view;
    // The type would push aside a control that came before it.
    if (!host.result) return undefined;
    const result = host.runner.lastGood?.result;
    const detected = host.mode === 'auto' && result;
    const modes = [
      ['auto', detected ? host.say('autoMode', { mode: result.mode }) : 'auto'],
      ...MODES.map((mode) => [mode, mode]),
    ];
    const setMode = (mode: string) => host.edit({ mode: mode as State['mode'] });
    const setFormat = (format: string) => view.set({ format: format as Format });
    const hasFormats = result?.type === 'list' || result?.type === 'dict';
    return [
      result && view.services.html`<span class="type">${result.type}</span>`,
      this.select('mode', modes, host.mode, setMode, host.readonly),
      hasFormats ? this.select('format', FORMATS, view.format, setFormat) : undefined,
    ];
  }

  actions(): unknown {
    const { view } = this;
    const { host, showsSteps, showsWhitespace } = view;
    const { template, readonly } = host;
    const hasSteps = showsSteps || template.includes('|');
    return [
      hasSteps ? this.toggle('steps', showsSteps, () => view.set({ showsSteps: !showsSteps })) : undefined,
      this.toggle('whitespace', showsWhitespace, () => view.set({ showsWhitespace: !showsWhitespace })),
      readonly ? undefined : this.button('reset', () => host.reset()),
      this.button('copy', this.copyTemplate),
      readonly ? undefined : this.button('share', view.links.share),
    ];
  }

  private readonly copyTemplate = async (): Promise<void> => {
    const { view } = this;
    const isCopied = await view.copy(view.host.template);
    view.tell(() => view.host.say(isCopied ? 'copied' : 'copyFailed'), { isBrief: true });
  };

  private button(label: keyof Strings, act: () => unknown): unknown {
    const { html } = this.view.services;
    return html`<button part="button" @click=${act}>${this.view.host.say(label)}</button>`;
  }

  private toggle(label: keyof Strings, isOn: boolean, act: () => unknown): unknown {
    const { html } = this.view.services;
    return html`<button part="button" aria-pressed=${isOn} @click=${act}>
      ${this.view.host.say(label)}
    </button>`;
  }

  private select(
    label: keyof Strings,
    options: string[][],
    chosen: string,
    choose: (value: string) => void,
    isDisabled = false,
  ): unknown {
    const { html } = this.view.services;
    const name = this.view.host.say(label);
    const onChange = (event: Event) => choose((event.target as HTMLSelectElement).value);
    return html`<select aria-label=${name} title=${name} ?disabled=${isDisabled} @change=${onChange}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`)}
    </select>`;
  }
}
