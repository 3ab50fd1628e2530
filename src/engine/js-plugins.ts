import { OnDemand } from './core/on-demand.js';
import type { Locator } from './js-plugin-call.js';
import { Entry } from './runtime/registry.js';
import type { Registry } from './runtime/registry.js';
import type { Plugin, PluginInfo } from './types.js';

const KINDS = ['filter', 'test', 'lookup'] as const;

const calling = new OnDemand(() => import('./js-plugin-call.js'));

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
        const entry = new Entry(() => calling.get().declare(info, described, locate));
        registry.add(kind, name, entry);
        if (collection) registry.add(kind, `${collection}.${name}`, entry);
        return info;
      });
    });
  });
}
