import type { ErrorCode } from '../../engine/index.js';
import type { Answer } from '../../example/job.js';
import { FileError } from '../call-error.js';

const NOT_LOADED: readonly ErrorCode[] = ['load-failed', 'plugin-not-loaded', 'invalid-collection'];

/** What keeps a page from being done in full. A page that has any is done again by the next run. */
export class Problems {
  private readonly warnings = new Set<string>();
  private readonly failures = new Set<string>();

  constructor(private readonly path: string) {}

  get isEmpty(): boolean {
    return this.warnings.size + this.failures.size === 0;
  }

  /** The page works, but some of its results wait for the browser. */
  warn(message: string): void {
    this.warnings.add(message);
  }

  fail(message: string): void {
    this.failures.add(message);
  }

  /** Looks in an answer for code that did not load. Gives whether there is any. */
  findsUnloaded({ result, errors = [] }: Answer): boolean {
    const found = [
      ...errors.filter(({ code, library }) => library || NOT_LOADED.includes(code)),
      ...((result.ok && result.warnings) || []).filter(({ code }) => code === 'plugin-not-loaded'),
    ];
    for (const { message, hint } of found) this.fail(hint ? `${message}\n  ${hint}` : message);
    return found.length > 0;
  }

  /** Prints the warnings, and throws the failures. */
  report(): void {
    for (const message of this.warnings) console.error(`${this.path}: warning: ${message}`);
    if (this.failures.size > 0) throw new FileError(`${this.path}: ${[...this.failures].join('\n  ')}`);
  }
}
