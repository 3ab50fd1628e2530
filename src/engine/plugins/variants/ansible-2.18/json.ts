import { dumps } from '../../../python/stdlib/json/dumps.js';
import { loads } from '../../../python/stdlib/json/loads.js';
import { jsonParams } from '../../ansible-builtin/json.js';
import { any, filter, rest, truthy } from '../../kit.js';
import type { Arguments, PyObject, Value } from '../../kit.js';
import { variantOf } from '../built-in.js';

const { indent } = jsonParams;
const params = {
  a: any,
  ignored: rest,
  vault_to_text: any.default(null),
  preprocess_unsafe: any.default(null),
  ...jsonParams,
};

/** Beyond what Python writes, only dates are written: no range, set or view of a dict. */
function fallback(value: PyObject): Value | undefined {
  return value.typeName.startsWith('date')
    ? (value.attribute?.('isoformat') as PyObject).call?.([])
    : undefined;
}

function write(args: Omit<Arguments<typeof params>, 'ignored'>): string {
  const {
    indent,
    separators,
    sort_keys: sortKeys,
    ensure_ascii: ensureAscii,
    allow_nan: allowNan,
    skipkeys: skipKeys,
  } = args;
  return dumps(args.a, { indent, separators, sortKeys, ensureAscii, allowNan, skipKeys, fallback });
}

export const toJson = filter('to_json', params, write);

const { a, ...others } = params;
const first = { a, indent: indent.default(4), sort_keys: truthy.default(true) };

export const toNiceJson = filter('to_nice_json', { ...first, ...others, ...first }, (args) =>
  write({ ...args, separators: [',', ': '] }),
);

/** No key is reserved. */
export const fromJson = variantOf('filter', 'from_json', (base, args, keywords) =>
  typeof args[0] === 'string' && args.length === 1 && !keywords?.size ? loads(args[0]) : base(args, keywords),
);
