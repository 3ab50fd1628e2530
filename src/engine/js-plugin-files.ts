// Plugins in JavaScript that are among an example's files, such as filter_plugins/names.js.
import { PLUGIN_FILE, wordsIn } from './controller.js';
import { Fault } from './core/errors.js';
import { NotLoaded } from './core/on-demand.js';
import type { Place, Source } from './core/source.js';
import { addPlugins } from './js-plugins.js';
import { importAtRunTime, isNode } from './pyodide/host.js';
import type { Controller } from './runtime/context.js';
import type { PluginKind } from './runtime/plugin.js';
import { Registry } from './runtime/registry.js';
import type { Session } from './runtime/session.js';
import type { Plugin, PluginInfo } from './types.js';

/** Milliseconds for a file's top level to run. */
const LOADING_TIME = 5000;
const REMEMBERED_FILES = 200;
const HOW_TO_TURN_ON = 'The page allows it with the engine option javascript: true.';

/** A file that has been imported, and the URL that stack traces know it by. */
interface Imported {
  plugin: Plugin;
  url: string;
}

/** By name and text. The oldest are dropped, as each keystroke in a file makes another. */
const outcomes = new Map<string, Imported | Fault>();
const keyOf = ({ name, text }: Source): string => `${name}\n${text}`;

function sourcesIn({ files }: Controller): Source[] {
  const names = [...files.keys()].filter((name) => PLUGIN_FILE.test(name) && name.endsWith('js')).sort();
  return names.map((name) => ({ name, text: files.get(name) as string, isPluginCode: true }));
}

/** The innermost place of an error's stack that is in the file. */
function thrownAt(error: unknown, source: Source, url: string): Place | undefined {
  const [, after = ''] = String((error as Error | undefined)?.stack).split(`${url}:`, 2);
  const [, line, column] = /^(\d+):(\d+)/.exec(after)?.map(Number) ?? [];
  if (!line) return undefined;
  const before = source.text.split('\n', line - 1).reduce((length, each) => length + each.length + 1, 0);
  return { source, offset: before + column - 1 };
}

/** `import()` does not say where a syntax error is, so a parser is fetched to find it. */
async function syntaxErrorAt(source: Source): Promise<Place | undefined> {
  try {
    (await import('acorn')).parse(source.text, { ecmaVersion: 'latest', sourceType: 'module' });
    return undefined;
  } catch (error) {
    const { pos } = error as { pos?: number };
    return pos === undefined ? undefined : { source, offset: pos };
  }
}

async function importFile(source: Source): Promise<Imported | Fault> {
  const url = isNode
    ? `data:text/javascript,${encodeURIComponent(source.text.replace(/\p{Surrogate}/gu, '\ufffd'))}`
    : URL.createObjectURL(new Blob([source.text], { type: 'text/javascript' }));
  try {
    const { default: plugin } = await importAtRunTime<{ default?: Plugin }>(url);
    if (!plugin) throw new TypeError('The file must have a default export, such as { filters: { … } }.');
    // This throws for a plugin of the wrong shape.
    addPlugins(new Registry(() => new Fault('internal', '')), [plugin]);
    return { plugin, url };
  } catch (error) {
    const place =
      thrownAt(error, source, url) ??
      (error instanceof SyntaxError ? await syntaxErrorAt(source) : undefined);
    const hint = place || isNode ? undefined : 'A Content-Security-Policy must allow blob: in script-src.';
    const message = `${source.name} did not load: ${String(error).replaceAll(url, source.name)}`;
    return new Fault('plugin-not-loaded', message, hint, place ?? { source, offset: 0 });
  } finally {
    if (!isNode) URL.revokeObjectURL(url);
  }
}

/** Throws NotLoaded until the file has been imported. */
function outcomeOf(source: Source): Imported | Fault {
  const known = outcomes.get(keyOf(source));
  if (known) return known;
  throw new NotLoaded(async (onProgress) => {
    // The file's top level may never return, and only another thread can stop it.
    onProgress?.({ state: 'evaluating', timeLeft: LOADING_TIME });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const message = `${source.name} did not load within ${LOADING_TIME} ms.`;
    const overdue = new Promise<Fault>((resolve) => {
      timer = setTimeout(
        resolve,
        LOADING_TIME,
        new Fault('plugin-not-loaded', message, undefined, { source, offset: 0 }),
      );
    });
    outcomes.set(keyOf(source), await Promise.race([importFile(source), overdue]));
    clearTimeout(timer);
    const excess = outcomes.size - REMEMBERED_FILES;
    if (excess > 0)
      setTimeout(() => [...outcomes.keys()].slice(0, excess).forEach((key) => outcomes.delete(key)));
  });
}

/** The plugins of an evaluation's JavaScript files, before all others. Making one may throw NotLoaded. */
export class JavaScriptRegistry extends Registry {
  readonly plugins: PluginInfo[] = [];
  /** Why each file that gives no plugins gives none, and the words in it. */
  private readonly failures: [Fault, Set<string>][] = [];

  constructor({ controller, registry, warnings }: Pick<Session, 'controller' | 'registry' | 'warnings'>) {
    super((kind, name, asker) => this.explain(kind, name) ?? registry.explainer(kind, name, asker), registry);
    for (const source of sourcesIn(controller)) {
      const outcome = controller.javascript
        ? outcomeOf(source)
        : new Fault(
            'plugin-turned-off',
            `${source.name} was not run: JavaScript files are turned off.`,
            HOW_TO_TURN_ON,
          );
      if (outcome instanceof Fault) {
        warnings.add(outcome.message, outcome.hint, controller.javascript ? 'plugin-not-loaded' : undefined);
        this.failures.push([outcome, wordsIn(source.text)]);
      } else {
        this.plugins.push(
          ...addPlugins(this, [outcome.plugin], (error) => thrownAt(error, source, outcome.url)),
        );
      }
    }
  }

  private explain(kind: PluginKind, name: string): Fault | undefined {
    const [fault] = this.failures.find(([, words]) => words.has(name.split('.').at(-1) as string)) ?? [];
    // As for a file in Python, the kind is that of an unknown name.
    return fault?.with(fault.kind === 'syntax' && kind === 'lookup' ? { kind: 'runtime' } : {});
  }
}
