import { Fault } from '../core/errors.js';
import type { Place, Source } from '../core/source.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { loadData } from '../runtime/variables/load.js';

type KeyPlaces = WeakMap<Dict, Map<Value, Place>>;

/** A string of a playbook as it is written, whether or not it holds a template. */
export function written(value: Value): Value {
  return value instanceof DeferredJinja ? value.source.text : value;
}

/** A mapping of a playbook, such as a play, a block or a task, which knows where its keys are. */
export class Entry {
  private constructor(
    readonly data: Dict,
    private readonly places: KeyPlaces,
    private readonly fallback: Place,
  ) {}

  /** The plays or tasks of a text. */
  static load(source: Source): Entry[] {
    const places: KeyPlaces = new WeakMap();
    try {
      const data = loadData(source, (mapping, key, place) => {
        places.set(mapping, (places.get(mapping) ?? new Map<Value, Place>()).set(key, place));
      });
      return new Entry(Dict.of({ tasks: data }), places, { source, offset: 0 }).entries('tasks');
    } catch (error) {
      if (!(error instanceof Fault) || error.kind !== 'vars') throw error;
      throw error.with({ kind: 'syntax' });
    }
  }

  /** The play around a bare list of tasks. */
  static blank(source: Source): Entry {
    return new Entry(new Dict(), new WeakMap(), { source, offset: 0 });
  }

  keys(): string[] {
    return this.data.keys().map(toStr);
  }

  /** The value of a key, which is None if the key is absent. */
  get(key: string): Value {
    return this.data.peek(key) ?? null;
  }

  /** A value that may be one item or a list of them. */
  list(key: string): Value[] {
    const value = this.get(key);
    return Array.isArray(value) ? value : value === null ? [] : [value];
  }

  placeOf(key = this.keys()[0]): Place {
    return this.places.get(this.data)?.get(key) ?? this.fallback;
  }

  /** A string under `key` as a text that errors can point into. */
  sourceOf(key: string, value: Value): Source {
    if (value instanceof DeferredJinja) return value.source;
    const { source, offset } = this.placeOf(key);
    const text = toStr(value);
    // Only keys have a place, and the text is the first of its kind after its key.
    const found = source.text.indexOf(text, offset + key.length);
    return { name: source.name, text, within: { source, offset: found < 0 ? offset : found } };
  }

  refuse(key: string | undefined, message: string, hint?: string): never {
    throw new Fault('syntax-error', message, hint, this.placeOf(key));
  }

  /** The mapping under a key, which is empty if the key is absent. */
  mapping(key: string): Entry {
    const value = this.get(key) ?? new Dict();
    if (!(value instanceof Dict)) this.refuse(key, `'${key}' must be a mapping, not a ${typeName(value)}.`);
    return new Entry(value, this.places, this.placeOf(key));
  }

  /** The list of mappings under a key, without its empty items. */
  entries(key: string): Entry[] {
    const given = this.get(key) ?? [];
    const value = Array.isArray(given) && given.filter((item) => item !== null);
    if (!value || !value.every((item) => item instanceof Dict)) {
      this.refuse(key, `'${key}' must be a list of mappings.`, "Start each with a dash, as in '- debug:'.");
    }
    return value.map((item) => new Entry(item, this.places, this.placeOf(key)));
  }
}
