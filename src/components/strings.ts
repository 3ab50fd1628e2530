/** Every word that the element itself shows. `{name}` stands for a value. */
export const english = {
  template: 'Template',
  vars: 'Variables',
  varsPlaceholder: 'name: value',
  sharedVars: 'Shared with other examples. Show',
  result: 'Result',
  empty: '(empty)',
  truncated: 'Only the first {count} characters are shown.',
  position: '{source}, line {line}',
  loading: 'Loading {name}…',
  loadFailed: 'A part of jinja-live did not load.',
  retry: 'Try again',
  overdue: 'The time limit was passed, so the example was stopped.',
  overdueHint: 'A regular expression such as (a+)+ can take for ever.',
  mode: 'Mode',
  autoMode: '{mode} (auto)',
  format: 'Format',
  steps: 'Steps',
  noSteps: 'No filter was applied.',
  whitespace: 'Whitespace',
  reset: 'Reset',
  copy: 'Copy',
  copied: 'The template is copied.',
  copyFailed: 'The browser does not allow copying here.',
  share: 'Share',
  link: 'Link to this example',
  linkCopied: 'The link is copied.',
  linkOpened: 'This example comes from a link. Reset brings back the original.',
  linkDamaged: 'This link is damaged or cut short, so it was not opened.',
  linkTooNew: 'This link needs a newer jinja-live, so it was not opened.',
  linkTooLong: 'This example is too big for a link.',
  linkHasCode: 'This link brings Python code, which would run in your browser. Use it only if you trust it.',
  acceptCode: 'Use this code',
  refuseCode: 'Leave it out',
  invitation: 'Give {name} a value to see the result.',
  addVariable: 'Add {name}',
  completions: 'Completions',
};

export type Strings = typeof english;

let pageStrings: Partial<Strings> = {};

export function setPageStrings(strings: Partial<Strings>): void {
  pageStrings = strings;
}

export type Say = (key: keyof Strings, values?: Record<string, string | number>) => string;

/** Looks a string up in an element's own, then the page's, then in English. */
export function speaker(own: () => Partial<Strings> | undefined): Say {
  return (key, values = {}) =>
    (own()?.[key] ?? pageStrings[key] ?? english[key]).replace(/\{(\w+)\}/g, (mark, name: string) =>
      String(values[name] ?? mark),
    );
}
