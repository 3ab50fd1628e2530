import { hasCustomPlugins, wordsIn } from './controller.js';
import { loadUnnamedChunks, whenLoaded } from './core/on-demand.js';
import { defaultDialect, dialectNamed } from './dialects/index.js';
import { customPlugins } from './on-demand.js';
import type { Controller } from './runtime/context.js';
import type { DialectRules } from './runtime/dialect.js';
import type { Registry } from './runtime/registry.js';
import type { RunOptions } from './types.js';

/**
 * Loads what a compiled template's `render` may need, as it cannot wait. From a disk that is everything. Over a network it is
 * the plugins whose names occur in what is given now, as a later variable rarely names another.
 */
export async function preload(
  registryOf: (rules: DialectRules) => Registry,
  template: string,
  controller: Controller,
  { vars, dialect }: RunOptions,
): Promise<void> {
  const rules = (await whenLoaded(() => dialectNamed(dialect))) ?? defaultDialect;
  const registry = registryOf(rules);
  const given = `${template} ${typeof vars === 'string' ? vars : ''}`;
  let packs = registry.missingPacks();
  if (packs.length > 0 && 'location' in globalThis) {
    const words = wordsIn([given, ...controller.files.values()].join(' '));
    packs = packs.filter(({ names }) => names.some((name) => words.has(name)));
  }
  if (packs.length > 0) await Promise.all(packs.map(({ chunk }) => chunk.load()));
  await loadUnnamedChunks();
  if (controller.python || hasCustomPlugins(controller))
    await (await customPlugins.load()).preload(controller, registry, given);
}
