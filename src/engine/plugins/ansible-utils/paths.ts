import {
  Dict,
  Fault,
  Undefined,
  any,
  defined,
  dict,
  filter,
  isTruthy,
  lookup,
  nested,
  repr,
  reserveString,
  toList,
  toStr,
  typeError,
  undefinedVariable,
} from '../kit.js';
import type { Context, Value } from '../kit.js';
import { asBool, asStr, bySpec } from './argument-spec.js';

function extend(path: Value, key: Value): Value {
  if (!isTruthy(path)) return key;
  if (typeof path !== 'string' || typeof key !== 'string')
    typeError(
      `the key ${repr(typeof path === 'string' ? key : path)} cannot be part of a path: it is not a string`,
    );
  return /^[a-z_]\w*\n?$/i.test(key) ? `${path}.${key}` : `${path}['${key}']`;
}

function flatten(root: Value, prepend: string | null): Value {
  if (!prepend && (root instanceof Dict || Array.isArray(root)) && !isTruthy(root)) return root;
  const paths = new Dict();
  const visit = (value: Value, path: Value): void => {
    if (typeof path === 'string') reserveString(path.length);
    if (value instanceof Dict && value.size > 0) {
      for (const [key, item] of value.entries()) nested(() => visit(item, extend(path, key)));
    } else if (Array.isArray(value) && value.length > 0) {
      toList(value).forEach((item, at) => nested(() => visit(item, `${toStr(path)}[${at}]`)));
    } else paths.set(path, value);
  };
  visit(root, prepend ?? '');
  return paths;
}

const TO_PATHS = { var: any, prepend: asStr.orNone(), wantlist: asBool.orNone() };

/**
 * Flattens nested data into a dict from each path to the value there. `prepend` starts every path.
 * @example {'dns': {'servers': ['a', 'b']}} | ansible.utils.to_paths => {'dns.servers[0]': 'a', 'dns.servers[1]': 'b'}
 */
export const toPaths = bySpec(
  filter('to_paths', TO_PATHS, (args) => {
    const paths = flatten(args.var, args.prepend);
    return args.wantlist ? [paths] : paths;
  }),
);

/**
 * Flattens nested data, as the filter of this name does.
 * @example lookup('ansible.utils.to_paths', {'max-age': 5}, prepend='cache') => {"cache['max-age']": 5}
 */
export const toPathsLookup = bySpec(
  lookup('to_paths', TO_PATHS, (args) => [flatten(args.var, args.prepend)]),
);

/** The path is a Jinja expression, whose only variables are the keys of `data`. */
function follow(data: Dict, path: string, context: Context): Value {
  const hidden = context.variableNames().map((name) => [name, undefinedVariable(name)] as const);
  const inside = context.withVariables(new Dict([...hidden, ...data.entries()]));
  try {
    return defined(inside.evaluate({ name: 'path', text: path }, 'expression'));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    // Report it where the path is used: the path is no text that an editor shows.
    if (error.kind === 'undefined')
      return new Undefined(error.message, () => error.hint, 'undefined-attribute').raise();
    throw error.with({ kind: error.kind === 'syntax' ? 'runtime' : error.kind, place: undefined });
  }
}

const GET_PATH = { var: dict, path: asStr, wantlist: asBool.orNone() };

/**
 * The value at a path in a dict, written as `to_paths` writes it. `wantlist` works only as a keyword.
 * @example {'dns': {'servers': ['a', 'b']}} | ansible.utils.get_path('dns.servers[1]') => 'b'
 */
export const getPath = bySpec(
  filter('get_path', GET_PATH, (args, context) => {
    const value = follow(args.var, args.path, context);
    return args.wantlist ? [value] : value;
  }),
  2,
);

/**
 * The value at a path in a dict, as the filter of this name gives it.
 * @example lookup('ansible.utils.get_path', {'dns': {'port': 53}}, 'dns.port') => 53
 */
export const getPathLookup = bySpec(
  lookup('get_path', GET_PATH, (args, context) => [follow(args.var, args.path, context)]),
  2,
);
