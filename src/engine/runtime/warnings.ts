import type { Warning } from '../types.js';

/** The warnings of a run, each once. Most runs have none, and then make no table. */
export class Warnings {
  private all: Map<string, Warning> | undefined = undefined;
  /** The first warning that may well explain an error, such as a key that is not what it seems. */
  likelyCause: string | undefined = undefined;

  add(message: string, hint?: string, code?: Warning['code']): void {
    (this.all ??= new Map()).set(message, { message, ...(hint && { hint }), ...(code && { code }) });
  }

  addCause(message: string): void {
    this.add(message);
    this.likelyCause ??= message;
  }

  addAll(other: Warnings): this {
    other.all?.forEach(({ message, hint, code }) => this.add(message, hint, code));
    this.likelyCause ??= other.likelyCause;
    return this;
  }

  list(): Warning[] {
    return this.all ? [...this.all.values()] : [];
  }
}
