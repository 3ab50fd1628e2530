// JSON Patch (RFC 6902) and JSON Pointer (RFC 6901).
import {
  Dict,
  attempt,
  dict,
  equals,
  failWith,
  nested,
  repr,
  sequenceItems,
  step,
  str,
  toList,
  valueError,
} from '../../kit.js';
import type { Value } from '../../kit.js';
import { option } from '../../shared/lookup-options.js';

const operationName = option.choice('add', 'copy', 'move', 'remove', 'replace', 'test');
const ITEMS_SHIFTED_PER_STEP = 1000;

function deepCopy(value: Value): Value {
  if (Array.isArray(value)) return nested(() => toList(value).map(deepCopy));
  return value instanceof Dict
    ? nested(() => new Dict(value.entries().map(([key, item]) => [key, deepCopy(item)])))
    : value;
}

/** As `==`, except that a boolean is no number, and a tuple is a list. */
function sameJson(left: Value, right: Value): boolean {
  if (left instanceof Dict && right instanceof Dict) {
    return (
      left.size === right.size &&
      nested(() =>
        left.entries().every(([key, item]) => right.has(key) && sameJson(item, right.require(key))),
      )
    );
  }
  const [lefts, rights] = [sequenceItems(left), sequenceItems(right)];
  if (!lefts || !rights)
    return (typeof left === 'boolean') === (typeof right === 'boolean') && equals(left, right);
  step(lefts.length);
  return (
    lefts.length === rights.length && nested(() => lefts.every((item, at) => sameJson(item, rights[at])))
  );
}

function readPointer(operation: Dict, name: string): string[] {
  const pointer = str.coerce(operation.require(name), name);
  if (/^[^/]|~(?![01])/.test(pointer))
    failWith(
      'invalid-pattern',
      `${repr(pointer)} is not a JSON pointer`,
      'It starts with /, and in a key ~ is written ~0 and / is written ~1.',
    );
  return pointer
    .split('/')
    .slice(1)
    .map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function indexBelow(limit: number, part: string): number {
  return /^(0|[1-9]\d*)$/.test(part) && Number(part) < limit
    ? Number(part)
    : failWith('missing-key', `the list has no position ${repr(part)}`);
}

function childOf(parent: Value, part: string): Value {
  step();
  if (parent instanceof Dict) return parent.require(part);
  const items =
    sequenceItems(parent) ?? failWith('missing-key', `there is no ${repr(part)} in ${repr(parent)}`);
  return items[indexBelow(items.length, part)];
}

/** A private copy of a document, which operations change. */
class Document {
  constructor(public root: Value) {}

  get(path: string[]): Value {
    return path.reduce(childOf, this.root);
  }

  /** Takes out what is at the path if `removes`, and puts `added` there. */
  splice(path: string[], removes: boolean, added?: Value): void {
    if (removes) this.get(path);
    const part = path.at(-1);
    if (part === undefined) {
      this.root = added === undefined ? valueError('the whole document cannot be removed') : added;
      return;
    }
    const parent = this.get(path.slice(0, -1));
    if (parent instanceof Dict) {
      if (added === undefined) parent.delete(part);
      else parent.set(part, added);
    } else if (Array.isArray(parent)) {
      step(parent.length / ITEMS_SHIFTED_PER_STEP);
      const at = part === '-' ? parent.length : indexBelow(parent.length + 1, part);
      parent.splice(at, Number(removes), ...(added === undefined ? [] : [added]));
    } else valueError(`there is no place for ${repr(part)} in ${repr(parent)}`);
  }

  move(from: string[], path: string[]): void {
    const value = this.get(from);
    if (from.every((part, at) => part === path[at])) {
      if (from.length < path.length) valueError('a value cannot be moved into itself');
      return;
    }
    this.splice(from, true);
    this.splice(path, false, value);
  }
}

/** The document with the operations applied. A `test` that fails gives None, or with `failTest` an error. */
export function applyPatch(root: Value, operations: readonly Value[], failTest: boolean): Value {
  const steps = operations.map((given) => {
    const operation = dict.coerce(given, 'each operation');
    return {
      operation,
      op: operationName.coerce(operation.require('op'), 'op'),
      path: readPointer(operation, 'path'),
    };
  });
  const document = new Document(deepCopy(root));
  for (const { operation, op, path } of steps) {
    if (op === 'remove') document.splice(path, true);
    else if (op === 'move') document.move(readPointer(operation, 'from'), path);
    else if (op === 'copy')
      document.splice(path, false, deepCopy(document.get(readPointer(operation, 'from'))));
    else if (op !== 'test') document.splice(path, op === 'replace', deepCopy(operation.require('value')));
    else {
      const found = attempt(() => document.get(path));
      if (found !== undefined && sameJson(found, operation.require('value'))) continue;
      return failTest ? valueError(`the test of ${repr(operation.require('path'))} failed`) : null;
    }
  }
  return document.root;
}
