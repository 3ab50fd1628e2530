import { Dict, dict, isTruthy, test, toList, valueError } from '../kit.js';
import type { Context, Value } from '../kit.js';

const PARAMS = { result: dict };

function says(result: Value, key: string): boolean {
  return isTruthy(dict.coerce(result, 'result').get(key) ?? null);
}

/**
 * Whether a registered result is of a task that failed.
 * @example {'failed': true, 'rc': 1} is failed => True
 */
export const failed = test(['failed', 'failure'], PARAMS, ({ result }) => says(result, 'failed'));

/**
 * Whether a registered result is of a task that did not fail.
 * @example {'changed': false} is success => True
 */
export const success = test(
  ['success', 'succeeded', 'successful'],
  PARAMS,
  ({ result }) => !says(result, 'failed'),
);

/**
 * Whether a registered result is of a task that changed something, or of a loop with an item that did.
 * @example {'results': [{'item': 'nginx', 'changed': true}]} is changed => True
 */
export const changed = test(['changed', 'change'], PARAMS, ({ result }) => {
  if (result.has('changed')) return says(result, 'changed');
  const items = result.get('results');
  if (!Array.isArray(items)) return false;
  if (items.length === 0) valueError("the result has an empty 'results' and no 'changed'");
  return items[0] instanceof Dict && toList(items).some((item) => says(item, 'changed'));
});

/**
 * Whether a registered result is of a task that was skipped.
 * @example {'skipped': true} is skipped => True
 */
export const skipped = test(['skipped', 'skip'], PARAMS, ({ result }) => says(result, 'skipped'));

/**
 * Whether a registered result says that the host could not be reached.
 * @example {'unreachable': true} is unreachable => True
 */
export const unreachable = test('unreachable', PARAMS, ({ result }) => says(result, 'unreachable'));

/**
 * Whether a registered result is from a host that could be reached.
 * @example {'ping': 'pong'} is reachable => True
 */
export const reachable = test('reachable', PARAMS, ({ result }) => !says(result, 'unreachable'));

/**
 * Whether a registered result is of a task that ran past its `timeout`.
 * @example {'timedout': {'period': 120}} is timedout => True
 */
export const timedout = test(
  'timedout',
  PARAMS,
  ({ result }) => says(result, 'timedout') && says(result.require('timedout'), 'period'),
);

function hasReached(stage: string, result: Dict, context: Context): boolean {
  if (result.has(stage)) return says(result, stage);
  context.warn(`The '${stage}' test expects the result of an async task. It is true for any other.`);
  return true;
}

/**
 * Whether an async task has started.
 * @example {'started': true, 'finished': false} is started => True
 */
export const started = test('started', PARAMS, ({ result }, context) =>
  hasReached('started', result, context),
);

/**
 * Whether an async task has finished.
 * @example {'started': true, 'finished': false} is finished => False
 */
export const finished = test('finished', PARAMS, ({ result }, context) =>
  hasReached('finished', result, context),
);
