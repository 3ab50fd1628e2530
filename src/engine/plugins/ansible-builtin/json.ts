import type { Temporal } from '../../python/stdlib/datetime/temporal.js';
import { dumps, jsonAtom } from '../../python/stdlib/json/dumps.js';
import { loads } from '../../python/stdlib/json/loads.js';
import {
  Bytes,
  Dict,
  LenientUndefined,
  OnDemand,
  PyObject,
  any,
  argumentError,
  defined,
  failWith,
  filter,
  index,
  isIterable,
  keywordsOnly,
  nested,
  param,
  plainStr,
  repr,
  step,
  str,
  strOrBytes,
  toList,
  truthy,
  typeName,
  unpack,
  unsupported,
  valueError,
} from '../kit.js';
import type { Arguments, Value } from '../kit.js';

const codecs = new OnDemand(() => import('../../python/stdlib/codecs.js'));

/** Beside the default, these are Ansible's own formats. Most depend on where each value came from. */
const PROFILE =
  /^(tagless|(inventory_)?legacy|module_(legacy|modern)_(c2m|m2c)|cache_persistence|fallback_to_str)$/;
const RESERVED_KEYS = ['__ansible_type', '__ansible_unsafe', '__ansible_vault'];
const LONE_SURROGATE = /\p{Cs}/u;

const profile = param((value, name) => {
  const given = str.coerce(value, name);
  return PROFILE.test(given) ? given : valueError(`there is no profile ${repr(given)}`);
}).orNone();

/** Called on meeting anything that the profiles do not all treat alike. */
function requireDefault(profile: string | null): void {
  if (profile === null || profile === 'tagless') return;
  unsupported(
    `What Ansible's internal JSON profile ${repr(profile)} does with this data is not known here.`,
    "Leave out 'profile'.",
  );
}

const indent = param((value, name) =>
  typeof value === 'string' ? value : index.coerce(value, name),
).orNone();
const separators = param(
  (value, name) => unpack(value, 2).map((each) => str.coerce(each, name)) as [string, string],
).orNone();
const versionParams = { profile, vault_to_text: any.default(null), preprocess_unsafe: any.default(null) };
const styleParams = {
  ensure_ascii: truthy.default(true),
  allow_nan: truthy.default(true),
  skipkeys: truthy.default(false),
  check_circular: truthy.default(true),
};
/** The arguments of Python's `json.dumps`. */
export const jsonParams = { indent, sort_keys: truthy.default(false), separators, ...styleParams };
const toJsonParams = { a: any, ...versionParams, '': keywordsOnly, ...jsonParams };

function keyText(given: Value, profile: string | null): string {
  const key = plainStr(given);
  if (typeof key === 'string') return key;
  requireDefault(profile);
  return typeof key !== 'object' || key === null
    ? jsonAtom(key)
    : failWith('not-serializable', `a ${typeName(key)} cannot be a key in JSON`);
}

/** Ansible turns keys and dates into text, and what can be iterated into lists, before Python sorts or writes anything. */
function simplified(given: Value, profile: string | null): Value {
  step();
  if (given instanceof PyObject && !(defined(given) instanceof Dict)) requireDefault(profile);
  const value = plainStr(defined(given));
  if (typeof value !== 'object' || value === null || value instanceof Bytes) return value;
  if (value instanceof Dict) {
    return nested(
      () =>
        new Dict(value.entries().map(([key, item]) => [keyText(key, profile), simplified(item, profile)])),
    );
  }
  if (isIterable(value) && !(value instanceof LenientUndefined))
    return nested(() => toList(value).map((item) => simplified(item, profile)));
  const isoformat = ['date', 'datetime', 'time'].includes(typeName(value)) && (value as Temporal).isoformat();
  return isoformat || value;
}

function write(args: Omit<Arguments<typeof toJsonParams>, ''>): string {
  if (args.profile && (args.vault_to_text !== null || args.preprocess_unsafe !== null)) {
    argumentError("'profile' cannot be given together with 'vault_to_text' or 'preprocess_unsafe'");
  }
  if (args.profile !== 'fallback_to_str') requireDefault(args.profile);
  const { indent, separators, sort_keys: sortKeys, ensure_ascii: ensureAscii, allow_nan: allowNan } = args;
  return dumps(simplified(args.a, args.profile), { indent, separators, sortKeys, ensureAscii, allowNan });
}

/**
 * Writes data as JSON, on one line unless there is an `indent`.
 * @keywords serialize, dump, encode JSON, dict to JSON
 * @example {'name': 'Zoë', 'admin': true, 'boss': none} | to_json => '{"name": "Zo\\u00eb", "admin": true, "boss": null}'
 * @example {'ports': [80, 443]} | to_json(separators=[',', ':']) => '{"ports":[80,443]}'
 */
export const toJson = filter('to_json', toJsonParams, write);

/**
 * Writes data as indented JSON, with sorted keys.
 * @keywords pretty print JSON
 * @example {'b': 1, 'a': 2} | to_nice_json(indent=2) => '{\n  "a": 2,\n  "b": 1\n}'
 */
export const toNiceJson = filter(
  'to_nice_json',
  {
    a: any,
    indent: indent.default(4),
    sort_keys: truthy.default(true),
    '': keywordsOnly,
    separators: any.default(null),
    ...versionParams,
    ...styleParams,
  },
  (args) => write({ ...args, separators: [',', ': '] }),
);

/** JSON starts with ASCII, so the places of the zero bytes tell the encoding. */
function decodeJson(data: Bytes): string {
  const encodings: [RegExp, string][] = [
    [/^(\0\0\xfe\xff|\xff\xfe\0\0)/, 'utf-32'],
    [/^(\xfe\xff|\xff\xfe)/, 'utf-16'],
    [/^\0\0/, 'utf-32-be'],
    [/^\0/, 'utf-16-be'],
    [/^[^]\0\0\0/, 'utf-32-le'],
    [/^[^]\0/, 'utf-16-le'],
  ];
  return codecs.get().decode(data, encodings.find(([start]) => start.test(data.latin1))?.[1] ?? 'utf-8-sig');
}

function readObject(dict: Dict, profile: string | null): Value {
  const reserved = RESERVED_KEYS.find((key) => dict.has(key));
  if (!reserved) return dict;
  const unsafe = dict.get('__ansible_unsafe');
  if (profile === 'legacy' && typeof unsafe === 'string') return unsafe;
  requireDefault(profile);
  valueError(`Ansible keeps the key ${repr(reserved)} for itself`);
}

function refuseHalfCharacters(text: string): string {
  return LONE_SURROGATE.test(text) ? valueError(`${repr(text)} holds half of a surrogate pair`) : text;
}

/**
 * Reads JSON. With `strict=false`, strings may hold line breaks and tabs.
 * @keywords parse JSON, decode, load, JSON to dict
 * @example '{"id": 7, "load": 0.1, "tags": null}' | from_json => {'id': 7, 'load': 0.1, 'tags': None}
 */
export const fromJson = filter(
  'from_json',
  { a: strOrBytes, profile, '': keywordsOnly, strict: truthy.default(true) },
  ({ a, profile, strict }) =>
    loads(a instanceof Bytes ? decodeJson(a) : a, {
      strict,
      object: (dict) => readObject(dict, profile),
      string: refuseHalfCharacters,
    }),
);
