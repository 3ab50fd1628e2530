import type { World } from './context.js';
import type { Registry } from './registry.js';
import type { StepRecorder } from './steps.js';
import type { Warnings } from './warnings.js';

/** What all the templates of one run share. */
export interface Session {
  readonly world: World;
  readonly registry: Registry;
  readonly warnings: Warnings;
  readonly steps: StepRecorder | undefined;
}
