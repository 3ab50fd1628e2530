import { argumentError, failWith } from '../../core/errors.js';
import { Dict } from './dict.js';
import { method, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { copyIfLiteral } from './literals.js';
import { KeywordRest, Rest, any, iterable, raw } from './signature.js';
import { Tuple } from './tuple.js';
import type { Value } from './value.js';

/** A variable's dict fails on a value that is undefined, and one that the template wrote does not. */
function entriesOf(self: Dict): [Value, Value][] {
  const entries = self.constructor === Dict ? self.peekEntries() : self.entries();
  for (const entry of entries) entry[1] = copyIfLiteral(entry[1], self);
  return entries;
}

function get(self: Dict, { key, default: fallback }: { key: Value; default: Value }): Value {
  const value = self.peek(key);
  return value === undefined ? fallback : copyIfLiteral(value, self);
}

export const fromkeys = positionalMethod(
  { keys: iterable, value: raw.default(null) },
  (_: unknown, { keys, value }) => new Dict(keys.map((key) => [key, value])),
);

/** In Ansible, `keys`, `values` and `items` give lists rather than views. */
export const DICT_METHODS: Members<Dict> = {
  get: method({ key: any, default: raw.default(null) }, get),
  keys: method({}, (self: Dict) => self.keys()),
  values: method({}, (self: Dict) => entriesOf(self).map(([, value]) => value)),
  items: method({}, (self: Dict) => entriesOf(self).map((entry) => new Tuple(entry))),
  copy: method(
    {},
    (self: Dict) =>
      self.lazyCopy?.() ??
      new Dict(self.peekEntries().map(([key, value]) => [key, copyIfLiteral(value, self)])),
  ),
  fromkeys,
  setdefault: method({ key: any, default: raw.default(null) }, (self: Dict, args) => {
    if (!self.has(args.key)) self.set(args.key, args.default);
    return get(self, args);
  }),
  update: method({ args: new Rest(raw), kwargs: new KeywordRest(raw) }, (self: Dict, { args, kwargs }) => {
    if (args.length > 1) argumentError(`takes at most 1 positional argument, but ${args.length} were given`);
    const given = args.flatMap((other) => Dict.from(other).entries());
    for (const [key, value] of [...given, ...kwargs]) self.set(key, copyIfLiteral(value));
    return null;
  }),
  pop: positionalMethod({ key: any, default: raw.optional() }, (self: Dict, { key, default: fallback }) => {
    const value = fallback === undefined || self.has(key) ? self.require(key) : fallback;
    self.delete(key);
    return value;
  }),
  popitem: method({}, (self: Dict) => {
    if (self.size === 0) failWith('missing-key', 'the dict is empty');
    const key = self.keys()[self.size - 1];
    const entry = new Tuple([key, self.require(key)]);
    self.delete(key);
    return entry;
  }),
  clear: method({}, (self: Dict) => {
    self.clear();
    return null;
  }),
};
