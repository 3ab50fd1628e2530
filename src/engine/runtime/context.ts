import type { Source } from '../core/source.js';
import type { Dict } from '../python/types/dict.js';
import type { Keywords, Value } from '../python/types/value.js';
import type { SyntaxOptions } from '../syntax/options.js';
import type { MoreFiles, PythonOptions } from '../types.js';
import type { Data } from './lazy.js';
import type { PluginKind } from './plugin.js';

/** The places in Ansible where Jinja is evaluated. Each reads the same characters in its own way. */
export type JinjaMode = 'template' | 'value' | 'expression' | 'condition';

/** Everything outside the template and its variables that an evaluation can see. */
export interface Controller {
  readonly files: ReadonlyMap<string, string>;
  readonly moreFiles?: MoreFiles;
  readonly env: ReadonlyMap<string, string>;
  /** The clock, in milliseconds since 1970. */
  now(): number;
  /** Set if chance is to be repeatable. */
  readonly seed?: number;
  readonly vaultPassword: string | undefined;
  /** Set if plugins in Python may run. */
  readonly python?: PythonOptions;
  /** Whether plugins in JavaScript that are among the files may run. */
  readonly javascript?: boolean;
  /** The module of the task that is running, if any. It decides where `first_found` looks. */
  module?: string;
  /** The folders in which files are looked for, each as the prefix of its files' names, such as `roles/web/`. */
  searchPath?: readonly string[];
}

/** What a plugin can ask of the evaluation that calls it. */
export interface Context {
  readonly controller: Controller;
  /** Set inside `{% autoescape true %}`. Ansible never escapes its output, but a few filters heed the tag. */
  readonly autoescapes: boolean;
  /** The template's `newline_sequence`. */
  readonly newline: string;

  /** Adds a warning to the result, once. */
  warn(message: string, hint?: string, code?: 'plugin-not-loaded'): void;

  /** A variable with its templates evaluated, which may give a marker; undefined if there is none of that name. */
  variable(name: string): Value | undefined;
  variableNames(): string[];
  /** The variables as they were given, with nothing evaluated. */
  readonly layers: readonly Data[];
  /** A context with these variables over the present ones. `Deferred` values in them are evaluated when read. */
  withVariables(variables: Dict): Context;
  /** Data that may hold `Deferred` values, as a template would see it. */
  resolve(data: Value): Value;

  /** Evaluates Jinja. The result may be or hold markers: `finalize` makes it fit to store. */
  evaluate(source: Source, mode: JinjaMode, options?: Partial<SyntaxOptions>): Value;

  hasPlugin(kind: PluginKind, name: string): boolean;
  /** Calls a plugin by name, as a template does. A failure may come back as a marker. */
  callPlugin(kind: PluginKind, name: string, args: readonly Value[], keywords?: Keywords): Value;
}
