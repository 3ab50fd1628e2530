/** @bundled */
import {
  KeywordRest,
  Rest,
  argumentError,
  filter,
  isTruthy,
  raw,
  step,
  str,
  toListWithMarkers,
} from '../kit.js';
import type { Context, Declaration, Keywords, Value } from '../kit.js';
import { pathGetter } from './attribute-path.js';
import type { Getter } from './attribute-path.js';

const params = { value: raw, args: new Rest(raw), kwargs: new KeywordRest(raw) };

/** The items, undefined ones too. Anything false, such as None, has none. */
function itemsOf(value: Value): readonly Value[] {
  const items = isTruthy(value) ? toListWithMarkers(value) : [];
  step(items.length);
  return items;
}

/** Applies the plugin that the first argument names, with the other arguments. */
function caller(context: Context, kind: 'filter' | 'test', args: Value[], kwargs: Keywords): Getter {
  if (args.length === 0) argumentError(`needs the name of a ${kind}, or attribute=`);
  const name = str.coerce(args[0], `the name of the ${kind}`);
  const others = args.slice(1);
  const keywords = kwargs.size > 0 ? kwargs : undefined;
  return (item) => context.callPlugin(kind, name, [item, ...others], keywords);
}

/**
 * Applies a filter to each item, or with `attribute=` picks a part of each. `default=` stands in for a missing part.
 * @keywords pluck, transform each item, extract attribute
 * @example ['a', 'b'] | map('upper') => ['A', 'B']
 * @example [{'port': 80}, {}] | map(attribute='port', default=22) => [80, 22]
 */
export const map = filter('map', params, ({ value, args, kwargs }, context) => {
  const items = itemsOf(value);
  if (items.length === 0) return [];
  const attribute = kwargs.get('attribute');
  if (args.length > 0 || attribute === undefined) return items.map(caller(context, 'filter', args, kwargs));
  for (const name of kwargs.keys()) {
    if (name !== 'attribute' && name !== 'default')
      argumentError(`got an unexpected keyword argument '${name}'`);
  }
  return items.map(pathGetter(attribute, kwargs.get('default')));
});

function selector(name: string, keeps: boolean, byAttribute: boolean): Declaration {
  return filter(name, params, ({ value, args, kwargs }, context) => {
    const items = itemsOf(value);
    if (items.length === 0) return [];
    if (byAttribute && args.length === 0) argumentError('needs the name of an attribute');
    const read = pathGetter(byAttribute ? args[0] : null);
    const test = args.slice(Number(byAttribute));
    const judge = test.length > 0 ? caller(context, 'test', test, kwargs) : (part: Value) => part;
    return items.filter((item) => isTruthy(judge(read(item))) === keeps);
  });
}

/**
 * Keeps the items that pass a test, or without one those that are true.
 * @keywords filter a list, keep
 * @example [80, 443, 8080] | select('lt', 1024) => [80, 443]
 */
export const select = selector('select', true, false);

/**
 * Drops the items that pass a test, or without one those that are true.
 * @keywords remove items from a list, exclude, remove empty
 * @example ['a', none, 'b'] | reject('none') => ['a', 'b']
 */
export const reject = selector('reject', false, false);

/**
 * Keeps the items whose attribute passes a test, or without one is true.
 * @keywords filter a list of dictionaries, where, find by attribute, filter a list by attribute
 * @example [{'port': 80}, {'port': 22}] | selectattr('port', '==', 22) => [{'port': 22}]
 * @example [{'port': 80}, {}] | selectattr('port', 'defined') => [{'port': 80}]
 */
export const selectattr = selector('selectattr', true, true);

/**
 * Drops the items whose attribute passes a test, or without one is true.
 * @keywords remove dictionaries from a list, exclude by attribute
 * @example [{'up': true}, {'up': false}] | rejectattr('up') => [{'up': False}]
 */
export const rejectattr = selector('rejectattr', false, true);
