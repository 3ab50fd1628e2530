// Where the keys of loaded mappings are written, for errors and for `explain`.
import type { Place, Source } from '../core/source.js';
import type { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { checkKeys } from '../runtime/variables/key-warnings.js';
import { loadData } from '../runtime/variables/load.js';
import type { Warnings } from '../runtime/warnings.js';
import type { YamlNode } from '../yaml/compose.js';

const places = new WeakMap<Dict, Map<Value, Place>>();
/** By the place of its key. */
const valueNodes = new WeakMap<Place, YamlNode>();

export function setPlaceOfKey(mapping: Dict, key: Value, place: Place | undefined): void {
  if (place) places.set(mapping, (places.get(mapping) ?? new Map<Value, Place>()).set(key, place));
}

export function placeOfKey(mapping: Dict, key: Value): Place | undefined {
  return places.get(mapping)?.get(key);
}

/** Sets each key of `other` in `mapping`, where it has the place that it has in `other`. */
export function mergeWithPlaces(mapping: Dict, other: Dict): Dict {
  for (const [key, value] of other.peekEntries()) {
    places.get(mapping)?.delete(key);
    setPlaceOfKey(mapping.set(key, value), key, placeOfKey(other, key));
  }
  return mapping;
}

/** Gives each key of a mapping a place. */
export function withPlaces(mapping: Dict, placeOf: (key: Value) => Place | undefined): Dict {
  for (const key of mapping.keys()) setPlaceOfKey(mapping, key, placeOf(key));
  return mapping;
}

/** How a key's value is written, if that is in YAML. */
export function nodeUnder(mapping: Dict, key: Value): YamlNode | undefined {
  const place = placeOfKey(mapping, key);
  return place && valueNodes.get(place);
}

/** Loads YAML or JSON and notes where each key is. With `warnings`, it warns of keys that look mistyped. */
export function loadWithPlaces(source: Source, warnings?: Warnings): Value {
  const check = warnings && checkKeys(warnings);
  return loadData(source, (mapping, key, place, isRepeated, node) => {
    if (node) valueNodes.set(place, node);
    setPlaceOfKey(mapping, key, place);
    check?.(mapping, key, place, isRepeated);
  });
}
