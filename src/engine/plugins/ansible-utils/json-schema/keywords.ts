import { Dict } from '../../kit.js';
import type { Value } from '../../kit.js';
import * as applicators from './applicators.js';
import * as arrays from './array-keywords.js';
import * as objects from './object-keywords.js';
import type { Draft, Keyword } from './types.js';
import * as values from './value-keywords.js';

/** Makes a keyword pass all data but that of one type. */
function only<T extends Value>(applies: (instance: Value) => instance is T) {
  return (keyword: Keyword<T>): Keyword =>
    (expected, instance, site) =>
      applies(instance) ? keyword(expected, instance, site) : [];
}

const numbers = only((value) => typeof value === 'bigint' || typeof value === 'number');
const strings = only((value) => typeof value === 'string');
const lists = only((value) => Array.isArray(value));
const dicts = only((value) => value instanceof Dict);

/** Each keyword, with the first and last draft that has it where that is not all of them. */
const KEYWORDS = new Map<Value, [Keyword, Draft?, Draft?]>(
  Object.entries<[Keyword, Draft?, Draft?]>({
    $ref: [applicators.reference('$ref')],
    $recursiveRef: [applicators.reference('$recursiveRef'), 2019, 2019],
    $dynamicRef: [applicators.reference('$dynamicRef'), 2020],
    extends: [applicators.extend, 3, 3],
    allOf: [applicators.allOf, 4],
    anyOf: [applicators.anyOf, 4],
    oneOf: [applicators.oneOf, 4],
    not: [applicators.not, 4],
    if: [applicators.conditional, 7],

    type: [values.type],
    disallow: [values.disallow, 3, 3],
    enum: [values.enumeration],
    const: [values.constant, 6],

    minimum: [numbers(values.bound('Minimum'))],
    maximum: [numbers(values.bound('Maximum'))],
    exclusiveMinimum: [numbers(values.bound('Minimum', true)), 6],
    exclusiveMaximum: [numbers(values.bound('Maximum', true)), 6],
    divisibleBy: [numbers(values.multipleOf), 3, 3],
    multipleOf: [numbers(values.multipleOf), 4],

    minLength: [strings(values.minSize('is too short'))],
    maxLength: [strings(values.maxSize('is too long'))],
    pattern: [strings(values.pattern)],
    format: [strings(values.format)],

    minItems: [lists(values.minSize('is too short'))],
    maxItems: [lists(values.maxSize('is too long'))],
    uniqueItems: [lists(arrays.uniqueItems)],
    items: [lists(arrays.items)],
    prefixItems: [lists(arrays.prefixItems), 2020],
    additionalItems: [lists(arrays.additionalItems), 3, 2019],
    contains: [lists(arrays.contains), 6],
    unevaluatedItems: [lists(arrays.unevaluatedItems), 2019],

    minProperties: [dicts(values.minSize('does not have enough properties')), 4],
    maxProperties: [dicts(values.maxSize('has too many properties')), 4],
    required: [dicts(objects.required), 4],
    properties: [dicts(objects.properties)],
    patternProperties: [dicts(objects.patternProperties)],
    additionalProperties: [dicts(objects.additionalProperties)],
    propertyNames: [dicts(objects.propertyNames), 6],
    dependencies: [dicts(objects.dependencies), 3, 7],
    dependentRequired: [dicts(objects.dependencies), 2019],
    dependentSchemas: [dicts(objects.dependencies), 2019],
    unevaluatedProperties: [dicts(objects.unevaluatedProperties), 2019],
  }),
);

export function findKeyword(name: Value, draft: Draft): Keyword | undefined {
  const [keyword, first = draft, last = draft] = KEYWORDS.get(name) ?? [];
  return first <= draft && draft <= last ? keyword : undefined;
}
