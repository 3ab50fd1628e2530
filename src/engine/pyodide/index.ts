// The way to Python. It is small, and fetches the rest only when that is used.
import { failWith } from '../core/errors.js';
import { NotLoaded, OnDemand } from '../core/on-demand.js';
import type { Controller } from '../runtime/context.js';
import type { PythonOptions } from '../types.js';
import type { Interpreter } from './interpreter.js';

/** The bytes of Pyodide that cross the network, compressed. */
const DOWNLOAD_SIZE = 6_300_000;
const HOW_TO_TURN_ON =
  'Add the attribute python to the element, the option python: true to the engine, or --python to the command.';

const code = new OnDemand(() => import('./interpreter.js'), true);

/** A Python that is starting, and the runs that wait for it. */
interface Start {
  done: Promise<unknown>;
  listeners: Set<(fraction: number) => void>;
}

/** By their options, as starting one takes seconds. */
const running = new Map<string, Interpreter>();
const starting = new Map<string, Start>();

/**
 * The runs, known by their files, that import a compiled package such as numpy. It needs the `datetime` that is written
 * in C, whose clock cannot be set, so such runs have a Python of their own.
 */
const usingCompiled = new WeakSet<Controller['files']>();

function begin(key: string, python: PythonOptions, takesCompiled: boolean): Start {
  const listeners: Start['listeners'] = new Set();
  const tell = (fraction: number): void => listeners.forEach((listener) => listener(fraction));
  const moveOut = takesCompiled ? undefined : ({ files }: Controller) => void usingCompiled.add(files);
  const done = code
    .load()
    .then(async ({ Interpreter }) => running.set(key, await Interpreter.start(python, tell, moveOut)))
    .finally(() => starting.delete(key));
  starting.set(key, { done, listeners });
  return { done, listeners };
}

/** The Python that the options ask for. Throws NotLoaded until it has started. `user` names what needs it. */
export function interpreterFor({ python, files }: Controller, user: string): Interpreter {
  if (!python)
    failWith('plugin-turned-off', `${user} is written in Python, which is turned off.`, HOW_TO_TURN_ON);
  const key = JSON.stringify([python.url, python.wheels ?? [], usingCompiled.has(files)]);
  const interpreter = running.get(key);
  if (interpreter && !interpreter.isBroken) return interpreter;
  throw new NotLoaded(async (onProgress) => {
    const report = (fraction: number) =>
      onProgress?.({ state: 'loading', what: 'Python', size: DOWNLOAD_SIZE, fraction });
    report(0);
    const { done, listeners } = starting.get(key) ?? begin(key, python, usingCompiled.has(files));
    listeners.add(report);
    await done;
  }, 'Python');
}
