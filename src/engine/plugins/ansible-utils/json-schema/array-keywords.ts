import { Dict, compare, isTruthy, lengthOf, repr, toList } from '../../kit.js';
import type { Value } from '../../kit.js';
import { sitesInPlace, surplus } from './applicators.js';
import type { Keyword, Site, Violation } from './types.js';
import { canonical } from './value-keywords.js';

type ArrayKeyword = Keyword<Value[]>;

function eachFrom(start: number, list: Value[], schema: Value, site: Site): Violation[] {
  return list.slice(start).flatMap((item, at) => site.descend(item, schema, BigInt(start + at)));
}

export const prefixItems: ArrayKeyword = (schemas, list, site) =>
  toList(schemas)
    .slice(0, list.length)
    .flatMap((schema, at) => site.descend(list[at], schema, BigInt(at), BigInt(at)));

export const items: ArrayKeyword = (schema, list, site) => {
  if (site.draft < 2020)
    return Array.isArray(schema) ? prefixItems(schema, list, site) : eachFrom(0, list, schema, site);
  const start = lengthOf(site.schema.get('prefixItems') ?? []);
  if (schema !== false || list.length <= start) return eachFrom(start, list, schema, site);
  const extra = list.slice(start);
  const shown = repr(extra.length === 1 ? extra[0] : extra);
  return [
    `Expected at most ${start} item${start === 1 ? '' : 's'} but found ${extra.length} extra: ${shown}`,
  ];
};

export const additionalItems: ArrayKeyword = (schema, list, site) => {
  const listed = site.schema.get('items');
  if (!Array.isArray(listed)) return [];
  if (schema instanceof Dict) return eachFrom(listed.length, list, schema, site);
  return isTruthy(schema) ? [] : surplus(list.slice(listed.length), 'Additional items are not allowed');
};

export const uniqueItems: ArrayKeyword = (isWanted, list) =>
  isTruthy(isWanted) && new Set(list.map(canonical)).size < list.length
    ? [`${repr(list)} has non-unique elements`]
    : [];

export const contains: ArrayKeyword = (schema, list, site) => {
  const count = BigInt(list.filter((item) => site.accepts(item, schema)).length);
  if (site.draft <= 7) return count ? [] : [`None of ${repr(list)} are valid under the given schema`];
  const least = site.schema.get('minContains') ?? 1n;
  const most = site.schema.get('maxContains') ?? count;
  if (compare(count, most) > 0) {
    const message = `Too many items match the given schema (expected at most ${repr(most)})`;
    return [{ message, keyword: 'maxContains', expected: most }];
  }
  if (compare(count, least) >= 0) return [];
  if (!count) return [`${repr(list)} does not contain items matching the given schema`];
  const message = `Too few items match the given schema (expected at least ${repr(least)} but only ${count} matched)`;
  return [{ message, keyword: 'minContains', expected: least }];
};

function evaluates(site: Site, item: Value, at: number): boolean {
  const { schema, draft } = site;
  const listed = schema.get(draft < 2020 ? 'items' : 'prefixItems');
  if (Array.isArray(listed) && at < listed.length) return true;
  const coversRest = draft < 2020 && Array.isArray(listed) ? 'additionalItems' : 'items';
  return (
    schema.has(coversRest) ||
    ['contains', 'unevaluatedItems'].some((keyword) => site.accepts(item, schema.get(keyword) ?? false))
  );
}

export const unevaluatedItems: ArrayKeyword = (_, list, site) => {
  const sites = sitesInPlace(list, site);
  const extra = list.filter((item, at) => !sites.some((each) => evaluates(each, item, at)));
  return surplus(extra, 'Unevaluated items are not allowed');
};
