/** @bundled */
// Ansible turns what these filters give into lists. Jinja leaves them as iterators.
import { isTruthy, iterate, plainStr, toListWithMarkers, typeError, typeName } from '../../kit.js';
import type { Declaration } from '../../kit.js';
import { variantOf } from '../built-in.js';
import { PyIterator } from './iterator.js';

/** A filter that treats each item by itself, and so reads no further than it is asked to. */
function itemByItem(name: string): Declaration {
  return variantOf(
    'filter',
    name,
    (base, [value, ...args], keywords) =>
      new PyIterator('generator', function* () {
        if (isTruthy(value))
          for (const item of iterate(value)) yield* iterate(base([[item], ...args], keywords));
      }),
  );
}

function whenRead(name: string): Declaration {
  return variantOf(
    'filter',
    name,
    (base, args, keywords) => new PyIterator('generator', () => iterate(base(args, keywords))),
  );
}

export const map = itemByItem('map');
export const select = itemByItem('select');
export const reject = itemByItem('reject');
export const selectattr = itemByItem('selectattr');
export const rejectattr = itemByItem('rejectattr');
export const batch = whenRead('batch');
export const slice = whenRead('slice');
export const items = whenRead('items');

export const reverse = variantOf('filter', 'reverse', (base, args, keywords) => {
  const [value] = args;
  const reversed = base(args, keywords);
  if (typeof plainStr(value) === 'string' || value instanceof PyIterator || typeName(value) === 'set')
    return reversed;
  return new PyIterator(Array.isArray(value) ? 'list_reverseiterator' : 'reversed', () =>
    toListWithMarkers(reversed),
  );
});

export const last = variantOf('filter', 'last', (base, args, keywords) =>
  args[0] instanceof PyIterator
    ? typeError(`'${args[0].typeName}' object is not reversible`, 'Put | list before it.')
    : base(args, keywords),
);

export const length = variantOf('filter', ['length', 'count'], (base, args, keywords) =>
  args[0] instanceof PyIterator
    ? typeError(`object of type '${args[0].typeName}' has no len()`, 'Put | list before it.')
    : base(args, keywords),
);
