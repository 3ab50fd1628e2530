import { failWith } from '../../core/errors.js';
import { repr } from '../ops/repr.js';
import { positionalMethod } from './function.js';
import type { Members } from './function.js';
import { PySet } from './set.js';
import { any, rest } from './signature.js';
import type { Value } from './value.js';

/** A method that applies an operation with each argument in turn. */
function folding(operation: (set: PySet, other: Value) => PySet) {
  return positionalMethod({ others: rest }, (self: PySet, { others }) =>
    others.length > 0 ? others.reduce<PySet>(operation, self) : new PySet(self),
  );
}

/** A method that changes the set with each argument in turn. */
function updating(change: (set: PySet, other: Value) => unknown) {
  return positionalMethod({ others: rest }, (self: PySet, { others }) => {
    for (const other of others) change(self, other);
    return null;
  });
}

function unary(work: (set: PySet, other: Value) => Value) {
  return positionalMethod({ other: any }, (self: PySet, { other }) => work(self, other));
}

export const SET_METHODS: Members<PySet> = {
  union: folding((set, other) => set.union(other)),
  intersection: folding((set, other) => set.intersection(other)),
  difference: folding((set, other) => set.difference(other)),
  symmetric_difference: unary((set, other) => set.symmetricDifference(other)),
  issubset: unary((set, other) => set.isSubset(other)),
  issuperset: unary((set, other) => new PySet(other).isSubset(set)),
  isdisjoint: unary((set, other) => set.intersection(other).size === 0),
  update: updating((set, other) => set.update(other)),
  difference_update: updating((set, other) => set.differenceUpdate(other)),
  intersection_update: updating((set, other) => {
    const kept = set.intersection(other);
    set.clear();
    set.update(kept);
  }),
  symmetric_difference_update: unary((set, other) => (set.symmetricDifferenceUpdate(other), null)),
  add: unary((set, item) => (set.add(item), null)),
  discard: unary((set, item) => (set.delete(item), null)),
  remove: unary((set, item) =>
    set.delete(item) ? null : failWith('missing-key', `${repr(item)} is not in the set`),
  ),
  copy: positionalMethod({}, (self: PySet) => self.copy()),
  clear: positionalMethod({}, (self: PySet) => (self.clear(), null)),
  pop: positionalMethod({}, (self: PySet) => {
    const [first = failWith('missing-key', 'the set is empty')] = self.values();
    self.delete(first);
    return first;
  }),
};
