import type { Warning } from '../types.js';

/** The warnings of a run, each once. Most runs have none, and then make no table. */
export class Warnings {
  private hints: Map<string, string | undefined> | undefined = undefined;

  add(message: string, hint?: string): void {
    (this.hints ??= new Map()).set(message, hint);
  }

  list(): Warning[] {
    return this.hints
      ? Array.from(this.hints, ([message, hint]) => (hint ? { message, hint } : { message }))
      : [];
  }
}
