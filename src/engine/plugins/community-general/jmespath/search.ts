import {
  Dict,
  checkLimit,
  compare,
  defined,
  equals,
  isTruthy,
  itemAt,
  nested,
  plainStr,
  reserveList,
  sliceItems,
  toList,
} from '../../kit.js';
import type { Value } from '../../kit.js';
import { Reference, callFunction, typeOf } from './functions.js';
import type { Node } from './parse.js';

/** As in Python, except that zero is true. */
function isTrue(value: Value): boolean {
  return typeOf(value) === 'number' || isTruthy(value);
}

function compareValues(operator: string, left: Value, right: Value): Value {
  if (operator === '==' || operator === '!=') {
    const same = (typeof left === 'boolean') === (typeof right === 'boolean') && equals(left, right);
    return same === (operator === '==');
  }
  if (![left, right].every((side) => ['number', 'string'].includes(typeOf(side)))) return null;
  const order = compare(left, right, operator);
  return order === 0 ? operator.endsWith('=') : operator.startsWith('<') ? order < 0 : order > 0;
}

function flatten(items: Value[]): Value[] {
  const flat: Value[] = [];
  for (const item of toList(items)) {
    for (const each of Array.isArray(item) ? toList(item) : [item]) checkLimit('list', flat.push(each));
  }
  return flat;
}

function searchList(node: Extract<Node, { of: Node }>, items: Value[]): Value {
  if (node.type === 'index') return itemAt(items, node.index) ?? null;
  if (node.type === 'slice') return sliceItems(items, node.bounds[0], node.bounds[1], node.bounds[2]);
  if (node.type !== 'project') return flatten(items);
  reserveList(items.length);
  const found: Value[] = [];
  for (const item of toList(items)) {
    const result = !node.where || isTrue(search(node.where, item)) ? search(node.each, item) : null;
    if (result !== null) found.push(result);
  }
  return found;
}

function visit(node: Node, value: Value): Value {
  switch (node.type) {
    case 'current':
      return value;
    case 'literal':
      return node.value;
    case 'field':
      return value instanceof Dict ? (value.get(node.name) ?? null) : null;
    case 'call':
      return callFunction(
        node.name,
        node.args.map((arg) => search(arg, value)),
      );
    case 'list':
      return value === null ? null : node.items.map((item) => search(item, value));
    case 'object':
      return value === null ? null : new Dict(node.pairs.map(([key, item]) => [key, search(item, value)]));
    case 'not':
      return !isTrue(search(node.of, value));
    case 'reference':
      return new Reference((item) => search(node.of, item));
    case 'pipe':
      return search(node.right, search(node.left, value));
    case 'or':
    case 'and': {
      const left = search(node.left, value);
      return isTrue(left) === (node.type === 'or') ? left : search(node.right, value);
    }
    case 'compare':
      return compareValues(node.operator, search(node.left, value), search(node.right, value));
    case 'values': {
      const base = search(node.of, value);
      return base instanceof Dict ? base.values() : null;
    }
    default: {
      const base = search(node.of, value);
      return Array.isArray(base) ? searchList(node, base) : null;
    }
  }
}

export function search(node: Node, value: Value): Value {
  return plainStr(defined(nested(() => visit(node, value))));
}
