// Python's attributes, where Ansible since 2.19 hides or changes them.
import { failWith, typeError } from '../../core/errors.js';
import { getAttribute } from '../../python/ops/attributes.js';
import { contains, isIterable, lengthOf } from '../../python/ops/iterate.js';
import { repr, toStr } from '../../python/ops/repr.js';
import { getItem, itemAt } from '../../python/ops/subscript.js';
import { Dict } from '../../python/types/dict.js';
import { DictView } from '../../python/types/dict-views.js';
import { memberOf, method, positionalMethod } from '../../python/types/function.js';
import type { Members } from '../../python/types/function.js';
import { any, index, maybeUndefined } from '../../python/types/signature.js';
import { PyObject, typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';

/** What `__class__` gives. It has a name, and leads nowhere else. */
class PyType extends PyObject {
  constructor(private readonly name: string) {
    super();
  }

  get typeName(): string {
    return 'type';
  }

  override repr(): string {
    return `<class '${this.name}'>`;
  }

  override equals(other: Value): boolean {
    return other instanceof PyType && other.name === this.name;
  }

  override attribute(name: string): Value | undefined {
    return name === '__name__' ? this.name : undefined;
  }
}

const DICT_METHODS: Members<Dict> = {
  keys: method({}, (self: Dict) => new DictView(self, 'keys')),
  values: method({}, (self: Dict) => new DictView(self, 'values')),
  items: method({}, (self: Dict) => new DictView(self, 'items')),
  get: positionalMethod({ key: any, default: maybeUndefined.default(null) }, (self: Dict, args) =>
    self.has(args.key) ? (self.peek(args.key) as Value) : args.default,
  ),
};

function setItem(self: Value, { key, value }: { key: Value; value: Value }): null {
  if (self instanceof Dict) self.set(key, value);
  else if (!Array.isArray(self)) typeError(`'${typeName(self)}' object does not support item assignment`);
  else if (itemAt(self, key) === undefined) failWith('missing-key', 'list assignment index out of range');
  else self.splice(index.coerce(key, 'index'), 1, value);
  return null;
}

const OF_ANY: Members<Value> = {
  __class__: (self) => new PyType(typeName(self)),
  __str__: method({}, (self: Value) => toStr(self)),
  __repr__: method({}, (self: Value) => repr(self)),
};

const OF_COLLECTIONS: Members<Value> = {
  __len__: method({}, (self: Value) => BigInt(lengthOf(self))),
  __contains__: positionalMethod({ item: any }, (self: Value, { item }) => contains(self, item)),
  __getitem__: positionalMethod({ key: any }, (self: Value, { key }) => {
    const item = getItem(self, key);
    return item === undefined ? failWith('missing-key', `there is no item ${repr(key)}`) : item;
  }),
  __setitem__: positionalMethod({ key: any, value: maybeUndefined }, setItem),
};

export function pythonAttribute(owner: Value, name: string): Value | undefined {
  const found =
    (owner instanceof Dict ? memberOf(DICT_METHODS, owner, name) : undefined) ?? getAttribute(owner, name);
  if (found !== undefined || !name.startsWith('__')) return found;
  return (
    memberOf(OF_ANY, owner, name) ?? (isIterable(owner) ? memberOf(OF_COLLECTIONS, owner, name) : undefined)
  );
}
