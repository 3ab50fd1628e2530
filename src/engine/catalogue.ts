import { entries } from './plugins/catalogue.generated.js';
import type { Dialect, RunInput } from './types.js';

/** An expression, with the run options that it needs. */
export interface Example extends RunInput {
  /** Python's `repr()` of what it gives. Absent where that changes from run to run. */
  result?: string;
  /** Set if it needs Python, with a wheel. */
  python?: boolean;
}

export interface CatalogueEntry {
  kind: 'filter' | 'test' | 'lookup' | 'function';
  name: string;
  aliases: string[];
  collection: string;
  /** Those that have a plugin of this name. Its signature and examples are the default dialect's. */
  dialects: Dialect[];
  signature: string;
  summary: string;
  /** What people call its purpose, where the name and the summary have other words. */
  keywords: string[];
  examples: Example[];
  /** For the dialects in which it is called otherwise. */
  variants?: Partial<Record<Dialect, Pick<CatalogueEntry, 'signature' | 'summary' | 'examples'>>>;
}

/** Every filter, test, lookup and function that is built in, by name. */
export const catalogue: readonly CatalogueEntry[] = entries;
