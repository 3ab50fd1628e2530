import { checkLimit, step } from '../../core/budget.js';
import { argumentError, failWith, typeError, valueError } from '../../core/errors.js';
import { equals, sorted } from '../ops/compare.js';
import { toList, toListWithMarkers } from '../ops/iterate.js';
import { repr } from '../ops/repr.js';
import { sliceIndices } from '../ops/subscript.js';
import { method, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { copyIfLiteral } from './literals.js';
import { defined } from './marker.js';
import { any, index, iterable, raw, rest, truthy } from './signature.js';
import type { Arguments, Params } from './signature.js';
import { markItemRead, separateUnread } from './unread-items.js';
import { PyObject, typeName } from './value.js';
import type { Value } from './value.js';

/** Moving items along is far cheaper than visiting them. */
const MOVES_PER_STEP = 64;

function indexOf(self: Value, value: Value, start: Value = null, stop: Value = null): number {
  const items = toListWithMarkers(self);
  const [from, to] = sliceIndices(items.length, start, stop, null);
  for (let at = from; at < to; at++) {
    step();
    if (equals(items[at], value)) return at;
  }
  valueError(`${repr(value)} is not in the ${typeName(self)}`);
}

function splice(self: Value[], at: number, count: number, ...added: Value[]): Value[] {
  checkLimit('list', self.length + added.length);
  step(self.length / MOVES_PER_STEP);
  for (const item of added) markItemRead(self, item);
  return self.splice(at, count, ...added);
}

/** A method that changes the list and gives None. */
function mutator<P extends Params>(params: P, change: (self: Value[], args: Arguments<P>) => unknown) {
  return positionalMethod(params, (self: Value[], args) => {
    change(self, args);
    return null;
  });
}

/** What lists, tuples and ranges share. */
export const SEQUENCE_METHODS: Members<Value> = {
  count: positionalMethod({ value: any }, (self: Value, { value }) =>
    BigInt(toList(self).filter((item) => (step(), equals(item, value))).length),
  ),
  index: positionalMethod(
    { value: any, start: any.default(null), stop: any.default(null) },
    (self: Value, { value, start, stop }) => BigInt(indexOf(self, value, start, stop)),
  ),
};

export const LIST_METHODS: Members<Value[]> = {
  ...SEQUENCE_METHODS,
  append: mutator({ item: raw }, (self, { item }) => {
    markItemRead(self, item);
    checkLimit('list', self.push(item));
  }),
  extend: mutator({ items: iterable }, (self, { items }) => {
    checkLimit('list', self.length + items.length);
    for (const item of [...items]) markItemRead(self, self[self.push(copyIfLiteral(item)) - 1]);
  }),
  insert: mutator({ index, item: raw }, (self, { index, item }) => splice(self, index, 0, item)),
  remove: mutator({ value: any }, (self, { value }) => splice(self, indexOf(self, value), 1)),
  clear: mutator({}, (self) => (self.length = 0)),
  reverse: mutator({}, (self) => (step(self.length), self.reverse())),
  copy: method({}, (self: Value[]) => {
    step(self.length);
    return separateUnread(
      self.map((item) => copyIfLiteral(item, self)),
      self,
    );
  }),
  pop: positionalMethod({ index: index.default(-1) }, (self: Value[], { index }) => {
    if (defined(self.at(index)) === undefined)
      failWith('missing-key', self.length > 0 ? 'the index is out of range' : 'the list is empty');
    return index === -1 ? (self.pop() as Value) : splice(self, index, 1)[0];
  }),
  sort: method(
    { args: rest, key: any.default(null), reverse: truthy.default(false) },
    (self: Value[], { args, key, reverse }) => {
      if (args.length > 0) argumentError('takes no positional arguments');
      const keyOf = (item: Value): Value => {
        if (key === null) return item;
        return key instanceof PyObject && key.call ? key.call([item]) : typeError("'key' must be a function");
      };
      sorted(toList(self), keyOf, reverse).forEach((item, at) => (self[at] = item));
      return null;
    },
  ),
};
