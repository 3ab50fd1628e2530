import type { Progress } from '../types.js';
import { Fault } from './errors.js';

/** Abandons a synchronous evaluation. The engine awaits `load` and starts the evaluation again. */
export class NotLoaded extends Error {
  constructor(
    readonly load: (onProgress?: (progress: Progress) => void) => Promise<unknown>,
    /** The name of a download that is big enough to mention to the reader. */ readonly what?: string,
  ) {
    super('Code that the template needs is not loaded yet.');
  }
}

/** Those that are not loaded yet. */
const unnamedChunks = new Set<OnDemand<unknown>>();

/** Code in a chunk of its own, which synchronous code can ask for. */
export class OnDemand<T> {
  private loaded?: T;

  /** `isNamed` if a template must name what is in it to need it, as with a pack of plugins. */
  constructor(
    private readonly fetch: () => Promise<T>,
    isNamed = false,
  ) {
    if (!isNamed) unnamedChunks.add(this);
  }

  get isLoaded(): boolean {
    return this.loaded !== undefined;
  }

  get(): T {
    if (this.loaded === undefined) throw new NotLoaded(() => this.load());
    return this.loaded;
  }

  async load(): Promise<T> {
    try {
      this.loaded ??= await this.fetch();
      unnamedChunks.delete(this);
      return this.loaded;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Fault(
        'load-failed',
        `A part of jinja-live did not load: ${cause}`,
        'Check the connection and try again.',
      );
    }
  }
}

/** Loads the chunks that any data may call for, also those that other chunks declare as they load. */
export async function loadUnnamedChunks(): Promise<void> {
  while (unnamedChunks.size > 0) await Promise.all(Array.from(unnamedChunks, (chunk) => chunk.load()));
}

/** Does synchronous work, and again after loading whatever it stops for. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}
