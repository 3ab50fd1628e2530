import { compile } from '../../../python/stdlib/re/index.js';
import { Dict, dict, isTruthy, repr, reprItems, sorted, toList, toStr } from '../../kit.js';
import type { Value } from '../../kit.js';
import { sitesInPlace, surplus } from './applicators.js';
import { verbatim } from './types.js';
import type { Finding, Keyword, Site } from './types.js';

type ObjectKeyword = Keyword<Dict>;

function matches(pattern: Value, key: Value): boolean {
  return compile(toStr(pattern)).search(toStr(key)) !== null;
}

function table({ schema }: Site, keyword: string): Dict {
  return dict.coerce(schema.get(keyword) ?? new Dict(), keyword);
}

function isDeclared(key: Value, site: Site): boolean {
  return (
    table(site, 'properties').has(key) ||
    table(site, 'patternProperties')
      .keys()
      .some((pattern) => matches(pattern, key))
  );
}

function missing(key: Value): string {
  return `${repr(key)} is a required property`;
}

export const required: ObjectKeyword = (keys, object) =>
  verbatim(() => toList(keys))
    .filter((key) => !object.has(key))
    .map(missing);

export const properties: ObjectKeyword = (_, object, site) =>
  table(site, 'properties')
    .entries()
    .flatMap(([key, schema]): Finding[] => {
      if (object.has(key)) return site.descend(object.require(key), schema, key, key);
      // In draft 3, a property's own schema says that it is required.
      const expected = site.draft === 3 && schema instanceof Dict && (schema.get('required') ?? false);
      if (!isTruthy(expected)) return [];
      return [
        { message: missing(key), keyword: 'required', expected, path: [key], schemaPath: [key, 'required'] },
      ];
    });

export const patternProperties: ObjectKeyword = (_, object, site) =>
  table(site, 'patternProperties')
    .entries()
    .flatMap(([pattern, schema]) =>
      object
        .entries()
        .flatMap(([key, value]) => (matches(pattern, key) ? site.descend(value, schema, key, pattern) : [])),
    );

export const additionalProperties: ObjectKeyword = (schema, object, site) => {
  const extra = sorted(object.keys().filter((key) => !isDeclared(key, site)));
  if (schema instanceof Dict) return extra.flatMap((key) => site.descend(object.require(key), schema, key));
  if (isTruthy(schema) || extra.length === 0) return [];
  if (!site.schema.has('patternProperties')) return surplus(extra, 'Additional properties are not allowed');
  const patterns = reprItems(sorted(table(site, 'patternProperties').keys()), repr);
  return [
    `${reprItems(extra, repr)} ${extra.length === 1 ? 'does' : 'do'} not match any of the regexes: ${patterns}`,
  ];
};

export const propertyNames: ObjectKeyword = (schema, object, site) =>
  object.keys().flatMap((key) => site.descend(key, schema));

/** What must hold when a key is present: other keys are there too, or a schema fits. */
export const dependencies: ObjectKeyword = (rules, object, site) =>
  dict
    .coerce(rules, 'dependencies')
    .entries()
    .flatMap(([key, rule]): Finding[] => {
      if (!object.has(key)) return [];
      if (typeof rule !== 'string' && !Array.isArray(rule)) return site.descend(object, rule, undefined, key);
      const absent = [rule].flat().filter((other) => !object.has(other));
      return absent.map((other) => `${repr(other)} is a dependency of ${repr(key)}`);
    });

function evaluates(site: Site, key: Value, value: Value): boolean {
  return (
    isDeclared(key, site) ||
    ['additionalProperties', 'unevaluatedProperties'].some((keyword) =>
      site.accepts(value, site.schema.get(keyword) ?? false),
    )
  );
}

export const unevaluatedProperties: ObjectKeyword = (schema, object, site) => {
  const sites = sitesInPlace(object, site);
  const extra = object
    .entries()
    .filter(([key, value]) => !sites.some((each) => evaluates(each, key, value)))
    .flatMap(([key, value]) => site.descend(value, schema).map(() => key));
  if (schema === false) return surplus(sorted(extra), 'Unevaluated properties are not allowed');
  return surplus(
    extra,
    'Unevaluated properties are not valid under the given schema',
    'unevaluated and invalid',
  );
};
