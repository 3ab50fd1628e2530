import { fail } from '../../core/errors.js';
import { didYouMean } from '../../core/spelling.js';
import { repr } from '../../python/ops/repr.js';
import { Undefined, undefinedVariable } from '../../python/types/marker.js';
import { any, maybeUndefined, str } from '../../python/types/signature.js';
import { SPACE } from '../../python/types/str.js';
import { lookupWithOptions } from '../shared/lookup-options.js';
import { UNDEF_MESSAGE } from './logic.js';

const WORD = new RegExp(`[^${SPACE}]+`);

/**
 * The values of variables whose names are worked out. `default` stands in for one that does not exist.
 * @given {"vars": "port_web: 80"}
 * @example lookup('vars', 'port_' ~ 'web') => 80
 * @example lookup('vars', 'port_db', default=5432) => 5432
 */
export const vars = lookupWithOptions('vars', { default: any.optional() }, (given, context) =>
  given.terms.map((term) => {
    const name = str.coerce(term, 'terms');
    const value = context.variable(name);
    if (value !== undefined) return value;
    const hint = (): string | undefined => didYouMean(name, context.variableNames());
    return given.default ?? undefinedVariable(name, hint, `There is no variable named ${repr(name)}.`);
  }),
);

/**
 * Values from the example's environment. One that is not set is empty, or `default`.
 * @given {"env": {"STAGE": "test"}}
 * @example lookup('env', 'STAGE') => 'test'
 * @example lookup('env', 'REGION', default='eu') => 'eu'
 */
export const env = lookupWithOptions(
  'env',
  { default: maybeUndefined.default('') },
  (given, { controller }) =>
    given.terms.map((term) => {
      const name = WORD.exec(str.coerce(term, 'terms'))?.[0] ?? fail('the name is empty');
      const value = controller.env.get(name) ?? given.default;
      const isUnset = value instanceof Undefined && value.message() === UNDEF_MESSAGE;
      return isUnset ? new Undefined(`The environment variable ${repr(name)} is not set.`) : value;
    }),
);
