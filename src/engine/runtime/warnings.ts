import type { Warning } from '../types.js';

/** The warnings of a run, each once. Most runs have none, and then make no table. */
export class Warnings {
  private hints: Map<string, string | undefined> | undefined = undefined;
  /** The first warning that may well explain an error, such as a key that is not what it seems. */
  likelyCause: string | undefined = undefined;

  add(message: string, hint?: string): void {
    (this.hints ??= new Map()).set(message, hint);
  }

  addCause(message: string): void {
    this.add(message);
    this.likelyCause ??= message;
  }

  addAll(other: Warnings): this {
    other.hints?.forEach((hint, message) => this.add(message, hint));
    this.likelyCause ??= other.likelyCause;
    return this;
  }

  list(): Warning[] {
    return this.hints
      ? Array.from(this.hints, ([message, hint]) => (hint ? { message, hint } : { message }))
      : [];
  }
}
