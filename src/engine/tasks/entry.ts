import { nested } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import type { Place, Source } from '../core/source.js';
import { loadWithPlaces, placeOfKey } from '../inventory/places.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { DeferredVault } from '../runtime/vault.js';

/** A string of a playbook as it is written, whether or not it holds a template. */
export function written(value: Value): Value {
  return value instanceof DeferredJinja ? value.source.text : value;
}

function withWrittenTemplates(value: Value): Value {
  if (Array.isArray(value)) return nested(() => value.map(withWrittenTemplates));
  if (value instanceof Dict)
    return nested(
      () => new Dict(value.peekEntries().map(([key, item]) => [key, withWrittenTemplates(item)])),
    );
  return value instanceof DeferredVault ? '!vault …' : written(value);
}

/** The `repr()` of data with its templates as they are written, and its vaults closed. */
export function writtenRepr(value: Value): string {
  return repr(withWrittenTemplates(value));
}

/** A mapping of a playbook, such as a play, a block or a task, which knows where its keys are. */
export class Entry {
  constructor(
    readonly data: Dict,
    /** Where it is said to be if its keys have no place. */
    private readonly fallback: Place,
  ) {}

  /** The plays or tasks of a text. With `mayBeOne`, a single mapping counts as a list of one. */
  static load(source: Source, mayBeOne = false): Entry[] {
    try {
      const data = loadWithPlaces(source);
      // A dash with no ordinary space after it starts a key, and not the list that was meant.
      const isOne = mayBeOne && data instanceof Dict && !toStr(data.keys()[0] ?? '').startsWith('-');
      const tasks = isOne ? [data] : data;
      return new Entry(Dict.of({ tasks }), { source, offset: 0 }).entries('tasks');
    } catch (error) {
      if (!(error instanceof Fault) || error.kind !== 'vars') throw error;
      throw error.with({ kind: 'syntax' });
    }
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
    return placeOfKey(this.data, key) ?? this.fallback;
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
    throw new Fault('invalid-task', message, hint, this.placeOf(key));
  }

  /** The mapping under a key, which is empty if the key is absent. */
  mapping(key: string): Entry {
    const value = this.get(key) ?? new Dict();
    if (!(value instanceof Dict)) this.refuse(key, `'${key}' must be a mapping, not a ${typeName(value)}.`);
    return new Entry(value, this.placeOf(key));
  }

  /** The list of mappings under a key, without its empty items. */
  entries(key: string): Entry[] {
    const given = this.get(key) ?? [];
    const value = Array.isArray(given) && given.filter((item) => item !== null);
    if (!value || !value.every((item) => item instanceof Dict)) {
      this.refuse(key, `'${key}' must be a list of mappings.`, "Start each with a dash, as in '- debug:'.");
    }
    return value.map((item) => new Entry(item, this.placeOf(key)));
  }
}
