import type { PageReading } from '../page/types.js';

/** Of the options that a block is given, those that allow a page's own plugins. */
type Allowed = { python?: unknown; javascript?: unknown };

/**
 * The blocks that get elements: those with a result, those that they take something from, and plugins in a language
 * that the site allows. `optionsOf` gives nothing for a block that is not selected.
 */
export function liveBlocks(
  { sections, examples }: PageReading,
  optionsOf: (block: number) => Allowed | undefined,
): Set<number> {
  const isAllowed = (at: number) => {
    const { block, plugin } = sections[at];
    const options = optionsOf(block);
    return options !== undefined && (!plugin || (options[plugin.language] ?? 'false') !== 'false');
  };
  const wanted = sections.flatMap(({ parts, plugin }, at) => {
    const isExample = parts.some(({ hasResult }) => hasResult);
    return (isExample || plugin) && isAllowed(at)
      ? [at, ...examples[at].sources.flatMap(({ section }) => section ?? [])]
      : [];
  });
  return new Set(wanted.filter(isAllowed).map((at) => sections[at].block));
}
