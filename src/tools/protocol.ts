import type { Progress, Result, RunInput } from '../engine/index.js';
import type { Setup } from '../example/job.js';
import type { ProjectFolders } from './project-reader.js';

export interface Job {
  setup: Setup;
  input: RunInput;
  /** A project whose files are read as the run asks for them. */
  project?: ProjectFolders;
  /** Has the result written in this style. */
  format?: 'yaml' | 'json';
}

export type Reply = { progress: Progress } | { result: Result } | { refusal: string };
