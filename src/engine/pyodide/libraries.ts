// The real libraries that plugins may import. scripts/vendor-python.py packs them, and each is a chunk of its own.
import { OnDemand } from '../core/on-demand.js';
import { unpack } from './archive.js';
import type { Files } from './archive.js';
import { archives } from './sources.generated.js';

function onDemand(load: () => Promise<{ default: string }>): OnDemand<Files> {
  const read = async (): Promise<Files> =>
    unpack(Uint8Array.from(atob((await load()).default), (character) => character.charCodeAt(0)));
  return new OnDemand(read, true);
}

export const libraries = new Map(Object.entries(archives).map(([name, load]) => [name, onDemand(load)]));
