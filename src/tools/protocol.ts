import type { Progress, Result, RunInput } from '../engine/index.js';
import type { Setup } from '../example/job.js';

export interface Job {
  setup: Setup;
  input: RunInput;
  /** Has the result written in this style. */
  format?: 'yaml' | 'json';
}

export type Reply = { progress: Progress } | { result: Result } | { refusal: string };
