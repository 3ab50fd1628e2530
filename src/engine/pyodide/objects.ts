// Objects that stay in Python, as a template sees them.
import { Dict } from '../python/types/dict.js';
import { Tuple } from '../python/types/tuple.js';
import { PyObject, contentHash } from '../python/types/value.js';
import type { BinaryOperator, Hash, Value } from '../python/types/value.js';

/** Has Python do something: see main.py. */
export type Ask = (request: string, ...args: Value[]) => Value;

/** The number by which Python knows each. */
export const handles = new WeakMap<PyObject, Value>();

/** Python gives an answer that may not exist as a list of one or none. */
function optional(answer: Value): Value | undefined {
  return (answer as Value[])[0];
}

/** An object of a type that the engine lacks, such as a Decimal. As in Ansible, it can be used but not stored. */
export class PythonObject extends PyObject {
  constructor(
    private readonly ask: Ask,
    private readonly type: string,
    [isSized, isIterable, isCallable]: Value[],
  ) {
    super();
    if (isSized) this.length = () => Number(ask('len', this));
    if (isIterable) this.iterate = () => ask('items', this) as Value[];
    if (isCallable) this.call = (args, keywords) => ask('call', this, [...args], new Dict(keywords));
  }

  get typeName(): string {
    return this.type;
  }

  override repr(): string {
    return this.ask('repr', this) as string;
  }

  override str(): string {
    return this.ask('str', this) as string;
  }

  override format(spec: string): string {
    return this.ask('format', this, spec) as string;
  }

  override truthy(): boolean {
    return this.ask('bool', this) as boolean;
  }

  override equals(other: Value): boolean {
    return this.ask('equals', this, other) as boolean;
  }

  override hash(): Hash {
    return contentHash(this.type, `${this.ask('hash', this)} ${this.repr()}`);
  }

  override compare(other: Value): number | undefined {
    const order = optional(this.ask('compare', this, other));
    return order === undefined ? undefined : Number(order);
  }

  override contains(item: Value): boolean {
    return this.ask('contains', this, item) as boolean;
  }

  override item(key: Value): Value | undefined {
    return optional(this.ask('item', this, key));
  }

  override attribute(name: string): Value | undefined {
    return optional(this.ask('attribute', this, name));
  }

  override toNumber(how: string, ...args: Value[]): Value | undefined {
    return optional(this.ask('number', how, this, ...args));
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    return optional(this.ask('operate', operator, ...(reflected ? [other, this] : [this, other])));
  }

  override unary(operator: '-' | '+' | 'abs'): Value {
    return this.ask('unary', operator, this);
  }
}

/** A mapping other than a plain dict, such as a Counter. It is stored as a dict. */
export class PythonMapping extends Dict {
  constructor(
    private readonly ask: Ask,
    private readonly type: string,
    entries: [Value, Value][],
  ) {
    super(entries);
  }

  override get typeName(): string {
    return this.type;
  }

  override repr(): string {
    return handles.has(this) ? (this.ask('repr', this) as string) : super.repr();
  }

  override attribute(name: string): Value | undefined {
    return handles.has(this) ? optional(this.ask('attribute', this, name)) : undefined;
  }

  /** A defaultdict or a Counter has a value for every key. */
  override item(key: Value): Value | undefined {
    const own = super.item(key);
    return own === undefined && handles.has(this) ? optional(this.ask('item', this, key)) : own;
  }

  /** Once the template changes it, it is no longer the one that Python has. */
  override set(key: Value, value: Value): this {
    handles.delete(this);
    return super.set(key, value);
  }

  override delete(key: Value): boolean {
    handles.delete(this);
    return super.delete(key);
  }
}

/** A named tuple, a deque, a frozenset or their like. It is stored as a list. */
export class PythonCollection extends Tuple {
  constructor(
    private readonly ask: Ask,
    private readonly type: string,
    items: Value[],
  ) {
    super(items);
  }

  override get typeName(): string {
    return this.type;
  }

  override repr(): string {
    return this.ask('repr', this) as string;
  }

  override attribute(name: string): Value | undefined {
    return optional(this.ask('attribute', this, name));
  }
}
