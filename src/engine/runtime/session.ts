import type { World } from './context.js';
import type { Registry } from './registry.js';
import type { StepRecorder } from './steps.js';

/** What all the templates of one run share. */
export interface Session {
  readonly world: World;
  readonly registry: Registry;
  /** Each warning's hint, by its message. */
  readonly warnings: Map<string, string | undefined>;
  readonly steps: StepRecorder | undefined;
}
