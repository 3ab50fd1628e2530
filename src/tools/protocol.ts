import type { EngineOptions, Progress, Result, RunInput } from '../engine/index.js';

/** As for `createEngine`, but `plugins` holds the URLs of modules. */
export type Setup = Omit<EngineOptions, 'plugins'> & { plugins: string[] };

export interface Job {
  setup: Setup;
  input: RunInput;
  /** Has the result written in this style. */
  format?: 'yaml' | 'json';
}

export type Reply = { progress: Progress } | { result: Result } | { refusal: string };
