import type { EngineOptions, PluginInfo, Progress, Result, RunInput } from '../../engine/index.js';

export type Format = 'python' | 'yaml' | 'json';

export interface Job {
  /** As for `createEngine`, but `plugins` holds the URLs of modules. */
  setup: Omit<EngineOptions, 'plugins'> & { plugins: string[] };
  input: RunInput;
  /** How to write a list or a dict. */
  format?: Format;
}

export interface Answer {
  result: Result;
  /** The result in the job's format, where that is not its `text`. */
  formatted?: string;
  /** What the job's plugin modules hold. */
  plugins?: readonly PluginInfo[];
}

export interface Request {
  id: number;
  job: Job;
}

export type Reply = { id: number } & ({ progress: Progress } | { answer: Answer });

/** The page's end of a line to the engine. */
export interface Connection {
  send(request: Request): void;
  close(): void;
}
