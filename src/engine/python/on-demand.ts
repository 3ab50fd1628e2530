import { Fault } from './errors.js';

/** Abandons a synchronous evaluation. The engine awaits `load` and starts the evaluation again. */
export class NotLoaded extends Error {
  constructor(readonly load: () => Promise<unknown>) {
    super('Code that the template needs is not loaded yet.');
  }
}

const everyChunk = new Set<OnDemand<unknown>>();

/** Code in a chunk of its own, which synchronous code can ask for. */
export class OnDemand<T> {
  private loaded?: T;

  constructor(private readonly fetch: () => Promise<T>) {
    everyChunk.add(this);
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
      return (this.loaded ??= await this.fetch());
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Fault(
        'runtime',
        `A part of jinja-live did not load: ${cause}`,
        'Check the connection and try again.',
      );
    }
  }
}

/** Loads every chunk, also those that other chunks declare as they load. */
export async function loadEveryChunk(): Promise<void> {
  for (const chunk of everyChunk) {
    await chunk.load();
    everyChunk.delete(chunk);
  }
}
