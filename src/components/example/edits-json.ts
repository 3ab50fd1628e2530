import type { Edits, Layers } from '../../example/layers.js';

/** A field that a link has emptied is undefined, which JSON would drop from an object. */
export function editsAsJson({ edits, varsOwner }: Layers): string | undefined {
  const { vars } = varsOwner.edits;
  const entries = Object.entries({ ...edits, ...(vars !== undefined && { vars }) });
  return entries.length > 0 ? JSON.stringify(entries) : undefined;
}

export function editsFromJson(json = '[]'): Edits {
  return Object.fromEntries(
    (JSON.parse(json) as [string, unknown][]).map(([name, value]) => [name, value ?? undefined]),
  );
}
