import { OnDemand } from '../../core/on-demand.js';

/** Python's datetime module, for code that is always loaded. */
export const dates = new OnDemand(() => import('./datetime/index.js'));

/** The machine's time, in milliseconds since 1970, and its environment, whose `TZ` names the local zone. */
interface Clock {
  now(): number;
  readonly env: ReadonlyMap<string, string>;
}

// Methods such as `timestamp()` need the zone too. Evaluation is synchronous, so it can be ambient.
export let clock: Clock = { now: Date.now, env: new Map() };

export function useClock(given: Clock): void {
  clock = given;
}
