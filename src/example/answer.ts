// A job in, its answer out. The page's worker and the command line's thread both answer with this.
import { createEngine } from '../engine/index.js';
import type { Engine, ErrorCode, Plugin, Progress, Result, ResultError } from '../engine/index.js';
import type { Answer, Claim, Job, Setup, Verdict } from './job.js';

export type Report = (progress: Progress) => void;

/** What depends on the place where jobs are answered. */
export interface Surroundings {
  importModule(url: string): Promise<{ default?: Plugin }>;
  /** What a message calls a plugin. */
  nameOf(url: string): string;
  judge(claims: readonly Claim[], result: Result, run: Engine['run']): Promise<Verdict[]>;
}

/** Without Python, a library or a collection may have what these errors miss. */
const MISSING: readonly ErrorCode[] = [
  'unknown-filter',
  'unknown-test',
  'unknown-lookup',
  'plugin-not-built-in',
];

/** What is missing, or is too much, is so in any dialect. */
function mayWorkElsewhere({ kind, code }: ResultError): boolean {
  return (kind === 'syntax' || kind === 'runtime') && code !== 'file-not-found' && code !== 'load-failed';
}

/** The error that ended a run, and those after which it went on. */
function errorsIn(result: Result): ResultError[] {
  const outcomes = result.tasks?.flatMap((task) => task.outcomes) ?? [];
  return [...(result.ok ? [] : [result]), ...outcomes, ...(result.valueErrors ?? [])].flatMap(
    ({ error }) => error ?? [],
  );
}

function lacksPython(errors: readonly ResultError[], python: Setup['python']): boolean {
  const { wheels = [], collections = [] } = typeof python === 'object' ? python : {};
  const hasLibraries = wheels.length + collections.length > 0;
  return errors.some(({ code }) => code === 'plugin-turned-off' || (hasLibraries && MISSING.includes(code)));
}

export class Answerer {
  readonly #engines = new Map<string, Promise<Engine>>();
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Rejects if a plugin does not load, and tries anew the next time. */
  async engineFor(setup: Setup): Promise<Engine> {
    const key = JSON.stringify(setup);
    const create = async () =>
      createEngine({ ...setup, plugins: await Promise.all(setup.plugins.map((url) => this.#plugin(url))) });
    if (!this.#engines.has(key)) this.#engines.set(key, create());
    try {
      return await this.#engines.get(key)!;
    } catch (error) {
      this.#engines.delete(key);
      throw error;
    }
  }

  /** Runs anything on an engine with no plugins. */
  runner(onProgress: Report): Engine['run'] {
    return async (input) => (await this.engineFor({ plugins: [] })).run({ ...input, onProgress });
  }

  async answer(job: Job, onProgress: Report): Promise<Answer> {
    const { setup, input, format = 'python', claims, other } = job;
    const putsOffPython = job.putsOffPython && setup.python;
    const engine = await this.engineFor(putsOffPython ? { ...setup, python: false } : setup);
    const run: Engine['run'] = (each) => engine.run({ ...each, onProgress });
    const result = await run(input);
    const errors = errorsIn(result);
    if (putsOffPython && lacksPython(errors, setup.python)) return { result, awaitsPython: true };
    const answer: Answer = { result, errors };
    if (result.ok && format !== 'python' && (job.formatsAnyType || ['list', 'dict'].includes(result.type)))
      answer.formatted = await engine.format(result, format, { onProgress });
    if (claims?.length)
      answer.verdicts = await this.#surroundings.judge(claims, result, this.runner(onProgress));
    if (!other || !(other.isAlways || errors.some(mayWorkElsewhere))) return answer;
    answer.other = await run({ ...input, steps: false, dialect: other.dialect });
    if (answer.other.ok && errorsIn(answer.other).length < errors.length) answer.worksIn = other.dialect;
    if (other.isAlways) {
      const { differenceBetween } = await import('./compare.js');
      answer.difference = await differenceBetween(
        input,
        [result, answer.other],
        [other.own, other.dialect],
        run,
      );
    }
    return answer;
  }

  async #plugin(url: string): Promise<Plugin> {
    const { importModule, nameOf } = this.#surroundings;
    try {
      const module = await importModule(url);
      if (!module.default) throw new Error('it has no default export');
      return module.default;
    } catch (cause) {
      throw new Error(`The plugin ${nameOf(url)} did not load: ${(cause as Error).message}`, { cause });
    }
  }
}
