import type { blockEnglish } from './block.js';
import type { controlsEnglish } from './controls.js';
import type { extrasEnglish } from './extras.js';
import type { viewEnglish } from './view.js';

/** The words that an example may show before its view has loaded. */
export const english = {
  template: 'Template',
  vars: 'Variables',
  varsPlaceholder: 'name: value',
  sharedVars: 'Shared with other examples. Show',
  result: 'Result',
  loadFailed: 'A part of jinja-live did not load.',
  retry: 'Try again',
};

/** Every word that the element itself shows. `{name}` stands for a value. */
export type Strings = typeof english &
  typeof viewEnglish &
  typeof controlsEnglish &
  typeof blockEnglish &
  typeof extrasEnglish & {
    /** @deprecated It is not shown. */
    noDefinition?: string;
  };

export type Say = (key: keyof Strings, values?: Record<string, string | number>) => string;

/** The English of all the code that has loaded. Each later part adds its own. */
export const loadedEnglish: Partial<Strings> = { ...english };

/** Later sets of strings replace earlier ones. */
export function speaker(...sets: (Partial<Strings> | undefined)[]): Say {
  return (key, values = {}) =>
    (sets.findLast((set) => set?.[key] !== undefined)?.[key] ?? key).replace(
      /\{(\w+)\}/g,
      (mark, name: string) => String(values[name] ?? mark),
    );
}
