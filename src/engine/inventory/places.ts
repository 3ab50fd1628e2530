// Where the keys of loaded mappings are written, for errors and for `explain`.
import type { Place, Source } from '../core/source.js';
import type { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { checkKeys } from '../runtime/variables/key-warnings.js';
import { loadData } from '../runtime/variables/load.js';
import type { Warnings } from '../runtime/warnings.js';

const places = new WeakMap<Dict, Map<Value, Place>>();

export function setPlaceOfKey(mapping: Dict, key: Value, place: Place | undefined): void {
  if (place) places.set(mapping, (places.get(mapping) ?? new Map<Value, Place>()).set(key, place));
}

export function placeOfKey(mapping: Dict, key: Value): Place | undefined {
  return places.get(mapping)?.get(key);
}

/** Loads YAML or JSON and notes where each key is. With `warnings`, it warns of keys that look mistyped. */
export function loadWithPlaces(source: Source, warnings?: Warnings): Value {
  const check = warnings && checkKeys(warnings);
  return loadData(source, (mapping, key, place, isRepeated) => {
    setPlaceOfKey(mapping, key, place);
    check?.(mapping, key, place, isRepeated);
  });
}
