// The way to Python. It is small, and fetches the rest only when that is used.
import { unsupported } from '../core/errors.js';
import { NotLoaded, OnDemand } from '../core/on-demand.js';
import type { Controller } from '../runtime/context.js';
import type { Interpreter } from './interpreter.js';

const code = new OnDemand(() => import('./interpreter.js'), true);

/** By their options, as starting one takes seconds. */
const running = new Map<string, Interpreter>();
const starting = new Map<string, Promise<unknown>>();

const HOW_TO_TURN_ON = 'Add the attribute python to the element, or the option python: true to the engine.';

/** The Python that the options ask for. Throws NotLoaded until it has started. `user` names what needs it. */
export function interpreterFor({ python }: Controller, user: string): Interpreter {
  if (!python) unsupported(`${user} is written in Python, which is turned off.`, HOW_TO_TURN_ON);
  const key = JSON.stringify([python.url, python.wheels ?? []]);
  const interpreter = running.get(key);
  if (interpreter && !interpreter.isBroken) return interpreter;
  const start = async () => running.set(key, await (await code.load()).Interpreter.start(python));
  throw new NotLoaded(async () => {
    if (!starting.has(key))
      starting.set(
        key,
        start().finally(() => starting.delete(key)),
      );
    await starting.get(key);
  }, 'Python');
}
