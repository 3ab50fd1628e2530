import { nested } from '../core/budget.js';
import { Fault, endsRun } from '../core/errors.js';
import { positionOf } from '../core/source.js';
import type { Place, Source } from '../core/source.js';
import { loadWithPlaces, nodeUnder, placeOfKey } from '../inventory/places.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { DeferredVault } from '../runtime/vault.js';
import type { YamlNode } from '../yaml/compose.js';
import { TIGHT_DASH } from './slips.js';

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

/** Where a text stands among a key's value, that value's items, or their items, with the key just above it. */
function findText(
  node: YamlNode,
  text: string,
  key: string,
  depth = 2,
): { offset: number; key: string } | undefined {
  if (node.kind === 'str') return node.text === text ? { offset: node.offset, key } : undefined;
  const isMapping = node.kind === 'map';
  for (let at = Number(isMapping); depth > 0 && at < node.items.length; at += isMapping ? 2 : 1) {
    const found = findText(node.items[at], text, isMapping ? node.items[at - 1].text : key, depth - 1);
    if (found) return found;
  }
  return undefined;
}

/** The line on which a node ends, or 0 if it is empty. An alias counts as the node that it names, which is above. */
function lastLineOf({ kind, text, offset, items }: YamlNode, source: Source): number {
  if (!text) return Math.max(0, ...items.slice(-2).map((item) => nested(() => lastLineOf(item, source))));
  if (kind !== 'str') return positionOf({ source, offset: offset + text.length - 1 }).line;
  const scalar = { name: source.name, text, within: { source, offset } };
  return positionOf({ source: scalar, offset: Math.max(0, text.trimEnd().length - 1) }).line;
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
      if (!(error instanceof Fault) || endsRun(error)) throw error;
      const offset = source.text.search(TIGHT_DASH);
      if (offset >= 0 && offset <= (error.place?.offset ?? 0))
        throw new Fault('invalid-task', 'A space must follow this dash.', "Write '- name:', not '-name:'.", {
          source,
          offset,
        });
      if (error.kind !== 'vars') throw error;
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
    const node = nodeUnder(this.data, key);
    const found = node && findText(node, text, key);
    // Any other text, such as a part of a scalar, is taken to be the first of its kind after the key.
    const at = found?.offset ?? source.text.indexOf(text, offset + key.length);
    return {
      name: source.name,
      text,
      within: { source, offset: at < 0 ? offset : at },
      key: found?.key ?? key,
    };
  }

  /** The lines on which it starts and ends. */
  get lines(): { source: string; line: number; lastLine: number } {
    const { source, line } = positionOf(this.placeOf());
    let lastLine = line;
    for (const key of this.keys()) {
      const [place, node] = [this.placeOf(key), nodeUnder(this.data, key)];
      lastLine = Math.max(lastLine, positionOf(place).line, node ? lastLineOf(node, place.source) : 0);
    }
    return { source, line, lastLine };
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
