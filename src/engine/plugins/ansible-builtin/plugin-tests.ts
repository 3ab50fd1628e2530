import { any, test } from '../kit.js';
import type { Declaration } from '../kit.js';
import { notBuiltIn } from '../unknown-names.js';

function existenceTest(kind: 'filter' | 'test'): Declaration {
  return test(
    kind,
    { value: any },
    ({ value }, context) =>
      typeof value === 'string' && (context.hasPlugin(kind, value) || notBuiltIn(kind, value) !== undefined),
  );
}

/**
 * Whether Ansible has a filter of this name.
 * @example 'upper' is filter => True
 */
export const filterTest = existenceTest('filter');

/**
 * Whether Ansible has a test of this name.
 * @example 'odd' is test => True
 * @example 'join' is test => False
 */
export const testTest = existenceTest('test');
