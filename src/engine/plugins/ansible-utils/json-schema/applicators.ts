// Keywords that apply other schemas to the same data.
import { Dict, nested, repr, reprItems, toList } from '../../kit.js';
import type { Value } from '../../kit.js';
import type { Keyword, Site } from './types.js';
import { complainIf } from './value-keywords.js';

const REFERENCES = ['$ref', '$recursiveRef', '$dynamicRef'];

const NONE_FITS = 'is not valid under any of the given schemas';

export function reference(keyword: string): Keyword {
  return (_, instance, site) => site.descend(instance, site.resolve(keyword));
}

export const allOf: Keyword = (schemas, instance, site) =>
  toList(schemas).flatMap((schema, at) => site.descend(instance, schema, undefined, BigInt(at)));

export const extend: Keyword = (schemas, instance, site) =>
  schemas instanceof Dict ? site.descend(instance, schemas) : allOf(schemas, instance, site);

export const anyOf: Keyword = (schemas, instance, site) =>
  complainIf(!toList(schemas).some((schema) => site.accepts(instance, schema)), instance, NONE_FITS);

export const oneOf: Keyword = (schemas, instance, site) => {
  const fitting = toList(schemas).filter((schema) => site.accepts(instance, schema));
  if (fitting.length <= 1) return complainIf(fitting.length === 0, instance, NONE_FITS);
  return [`${repr(instance)} is valid under each of ${reprItems([...fitting.slice(1), fitting[0]], repr)}`];
};

export const not: Keyword = (schema, instance, site) =>
  site.accepts(instance, schema) ? [`${repr(instance)} should not be valid under ${repr(schema)}`] : [];

export const conditional: Keyword = (condition, instance, site) => {
  const branch = site.accepts(instance, condition) ? 'then' : 'else';
  return site.descend(instance, site.schema.get(branch) ?? true, undefined, branch);
};

/** This schema and those that it applies to the same data: all that may have evaluated an item or a property. */
export function sitesInPlace(instance: Value, site: Site): Site[] {
  const { schema } = site;
  const inner = REFERENCES.filter((keyword) => schema.has(keyword)).map((keyword) => site.resolve(keyword));
  for (const keyword of ['allOf', 'oneOf', 'anyOf'])
    inner.push(...toList(schema.get(keyword) ?? []).filter((each) => site.accepts(instance, each)));
  const condition = schema.get('if');
  if (condition !== undefined) {
    const taken = site.accepts(instance, condition) ? ['if', 'then'] : ['else'];
    inner.push(...taken.map((keyword) => schema.get(keyword) ?? true));
  }
  const dependent = schema.get('dependentSchemas');
  if (dependent instanceof Dict && instance instanceof Dict)
    inner.push(...dependent.entries().flatMap(([key, each]) => (instance.has(key) ? [each] : [])));
  const schemas = inner.filter((each) => each instanceof Dict);
  return [site, ...schemas.flatMap((each) => nested(() => sitesInPlace(instance, site.enter(each))))];
}

/** Names what should not be there, if anything. */
export function surplus(extras: readonly Value[], complaint: string, verdict = 'unexpected'): string[] {
  if (extras.length === 0) return [];
  return [`${complaint} (${reprItems(extras, repr)} ${extras.length === 1 ? 'was' : 'were'} ${verdict})`];
}
