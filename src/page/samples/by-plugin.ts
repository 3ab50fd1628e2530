// A value for a filter's or a test's argument, from the examples in the plugin's own declaration.
import { parsers } from '../../engine/index.js';
import type { Json, PluginUse } from '../link/shape.js';
import { ofCollections, ofPack } from './examples/index.generated.js';

/** The piped value under 0, and the arguments that are written out, by position or keyword. Under `$env`, its environment. */
type PluginExample = Record<string, Json>;

const examples: Record<string, PluginExample[] | undefined> = {};

/** Loads the examples for some calls, such as `filter unique`. */
export async function loadExamples(calls: Iterable<string>): Promise<void> {
  const loads = [...calls].flatMap((call) => {
    const [, kind, name] = /^(filter|test) .*?(\w+)$/.exec(call) ?? [];
    return kind ? (ofPack[parsers.packOf(kind as 'filter', name)] ?? ofCollections) : [];
  });
  for (const table of await Promise.all(loads.map((load) => load()))) Object.assign(examples, table.default);
}

const ENV = '$env';

/** The environment variables that a plugin's example needs. */
export function envByPlugin({ plugin }: PluginUse): Record<string, string> | undefined {
  return examples[plugin]?.[0]?.[ENV] as Record<string, string> | undefined;
}

/** How well an example's arguments match a call's. */
function likeness(example: PluginExample, { args }: PluginUse): number {
  const matches = Object.keys(args).map((key) => (key in example ? (example[key] === args[key] ? 2 : 1) : 0));
  const unwanted = Object.keys(example).filter((key) => key !== '0' && key !== ENV && !(key in args));
  return matches.reduce((sum: number, each) => sum + each, -unwanted.length);
}

export function valueByPlugin(use: PluginUse): Json | undefined {
  // A filter that takes any number of arguments has an example with fewer.
  const all = examples[use.plugin] ?? [];
  const position = all.some((example) => use.position in example) ? use.position : Math.min(use.position, 1);
  const fitting = all.filter((example) => position in example);
  const [example] = fitting.sort((left, right) => likeness(right, use) - likeness(left, use));
  if (!example) return undefined;
  // A separator or a key that the example names is in its input too, so the call's own takes its place there.
  let json = JSON.stringify(example[position]);
  for (const [key, own] of Object.entries(use.args)) {
    const named = example[key];
    if (typeof own !== 'string' || typeof named !== 'string' || !named) continue;
    const isText = json.startsWith('"') && /^\W+$/.test(named);
    const [from, to] = [named, own].map((text) =>
      isText ? JSON.stringify(text).slice(1, -1) : `${JSON.stringify(text)}:`,
    );
    json = json.replaceAll(from, () => to);
  }
  return JSON.parse(json);
}
