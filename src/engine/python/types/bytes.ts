import { reserveString } from '../../core/budget.js';
import { OnDemand } from '../../core/on-demand.js';
import { equals } from '../ops/compare.js';
import { escapeCodePoint, repr } from '../ops/repr.js';
import { getSlice, itemAt } from '../ops/subscript.js';
import { compareStrings, replaceEach } from './str.js';
import { PyObject, contentHash } from './value.js';
import type { BinaryOperator, Hash, Value } from './value.js';

const methods = new OnDemand(() => import('./bytes-methods.js'));

const MOST_ARGUMENTS = 4096;

/** Python's bytes, held as a string of the code points 0 to 255 so that str's algorithms serve. */
export class Bytes extends PyObject {
  constructor(readonly latin1: string) {
    super();
  }

  static from(data: Uint8Array): Bytes {
    reserveString(data.length);
    const pieces: string[] = [];
    for (let at = 0; at < data.length; at += MOST_ARGUMENTS)
      pieces.push(String.fromCharCode(...data.subarray(at, at + MOST_ARGUMENTS)));
    return new Bytes(pieces.join(''));
  }

  get data(): Uint8Array {
    reserveString(this.latin1.length);
    const data = new Uint8Array(this.latin1.length);
    for (let at = 0; at < data.length; at++) data[at] = this.latin1.charCodeAt(at);
    return data;
  }

  get typeName(): string {
    return 'bytes';
  }

  override attribute(name: string): Value | undefined {
    return methods.get().bytesAttribute(this, name);
  }

  override repr(): string {
    return `b${replaceEach(repr(this.latin1), /[^ -~]/g, escapeCodePoint)}`;
  }

  override equals(other: Value): boolean {
    return other instanceof Bytes && equals(other.latin1, this.latin1);
  }

  override hash(): Hash {
    reserveString(this.latin1.length);
    return contentHash('bytes', this.latin1);
  }

  override compare(other: Value): number | undefined {
    return other instanceof Bytes ? compareStrings(this.latin1, other.latin1) : undefined;
  }

  override length(): number {
    return this.latin1.length;
  }

  override *iterate(): Iterable<Value> {
    for (const byte of this.data) yield BigInt(byte);
  }

  override contains(item: Value): boolean {
    return methods.get().bytesContain(this, item);
  }

  override item(key: Value): Value | undefined {
    const character = itemAt(this.latin1, key);
    return character === undefined ? undefined : BigInt(character.charCodeAt(0));
  }

  override slice(start: Value, stop: Value, stride: Value): Value {
    return new Bytes(getSlice(this.latin1, start, stop, stride) as string);
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    return methods.get().operateOnBytes(this, operator, other, reflected);
  }

  override toPlain(): Uint8Array {
    return this.data;
  }
}
