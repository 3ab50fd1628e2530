import type { Place } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { repr } from '../python/ops/repr.js';
import { getItem } from '../python/ops/subscript.js';
import { Dict } from '../python/types/dict.js';
import { DICT_METHODS } from '../python/types/dict-methods.js';
import { Undefined, defined } from '../python/types/marker.js';
import { plainStr } from '../python/types/str.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { dialect } from './dialect.js';

function missing(owner: Value, key: Value, place?: Place): Value {
  const marker = new Undefined(
    // Ansible's own words, as its debug module prints them in a result.
    () => `object of type '${typeName(owner)}' has no attribute ${repr(key)}`,
    () => (owner instanceof Dict && typeof key === 'string' ? didYouMean(key, owner.keys()) : undefined),
    'undefined-attribute',
  );
  marker.place = place;
  return dialect.missing(marker);
}

/** Jinja's `owner.name`: an attribute, else an item, else undefined. */
export function readAttribute(owner: Value, name: string, place?: Place): Value {
  const attribute = dialect.attribute(owner, name);
  if (attribute !== undefined) return attribute;
  const item = getItem(owner, name);
  return item === undefined ? missing(owner, name, place) : item;
}

/** What a template gets for something else that is not there, such as the first item of an empty list. */
export function missingValue(...why: ConstructorParameters<typeof Undefined>): Value {
  return dialect.missing(new Undefined(...why));
}

export function mayBeMethodOfDict(name: string): boolean {
  return Object.hasOwn(DICT_METHODS, name) || name.startsWith('__');
}

/** `readAttribute`, more quickly, for a name that is no method of dict. */
export function readKeyOrAttribute(owner: Value, name: string, place?: Place): Value {
  if (!(owner instanceof Dict) || owner.attribute) return readAttribute(owner, name, place);
  const item = owner.peek(name);
  return item === undefined ? missing(owner, name, place) : item;
}

/** Jinja's `owner[key]`: an item, else an attribute, else undefined. */
export function readItem(owner: Value, given: Value, place?: Place): Value {
  const key = plainStr(given);
  const item = getItem(owner, key);
  if (item !== undefined) return item;
  const attribute = typeof defined(key) === 'string' ? dialect.attribute(owner, key as string) : undefined;
  return attribute === undefined ? missing(owner, key, place) : attribute;
}
