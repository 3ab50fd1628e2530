import type { JinjaLive } from './jinja-live.js';
import type { viewEnglish } from './view/strings.js';

/** The words that an example may show before its view has loaded. */
const english = {
  template: 'Template',
  vars: 'Variables',
  varsPlaceholder: 'name: value',
  sharedVars: 'Shared with other examples. Show',
  result: 'Result',
  empty: '(empty)',
  position: '{source}, line {line}',
  loading: 'Loading {name}…',
  loadFailed: 'A part of jinja-live did not load.',
  retry: 'Try again',
  overdue: 'The time limit was passed, so the example was stopped.',
  overdueHint: 'A regular expression such as (a+)+ can take for ever.',
};

/** Every word that the element itself shows. `{name}` stands for a value. */
export type Strings = typeof english & typeof viewEnglish;

let pageStrings: Partial<Strings> = {};

export function setPageStrings(strings: Partial<Strings>): void {
  pageStrings = strings;
}

export type Say = (key: keyof Strings, values?: Record<string, string | number>) => string;

/** Looks a string up in an element's own, then the page's, then in English. */
export function speaker(host: JinjaLive): Say {
  return (key, values = {}) => {
    const strings = { ...english, ...host.view?.english, ...pageStrings, ...host.strings };
    return (strings[key] ?? key).replace(/\{(\w+)\}/g, (mark, name: string) => String(values[name] ?? mark));
  };
}
