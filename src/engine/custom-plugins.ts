// Plugins that come from an example's files or from supplied collections. Most pages never load this.
import { wordsIn } from './controller.js';
import { whenLoaded } from './core/on-demand.js';
import { JavaScriptRegistry } from './js-plugin-files.js';
import { interpreterFor } from './pyodide/index.js';
import { PythonRegistry } from './pyodide/registry.js';
import type { Controller } from './runtime/context.js';
import type { Registry } from './runtime/registry.js';
import type { Session } from './runtime/session.js';
import { Warnings } from './runtime/warnings.js';
import type { PluginInfo } from './types.js';

/** The session's registry with these plugins in front. It may throw NotLoaded. */
export function registryFor(session: Session): PythonRegistry {
  return new PythonRegistry({ ...session, registry: new JavaScriptRegistry(session) });
}

export async function describe(controller: Controller, registry: Registry): Promise<PluginInfo[]> {
  const { describePython } = await import('./pyodide/describe.js');
  return whenLoaded(() => [
    ...new JavaScriptRegistry({ controller, registry, warnings: new Warnings() }).plugins,
    ...describePython(controller),
  ]);
}

/** Ahead of a synchronous render, loads the plugin files, and starts Python if these texts may need it. */
export async function preload(controller: Controller, registry: Registry, given: string): Promise<void> {
  const others = [...controller.files].filter(([name]) => !name.endsWith('.py'));
  const text = [given, ...others.map(([, each]) => each)].join(' ');
  const words = wordsIn(text);
  const session = {
    controller,
    registry,
    warnings: new Warnings(),
    steps: undefined,
    options: {},
    details: {},
  };
  const called = Array.from(text.matchAll(/(?:\||\bis(?:\s+not)?\s)\s*([\w.]+)/g), ([, name]) => name);
  if (!(await whenLoaded(() => registryFor(session).isNeededBy(words, called))) && !words.has('jc')) return;
  await (await whenLoaded(() => interpreterFor(controller, 'A plugin'))).preload();
}
