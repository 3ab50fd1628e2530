// Calls a plugin's function in JavaScript with plain values, and takes its answer back.
import { argumentError, failWith } from './core/errors.js';
import type { Place } from './core/source.js';
import { fromPlain, toPlain } from './python/types/plain.js';
import { KeywordRest, Rest, binder, param } from './python/types/signature.js';
import type { Params } from './python/types/signature.js';
import { isTruthy } from './python/types/value.js';
import type { Value } from './python/types/value.js';
import { Declaration } from './runtime/plugin.js';
import type { DescribedFunction, PluginInfo } from './types.js';

const plain = param(toPlain);

function paramsOf(names: readonly string[]): Params {
  return Object.fromEntries(
    names.map((name) => {
      const spec =
        name[1] === '*' ? new KeywordRest(plain) : name[0] === '*' ? new Rest(plain) : plain.optional();
      return [name, spec];
    }),
  );
}

/** Finds where an error was thrown, for a plugin that is among an example's files. */
export type Locator = (error: unknown) => Place | undefined;

export function declare(
  { kind, name, collection }: PluginInfo,
  { run, params }: DescribedFunction,
  locate?: Locator,
): Declaration {
  const declared = paramsOf(params ?? ['*']);
  const bind = binder(declared);
  const owner = collection ? `the plugin ${collection}` : 'the plugin';
  const call: Declaration['call'] = (_context, args, keywords): Value => {
    if (keywords?.size && !params)
      argumentError('takes no keyword arguments', 'To take them, a plugin declares its params.');
    const bound = Object.values(bind(args, keywords));
    const given = params
      ? bound.map((each: unknown) => (each instanceof Map ? Object.fromEntries(each) : each))
      : (bound[0] as unknown[]);
    let returned: unknown;
    try {
      returned = run(...given);
    } catch (error) {
      const place = locate?.(error);
      const message = `${owner} threw ${error instanceof Error ? error : JSON.stringify(error)}`;
      // The runtime names the plugin only in an error that has no place yet.
      failWith('plugin-failed', place ? `${name}: ${message}` : message, undefined, place);
    }
    if (returned instanceof Promise) {
      returned.catch(() => undefined);
      failWith(
        'plugin-failed',
        `${owner} returned a Promise`,
        'A plugin cannot wait: it must return its value at once.',
      );
    }
    const value = fromPlain(returned);
    if (kind === 'test') return isTruthy(value);
    return kind === 'filter' || Array.isArray(value) ? value : [value];
  };
  return new Declaration(kind, [name], declared, call);
}
