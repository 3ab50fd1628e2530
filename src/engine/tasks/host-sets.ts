import type { Host } from '../inventory/inventory.js';

/** The hosts that are noted under a key. The set is made on first use. */
export function setAt<Key>(sets: Map<Key, Set<Host>>, key: Key): Set<Host> {
  if (!sets.has(key)) sets.set(key, new Set());
  return sets.get(key) as Set<Host>;
}
