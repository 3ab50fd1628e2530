import {
  SPACE,
  Undefined,
  any,
  didYouMean,
  maybeUndefined,
  repr,
  str,
  undefinedVariable,
  valueError,
} from '../kit.js';
import { lookupWithOptions } from '../shared/lookup-options.js';

const WORD = new RegExp(`[^${SPACE}]+`);

/**
 * The values of variables whose names are worked out. `default` stands in for one that does not exist.
 * @keywords dynamic variable name, indirect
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
 * @keywords environment variable
 * @given {"env": {"STAGE": "test"}}
 * @example lookup('env', 'STAGE') => 'test'
 * @example lookup('env', 'REGION', default='eu') => 'eu'
 */
export const env = lookupWithOptions(
  'env',
  { default: maybeUndefined.default('') },
  (given, { controller }) =>
    given.terms.map((term) => {
      const name = WORD.exec(str.coerce(term, 'terms'))?.[0] ?? valueError('the name is empty');
      const value = controller.env.get(name) ?? given.default;
      const isUnset = value instanceof Undefined && value.code === 'not-overridden';
      return isUnset ? new Undefined(`The environment variable ${repr(name)} is not set.`) : value;
    }),
);
