import { fail } from '../../python/errors.js';
import { Undefined } from '../../python/marker.js';
import { repr } from '../../python/repr.js';
import { any, maybeUndefined, str } from '../../python/signature.js';
import { didYouMean } from '../../python/spelling.js';
import { SPACE } from '../../python/str.js';
import { lookupWithOptions } from '../lookup-options.js';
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
    return given.default ?? new Undefined(`There is no variable named ${repr(name)}.`, hint);
  }),
);

/**
 * Values from the example's environment. One that is not set is empty, or `default`.
 * @given {"env": {"STAGE": "test"}}
 * @example lookup('env', 'STAGE') => 'test'
 * @example lookup('env', 'REGION', default='eu') => 'eu'
 */
export const env = lookupWithOptions('env', { default: maybeUndefined.default('') }, (given, { world }) =>
  given.terms.map((term) => {
    const name = WORD.exec(str.coerce(term, 'terms'))?.[0] ?? fail('the name is empty');
    const value = world.env.get(name) ?? given.default;
    const isUnset = value instanceof Undefined && value.message() === UNDEF_MESSAGE;
    return isUnset ? new Undefined(`The environment variable ${repr(name)} is not set.`) : value;
  }),
);
