import type { Expression } from '../../engine/index.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The value of an expression that is written out in full. */
export function literalOf(node: Expression): Json | undefined {
  if (node.typename === 'Literal')
    return typeof node.value === 'bigint' ? Number(node.value) : (node.value as Json);
  if (node.typename === 'Unary' && node.target.typename === 'Literal') return -Number(node.target.value);
  const parts =
    node.typename === 'Dict' ? node.pairs.flat() : node.typename === 'List' ? node.items : undefined;
  const values = parts?.map(literalOf);
  if (!values?.every((value) => value !== undefined)) return undefined;
  if (node.typename === 'List') return values;
  return Object.fromEntries(values.flatMap((key, at) => (at % 2 ? [] : [[String(key), values[at + 1]]])));
}

/** A value's place in a call of a filter or a test. */
export interface PluginUse {
  /** Such as `filter unique`. */
  plugin: string;
  /** 0 is the piped value. */
  position: number;
  /** The call's arguments, by position from 1 or by keyword. Those that are not written out are undefined. */
  args: Record<string, Json | undefined>;
}

/** What some Jinja expects of a value, from all that it does with it. */
export class Shape {
  /** The attributes that are read. */
  readonly keys = new Map<string, Shape>();
  /** Of a list: any item, and the items that are read by their index. */
  item?: Shape;
  readonly indices = new Map<number, Shape>();
  /** Of a dict: any key and any value. */
  pair?: [key: Shape, value: Shape];
  /** Of a list that is written out. */
  elements?: Shape[];
  /** Of a text of JSON: the value that it was made from. */
  encodes?: Shape;
  literal?: Json;
  /** A value that makes a comparison true. */
  wanted?: Json;
  /** A regular expression that it is matched with. */
  pattern?: string;
  use?: PluginUse;
  type?: 'number' | 'text' | 'empty';
  isCondition = false;
  /** Whether the example asks if it is there at all. */
  isOptional = false;
  isCalled = false;
  /** Whether no plain data would do, as for an object with methods of its own. */
  isOpaque = false;
  /** The module whose result it is. */
  registeredBy?: { module: string; isLoop: boolean };

  constructor(public name = '') {}

  atKey(key: string): Shape {
    if (!this.keys.has(key)) this.keys.set(key, new Shape(key));
    return this.keys.get(key)!;
  }

  atIndex(index: number): Shape {
    if (!this.indices.has(index)) this.indices.set(index, new Shape());
    return this.indices.get(index)!;
  }

  at(key: Shape): Shape {
    if (typeof key.literal === 'string') return this.atKey(key.literal);
    if (typeof key.literal === 'number') return this.atIndex(key.literal);
    return (this.pair ??= [key, new Shape()])[1];
  }

  /** Follows a path such as `a.b.0`, as `map(attribute=…)` does. */
  atPath(path: Json | undefined): Shape {
    if (typeof path !== 'string' && typeof path !== 'number') return new Shape();
    const step = (shape: Shape, key: string) =>
      /^\d+$/.test(key) ? shape.atIndex(Number(key)) : shape.atKey(key);
    return String(path).split('.').reduce(step, this);
  }

  eachItem(): Shape {
    return (this.item ??= Object.assign(
      new Shape(),
      Array.isArray(this.literal) && { wanted: this.literal[0] },
    ));
  }

  asList(): this {
    this.eachItem();
    return this;
  }

  /** The list of this dict's items, each of which can be read as a pair, or by `key` and `value`. */
  asItems(): Shape {
    const [key, value] = (this.pair ??= [new Shape(), new Shape()]);
    const item = new Shape();
    item.keys.set('key', key).set('value', value);
    item.indices.set(0, key).set(1, value);
    return listOf(item);
  }

  compare(operator: string, other: Shape): void {
    const { literal } = other;
    if (operator.endsWith('in')) {
      this.wanted ??= Array.isArray(literal) ? literal[0] : undefined;
      if (this.literal !== undefined) other.eachItem().wanted ??= this.literal;
      else other.asList();
    } else if (typeof literal === 'number') {
      this.wanted ??= literal + ({ '>': 1, '<': -1 }[operator] ?? 0);
    } else if (/[<>]/.test(operator) && literal === undefined) {
      this.type = other.type = 'number';
    } else {
      this.wanted ??= literal;
      other.wanted ??= this.literal;
    }
  }

  operate(operator: string, other: Shape): void {
    const written = this.literal ?? other.literal;
    if (operator === '%' && typeof this.literal === 'string') return;
    for (const side of [this, other]) {
      if (Array.isArray(written) || this.elements || other.elements) side.asList();
      else if (operator !== '+' || typeof written === 'number') side.type ??= 'number';
      else if (typeof written === 'string') side.type ??= 'text';
    }
  }
}

export function listOf(item: Shape): Shape {
  return Object.assign(new Shape(), { item });
}
