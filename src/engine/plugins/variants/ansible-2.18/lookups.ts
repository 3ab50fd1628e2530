/** @bundled */
import {
  Dict,
  Range,
  Undefined,
  defined,
  isIterable,
  nested,
  plainStr,
  sequenceItems,
  step,
  toList,
} from '../../kit.js';
import type { Declaration, Value } from '../../kit.js';
import { variantOf } from '../built-in.js';

/** The value, unless any part of it is undefined. */
export function wholly(value: Value): Value {
  step();
  const parts =
    value instanceof Dict && value.constructor === Dict ? value.values() : sequenceItems(defined(value));
  nested(() => parts?.forEach(wholly));
  return value;
}

/** What is undefined in a lookup's terms or results is an error at once, which `default` does not hide. */
function strict(...names: string[]): Declaration {
  const declaration = variantOf('function', names, (base, args, keywords) =>
    wholly(
      base(
        args.map((term) => wholly(term instanceof Range ? [...toList(term)] : term)),
        keywords,
      ),
    ),
  );
  declaration.evaluatesLiterals = true;
  return declaration;
}

export const lookup = strict('lookup');
export const query = strict('query', 'q');

/** A term that is text, or no collection at all, counts as a list of itself. */
function ofLists(...names: string[]): Declaration {
  const listed = (term: Value): Value =>
    isIterable(term) && typeof plainStr(term) !== 'string' ? [...toList(term)] : [term];
  return variantOf('lookup', names, (base, terms, options) => base(terms.map(listed), options));
}

export const nestedLookup = ofLists('nested');
export const together = ofLists('together');
export const cartesian = ofLists('cartesian', 'community.general.cartesian');

/** Options alone make no sequence. */
export const sequence = variantOf('lookup', 'sequence', (base, terms, options) =>
  terms.length > 0 ? base(terms, options) : [],
);

/** The default also stands in for a variable whose own template is undefined. */
export const vars = variantOf('lookup', 'vars', (base, terms, options) => {
  const fallback = options?.get('default') ?? null;
  return (base(terms, options) as Value[]).map((value) =>
    fallback !== null && value instanceof Undefined ? fallback : value,
  );
});
