// What an example asks of the engine, and what it gets back. Both are plain data, as a worker or a thread answers.
import type { EngineOptions, Result } from '../engine/index.js';
import type { Dialect, ExampleSpec } from './spec.js';

/** How a list or a dict is written. */
export type Format = 'python' | 'yaml' | 'json';

/** As for `createEngine`, but `plugins` holds the URLs of modules. */
export type Setup = Omit<EngineOptions, 'plugins'> & { plugins: string[] };

/** A stated result, to be compared with the real one. */
export interface Claim {
  text: string;
  /** The key whose value it states. */
  key?: string;
  /** The first and last line of the tasks whose output it states. */
  lines?: [number, number];
}

export interface Job {
  setup: Setup;
  input: ExampleSpec & { steps?: boolean; seed?: number };
  format?: Format;
  claims?: Claim[];
  /** A dialect to ask too, always or only if the example fails in its own. */
  other?: { dialect: Dialect; isAlways: boolean };
}

export interface Answer {
  result: Result;
  /** The result in the job's format, where that is not its `text`. */
  formatted?: string;
  /** For each of the job's claims, whether it holds. */
  agreed?: boolean[];
  /** The other dialect's result. */
  other?: Result;
  /** Set if that differs from the result: why, and a form of the template that gives one answer in both. */
  difference?: { why: string; portable?: string };
  /** Set for an error that no place in the text is to blame for. */
  isUnplaced?: boolean;
}

/** Without Python, these error codes say that an example needs it. */
export const NEEDS_PYTHON = /^(?:unknown-(?:filter|test|lookup)|plugin-not-built-in|plugin-turned-off)$/;
