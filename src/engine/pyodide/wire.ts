// Values as JSON: a tag, then the parts that the other side builds the value from. The other half is wire.py.
import { nested, reserveList, reserveString, step } from '../core/budget.js';
import { repr } from '../python/ops/repr.js';
import { MIDNIGHT } from '../python/stdlib/datetime/calendar.js';
import { DateTime, PyDate, Time, TimeDelta, TimeZone } from '../python/stdlib/datetime/index.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { Marker } from '../python/types/marker.js';
import { Markup } from '../python/types/markup.js';
import { parseFloating } from '../python/types/numbers.js';
import { Range } from '../python/types/range.js';
import { PySet } from '../python/types/set.js';
import { StrSubclass } from '../python/types/str.js';
import { Tuple } from '../python/types/tuple.js';
import type { PyObject, Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { PythonCollection, PythonMapping, PythonObject, handles } from './objects.js';
import type { Ask } from './objects.js';

type Data = null | boolean | number | string | Data[];
type Parts = [tag: string, ...parts: Value[]];

/** What the two sides hold of each other's during one evaluation. */
export interface Bridge {
  ask: Ask;
  /** Our objects that Python refers to by their index here. */
  sharedObjects: PyObject[];
}

/** The types that stay here, as their values are evaluated only when they are read. */
const HOST_VARIABLES = ['HostVars', 'HostVarsVars'];

function pairs(members: Value[]): [Value, Value][] {
  return Array.from({ length: members.length / 2 }, (_, at) => [members[2 * at], members[2 * at + 1]]);
}

function dayOf(parts: Value[]): { year: number; month: number; day: number } {
  const [year, month, day] = parts.map(Number);
  return { year, month, day };
}

function timeOf(parts: Value[]): typeof MIDNIGHT {
  const [hour, minute, second, microsecond] = parts.slice(-5, -1).map(Number);
  return { hour, minute, second, microsecond };
}

const zoneOf = (parts: Value[]): TimeZone | null => parts.at(-1) as TimeZone | null;

const BUILDERS: Record<string, (parts: Value[], bridge: Bridge) => Value> = {
  int([digits]) {
    const size = BigInt(`0x${String(digits).replace('-', '')}`);
    return String(digits).startsWith('-') ? -size : size;
  },
  float: ([text]) => parseFloating(text as string) as number,
  bytes: ([text]) => new Bytes(text as string),
  markup: ([text]) => new Markup(text as string),
  list: (items) => items,
  tuple: (items) => new Tuple(items),
  set: (items) => new PySet(items),
  dict: (members) => new Dict(pairs(members)),
  range: (bounds) => new Range(...(bounds as [bigint, bigint, bigint])),
  template: ([text]) => new DeferredJinja({ name: 'vars', text: text as string }),
  date: (parts) => new PyDate(dayOf(parts)),
  datetime: ([fold, ...parts]) =>
    new DateTime({ ...dayOf(parts.slice(0, 3)), ...timeOf(parts) }, zoneOf(parts), Number(fold)),
  time: ([fold, ...parts]) => new Time(timeOf(parts), zoneOf(parts), Number(fold)),
  timedelta: ([total]) => new TimeDelta(total as bigint),
  timezone: ([offset, name]) =>
    new TimeZone((offset as TimeDelta).total, name === null ? undefined : () => name as string),
  engine: ([handle], { sharedObjects }) => sharedObjects[Number(handle)],
  mapping: ([handle, type, ...members], { ask }) =>
    withHandle(new PythonMapping(ask, type as string, pairs(members)), handle),
  collection: ([handle, type, ...items], { ask }) =>
    withHandle(new PythonCollection(ask, type as string, items), handle),
  python: ([handle, type, ...abilities], { ask }) =>
    withHandle(new PythonObject(ask, type as string, abilities), handle),
};

function withHandle(object: PyObject, handle: Value): PyObject {
  handles.set(object, handle);
  return object;
}

function takeApart(value: bigint | number | Value[] | PyObject, { sharedObjects }: Bridge): Parts {
  if (typeof value === 'bigint') return ['int', value.toString(16)];
  if (typeof value === 'number') return ['float', repr(value)];
  if (Array.isArray(value)) return ['list', ...value];
  if (handles.has(value)) return ['python', handles.get(value) as Value];
  if (HOST_VARIABLES.includes(value.typeName))
    return ['hostvars', value.typeName, BigInt(sharedObjects.push(value) - 1)];
  if (value instanceof Dict) return ['dict', ...value.peekEntries().flat()];
  if (value instanceof Tuple) return ['tuple', ...value.items];
  if (value instanceof PySet) return ['set', ...value.values()];
  if (value instanceof Bytes) return ['bytes', value.latin1];
  if (value instanceof Markup) return ['markup', value.text];
  if (value instanceof DeferredJinja) return ['template', value.source.text];
  if (value instanceof Range)
    return ['range', ...['start', 'stop', 'step'].map((name) => value.attribute(name) as Value)];
  if (value instanceof TimeDelta) return ['timedelta', value.total];
  if (value instanceof TimeZone) return ['timezone', new TimeDelta(value.offset), value.named?.() ?? null];
  if (value instanceof PyDate || value instanceof DateTime || value instanceof Time) {
    const { year, month, day, hour, minute, second, microsecond } = value.wall;
    const date = value instanceof Time ? [] : [year, month, day];
    if (value instanceof PyDate) return ['date', ...date.map(BigInt)];
    return [
      value.typeName,
      ...[value.fold, ...date, hour, minute, second, microsecond].map(BigInt),
      value.tzinfo,
    ];
  }
  return [value instanceof Marker ? 'marker' : 'engine', BigInt(sharedObjects.push(value) - 1)];
}

/** One request and its reply. A list or dict that went out comes back as itself. */
export class Wire {
  private readonly sent: Value[] = [];
  private readonly numbers = new Map<Value, number>();

  constructor(private readonly bridge: Bridge) {}

  write(value: Value): string {
    return JSON.stringify(this.encode(value));
  }

  read(json: string): Value[] {
    return this.decode(JSON.parse(json)) as Value[];
  }

  private encode(value: Value): Data {
    step();
    if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
    if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
    if (value instanceof StrSubclass && !(value instanceof Markup)) return value.text;
    const number = this.numbers.get(value);
    if (number !== undefined) return ['same', number];
    const [tag, ...parts] = takeApart(value, this.bridge);
    if (tag === 'list' || tag === 'dict') this.numbers.set(value, this.sent.push(value) - 1);
    return nested(() => [tag, ...parts.map((part) => this.encode(part))]);
  }

  private decode(data: Data): Value {
    if (typeof data === 'string') reserveString(data.length);
    if (!Array.isArray(data)) return typeof data === 'number' ? BigInt(data) : data;
    const [tag, ...parts] = data;
    if (tag === 'same') return this.sent[parts[0] as number];
    reserveList(tag === 'dict' ? parts.length / 2 : parts.length);
    return nested(() =>
      BUILDERS[tag as string](
        parts.map((part) => this.decode(part)),
        this.bridge,
      ),
    );
  }
}

/** Does to a list or dict what Python did to its copy. `members` are the items, or keys and values in turn. */
export function refill(container: Value[] | Dict, members: Value[]): void {
  if (container instanceof Dict) {
    container.clear();
    for (const [key, value] of pairs(members)) container.set(key, value);
  } else {
    container.length = 0;
    for (const item of members) container.push(item);
  }
}
