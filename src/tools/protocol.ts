import type { Progress } from '../engine/index.js';
import type { Answer, Job as ExampleJob } from '../example/job.js';
import type { ProjectFolders } from './project-reader.js';

export interface Job extends ExampleJob {
  /** A project whose files are read as the run asks for them. */
  project?: ProjectFolders;
}

export type Reply = { progress: Progress } | { answer: Answer } | { refusal: string };
