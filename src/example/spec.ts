import type { Mode } from '../engine/index.js';

export const MODES = ['template', 'value', 'expression', 'condition', 'tasks'] as const satisfies Mode[];
/** The first is the default. */
export const DIALECTS = ['ansible-2.21', 'ansible-2.18', 'jinja2'] as const;

export type Dialect = (typeof DIALECTS)[number];

/** All that decides an example's result, apart from code that the page loads. The engine's `run` takes it as it is. */
export interface ExampleSpec {
  template: string;
  vars: string;
  mode: Mode | 'auto';
  files: Record<string, string>;
  env?: Record<string, string>;
  now?: string;
  vaultPassword?: string;
  dialect?: Dialect;
  inventory?: string;
  host?: string;
  verbose?: boolean;
  /** Files on each host, by absolute path. With it, even if it is empty, the modules that edit files run. */
  disk?: Record<string, string>;
}

export type FieldName = keyof ExampleSpec;

export interface Field {
  /** `Object` is texts by name. A list holds the only texts that are allowed. */
  type: StringConstructor | BooleanConstructor | ObjectConstructor | readonly string[];
  /** The first version of share links that holds it. */
  link: 1 | 2 | 3;
  /** Whether one value can serve a whole site, in its fixtures or on its script. */
  isSiteWide?: true;
}

/** Attributes, share links and fixtures are made from this table, and so are the choices of a flag. */
export const FIELDS: Record<FieldName, Field> = {
  template: { type: String, link: 1 },
  vars: { type: String, link: 1, isSiteWide: true },
  mode: { type: ['auto', ...MODES], link: 1 },
  files: { type: Object, link: 1, isSiteWide: true },
  env: { type: Object, link: 1, isSiteWide: true },
  now: { type: String, link: 1, isSiteWide: true },
  vaultPassword: { type: String, link: 1, isSiteWide: true },
  dialect: { type: DIALECTS, link: 2, isSiteWide: true },
  inventory: { type: String, link: 2, isSiteWide: true },
  host: { type: String, link: 2, isSiteWide: true },
  verbose: { type: Boolean, link: 2 },
  disk: { type: Object, link: 3, isSiteWide: true },
};

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

/** A property's name as an attribute or a flag. */
export function dashed(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}
