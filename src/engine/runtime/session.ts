import type { Place } from '../core/source.js';
import type { Value } from '../python/types/value.js';
import type { RunDetails, RunOptions } from '../types.js';
import type { Controller } from './context.js';
import type { Evaluation } from './evaluation.js';
import type { Data } from './lazy.js';
import type { Registry } from './registry.js';
import type { ValueRecorder } from './value-recorder.js';
import type { Warnings } from './warnings.js';

/** Hears what the step at `index` of the chain of filters at `start` gave. `chain` is the text of the whole. */
export interface StepListener {
  note(start: Place, chain: string, index: number, code: string, value: Value): void;
}

/** Hears of each variable that is about to be read. */
export interface ReadListener {
  expect(layers: readonly { level: string; variables: Data }[]): void;
  note(name: string, evaluation: Evaluation): void;
}

/** What all the templates of one run share. */
export interface Session {
  readonly controller: Controller;
  readonly options: RunOptions;
  /** What the result gets besides its value or its error. */
  readonly details: RunDetails;
  readonly registry: Registry;
  readonly warnings: Warnings;
  readonly steps: StepListener | undefined;
  /** Set with the option `values`. */
  values?: ValueRecorder;
  /** Set with the option `reads`. */
  reads?: ReadListener;
}

/** What compiling needs of a session. The result serves any session with the same. */
export type CompileContext = Pick<Session, 'registry' | 'steps'>;

/** Each run is given an evaluation of its own. */
export type Program = (evaluation: Evaluation) => Value;
