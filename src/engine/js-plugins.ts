import { argumentError, failWith } from './core/errors.js';
import type { Place } from './core/source.js';
import { fromPlain, toPlain } from './python/types/plain.js';
import { KeywordRest, Rest, binder, param } from './python/types/signature.js';
import type { Params } from './python/types/signature.js';
import { isTruthy } from './python/types/value.js';
import type { Value } from './python/types/value.js';
import { Declaration } from './runtime/plugin.js';
import { Entry } from './runtime/registry.js';
import type { Registry } from './runtime/registry.js';
import type { DescribedFunction, Plugin, PluginInfo } from './types.js';

const KINDS = ['filter', 'test', 'lookup'] as const;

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
type Locator = (error: unknown) => Place | undefined;

function declare(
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

function check(isRight: unknown, what: string, wanted: string): void {
  if (!isRight) throw new TypeError(`In a jinja-live plugin, ${what} must be ${wanted}.`);
}

const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

/** Adds plugins that are written in JavaScript, of which the last wins. A malformed one is a TypeError. */
export function addPlugins(registry: Registry, plugins: readonly Plugin[], locate?: Locator): PluginInfo[] {
  check(Array.isArray(plugins), 'the option plugins', 'an array');
  return plugins.flatMap((plugin) => {
    const isKnown = (key: string): boolean => /^(name|filters|tests|lookups)$/.test(key);
    const keys = isRecord(plugin) && Object.keys(plugin);
    check(
      keys && (keys.length === 0 || keys.some(isKnown)),
      'the whole',
      'an object with filters, tests or lookups',
    );
    const collection = plugin.name;
    check(collection === undefined || /^\w+(\.\w+)*$/.test(collection), 'name', "like 'acme.util'");
    return KINDS.flatMap((kind) => {
      const functions = plugin[`${kind}s`] ?? {};
      check(isRecord(functions), `${kind}s`, 'an object that maps names to functions');
      return Object.entries(functions).map(([name, given]) => {
        const described = typeof given === 'function' ? { run: given } : given;
        check(
          typeof described?.run === 'function',
          `${kind}s.${name}`,
          'a function or { run, params, summary }',
        );
        const { params, summary } = described;
        const areNames = Array.isArray(params) && params.every((each) => /^\*{0,2}[a-z_]\w*$/i.test(each));
        check(!params || areNames, `${kind}s.${name}.params`, 'an array of names');
        const info = { kind, name, collection, params, summary };
        const declaration = declare(info, described, locate);
        const entry = new Entry(() => declaration);
        registry.add(kind, name, entry);
        if (collection) registry.add(kind, `${collection}.${name}`, entry);
        return info;
      });
    });
  });
}
