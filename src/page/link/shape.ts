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

export interface Call {
  name: string;
  args: Shape[];
  keywords: Map<string, Shape>;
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
  /** Of a sum, a product or the like. */
  operands?: Shape[];
  /** Of a text of JSON: the value that it was made from. */
  encodes?: Shape;
  /** Of a text that is read as JSON or YAML: what is read from it. */
  decoded?: Shape;
  literal?: Json;
  /** A value that makes a comparison true. */
  wanted?: Json;
  /** The last of the values that it is compared with. */
  lastCompared?: Json;
  /** Whether the example is about its being false, or other than `wanted`. */
  isNegated?: boolean;
  /** The tests of a task's result that it is put to, such as `failed`. */
  statuses?: string[];
  /** Of a macro: reads its body with these arguments. */
  expand?: (call: Call) => void;
  /** A regular expression that it is matched with. */
  pattern?: string;
  use?: PluginUse;
  /** A name that says what it is better than its own does. */
  meaning?: string;
  type?: 'number' | 'text' | 'empty';
  isCondition = false;
  /** Whether the example asks if it is there at all. */
  isOptional = false;
  isCalled = false;
  /** Whether no plain data would do, as for an object with methods of its own. */
  isOpaque = false;
  /** The module whose result it is. */
  registeredBy?: { module: string; isLoop: boolean; isCommand: boolean; command?: string };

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
}

export function listOf(item: Shape): Shape {
  return Object.assign(new Shape(), { item });
}
