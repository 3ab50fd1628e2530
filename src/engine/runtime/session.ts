import type { Source } from '../core/source.js';
import type { Value } from '../python/types/value.js';
import type { SyntaxOptions } from '../syntax/options.js';
import type { RunDetails, RunOptions } from '../types.js';
import type { Controller, JinjaMode } from './context.js';
import { Evaluation } from './evaluation.js';
import type { Registry } from './registry.js';
import type { StepRecorder } from './steps.js';
import type { Warnings } from './warnings.js';

/** What all the templates of one run share. */
export interface Session {
  readonly controller: Controller;
  readonly options: RunOptions;
  /** What the result gets besides its value or its error. */
  readonly details: RunDetails;
  readonly registry: Registry;
  readonly warnings: Warnings;
  readonly steps: StepRecorder | undefined;
  /** Compiles the Jinja that turns up during the run, as in a variable or a lookup's file. */
  readonly compile: (source: Source, mode: JinjaMode, session: Session, options: SyntaxOptions) => Program;
}

/** Each run is given an evaluation of its own. */
export type Program = (evaluation: Evaluation) => Value;
