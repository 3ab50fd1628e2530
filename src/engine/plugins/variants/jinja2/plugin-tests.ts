/** @bundled */
import { any, test } from '../../kit.js';
import type { Declaration } from '../../kit.js';

function existenceTest(kind: 'filter' | 'test'): Declaration {
  return test(
    kind,
    { value: any },
    ({ value }, context) => typeof value === 'string' && context.hasPlugin(kind, value),
  );
}

export const filterTest = existenceTest('filter');
export const testTest = existenceTest('test');
