// The row under the result.
import { html } from 'lit';
import type { Format } from '../../example/job.js';
import { DIALECTS, MODES } from '../../example/spec.js';
import type { Dialect, ExampleSpec } from '../../example/spec.js';
import type { Say, Strings } from '../../present/strings/index.js';
import type { Actions, Choices, State } from './state.js';

const FORMATS = [
  ['python', 'Python'],
  ['yaml', 'YAML'],
  ['json', 'JSON'],
];

export function select(
  name: string,
  options: string[][],
  chosen: string,
  choose: (value: string) => void,
  isDisabled = false,
): unknown {
  const onChange = (event: Event) => choose((event.target as HTMLSelectElement).value);
  return html`<select aria-label=${name} title=${name} ?disabled=${isDisabled} @change=${onChange}>
    ${options.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`)}
  </select>`;
}

export function button(label: string, act: (event: MouseEvent) => unknown): unknown {
  return html`<button part="button" @click=${act}>${label}</button>`;
}

function toggle(name: keyof Strings, say: Say, isOn: boolean, act: () => unknown): unknown {
  const label = say(name);
  return html`<button part="button" name=${name} title=${label} aria-pressed=${isOn} @click=${act}>
    ${label}
  </button>`;
}

function modeName(mode: ExampleSpec['mode'], say: Say): string {
  return say(`mode${mode[0].toUpperCase()}${mode.slice(1)}` as keyof Strings);
}

function modePicker({ spec, result, say, isReadonly }: State, actions: Actions): unknown {
  const detected = spec.mode === 'auto' && result?.mode;
  const modes = [
    ['auto', detected ? say('autoMode', { mode: modeName(detected, say) }) : say('modeAuto')],
    ...MODES.map((mode) => [mode, modeName(mode, say)]),
  ];
  return select(
    say('mode'),
    modes,
    spec.mode,
    (mode) => actions.edit({ mode: mode as ExampleSpec['mode'] }),
    isReadonly,
  );
}

function hostPicker({ spec, result, lastGood, say }: State, actions: Actions): unknown {
  const hosts = result?.hosts ?? lastGood?.result.hosts ?? [];
  if (hosts.length < 2) return undefined;
  const options = [...(result?.tasks ? [['', say('allHosts')]] : []), ...hosts.map((host) => [host, host])];
  return select(say('host'), options, spec.host ?? options[0][0], (host) =>
    actions.edit({ host: host || undefined }),
  );
}

function dialectPicker({ dialect, otherDialect, say }: State, actions: Actions): unknown {
  const options = DIALECTS.filter((each) => each === dialect || each === otherDialect).map((each) => [
    each,
    say(each),
  ]);
  return select(
    say('dialect'),
    options,
    dialect,
    (chosen) => actions.setDialect(chosen as Dialect),
    !otherDialect,
  );
}

/** What the result is, and how it is written. */
export function resultPickers(state: State, actions: Actions): unknown {
  const { say, format = 'python' } = state;
  const { type, tasks } = state.lastGood?.result ?? {};
  const hasFormats = type === 'list' || type === 'dict';
  return [
    type && !tasks ? html`<span class="type">${type}</span>` : undefined,
    modePicker(state, actions),
    hasFormats
      ? select(say('format'), FORMATS, format, (chosen) => actions.choose({ format: chosen as Format }))
      : undefined,
  ];
}

/** For whom it runs, and in which version. */
export function runPickers(state: State, actions: Actions): unknown {
  return [hostPicker(state, actions), dialectPicker(state, actions)];
}

export function editedMark({ isEdited, say }: State): unknown {
  return isEdited ? html`<span class="edited">${say('edited')}</span>` : undefined;
}

export function buttons(state: State, actions: Actions): unknown {
  const { spec, say, isReadonly, panel, showsWhitespace = false } = state;
  const opener = (own: NonNullable<Choices['panel']>, isOffered: unknown) =>
    isOffered || panel === own
      ? toggle(own, say, panel === own, () => actions.choose({ panel: panel === own ? undefined : own }))
      : undefined;
  return [
    editedMark(state),
    opener('why', spec.inventory),
    opener('compare', state.otherDialect),
    opener('steps', /\||\{%[-+]?\s*filter/.test(spec.template + spec.vars)),
    toggle('whitespace', say, showsWhitespace, () => actions.choose({ showsWhitespace: !showsWhitespace })),
    isReadonly ? undefined : button(say('reset'), actions.reset),
    button(say('copy'), actions.copy),
    isReadonly ? undefined : button(say('share'), actions.share),
  ];
}
