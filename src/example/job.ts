// What an example asks of the engine, and what it gets back. Both are plain data, as a worker or a thread answers.
import type { EngineOptions, Result, ResultError, RunInput } from '../engine/index.js';
import type { Dialect } from './spec.js';

/** A place in one of an example's texts. `line` and `column` count from 1. */
export type Place = Pick<ResultError, 'source' | 'line' | 'column'>;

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
  /** The file on the host whose text it states. */
  path?: string;
}

/** How a claim compares with the real result. */
export interface Verdict {
  holds: boolean;
  /** If it is a transcript that partly holds, its lines that do not, from 0. */
  staleLines?: number[];
}

export interface Job {
  setup: Setup;
  input: RunInput;
  /** It is for a list or a dict, and with `formatsAnyType` for all else too. */
  format?: Format;
  formatsAnyType?: boolean;
  claims?: Claim[];
  /** Python is a big download. With this, an example that needs it says so, and does not start it. */
  putsOffPython?: boolean;
  /** A dialect to ask beside its `own`, always or only if the example fails there. */
  other?: { own: Dialect; dialect: Dialect; isAlways: boolean };
}

export interface Answer {
  result: Result;
  /** The error that ended the run, and those after which it went on. */
  errors?: ResultError[];
  /** The result in the job's format. */
  formatted?: Result;
  /** One for each of the job's claims. */
  verdicts?: Verdict[];
  /** Set if the example needs the Python that was put off. Its result then says nothing of the example. */
  awaitsPython?: boolean;
  /** The other dialect's result. */
  other?: Result;
  /** Set if that differs from the result: why, and a form of the template that gives one answer in both. */
  /** The other dialect, if an error of this one does not happen there. */
  worksIn?: Dialect;
  difference?: { why: string; portable?: string };
  /** Set for an error that no place in the text is to blame for. */
  isUnplaced?: boolean;
}

/** The text of a good result, in the job's format. */
export function textOf({ result, formatted }: Answer): string | undefined {
  return formatted?.ok ? formatted.text.replace(/\n$/, '') : result.ok ? result.text : undefined;
}
