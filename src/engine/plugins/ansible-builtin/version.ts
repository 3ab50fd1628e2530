import {
  any,
  argumentError,
  attempt,
  compare,
  isTruthy,
  repr,
  str,
  test,
  toStr,
  typeError,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';
import { looseVersion, pep440Version, semanticVersion, strictVersion } from '../shared/versions.js';

const SCHEMES = new Map<Value, (text: string) => Value[]>([
  ['loose', looseVersion],
  ['strict', strictVersion],
  ['semver', semanticVersion],
  ['semantic', semanticVersion],
  ['pep440', pep440Version],
]);

/** The operators that hold when the first version is lower, equal and higher. */
const [LOWER, EQUAL, HIGHER] = ['< lt <= le != <> ne', '== = eq <= le >= ge', '> gt >= ge != <> ne'].map(
  (words) => words.split(' '),
);

/**
 * Compares two versions part by part. `version_type` is `loose`, `strict`, `semver` or `pep440`.
 * @keywords compare versions, newer, older, semver
 * @example '3.12' is version('3.8', '>') => True
 * @example '2.0.0-rc.1' is version('2.0.0', 'lt', version_type='semver') => True
 */
export const version = test(
  ['version', 'version_compare'],
  {
    value: any,
    version: any,
    operator: str.default('eq'),
    strict: any.default(null),
    version_type: any.default(null),
  },
  ({ value, version, operator, strict, version_type }) => {
    if (strict !== null && version_type !== null) argumentError("give 'strict' or 'version_type', not both");
    if (!isTruthy(value) || !isTruthy(version)) valueError('a version cannot be empty');
    const read =
      SCHEMES.get(isTruthy(strict) ? 'strict' : isTruthy(version_type) ? version_type : 'loose') ??
      valueError(`'version_type' must be one of ${[...SCHEMES.keys()].map(repr).join(', ')}`);
    const operators = new Set([...LOWER, ...EQUAL, ...HIGHER]);
    if (!operators.has(operator)) {
      valueError(
        `${repr(operator)} is not an operator`,
        `The version comes first, then one of: ${[...operators].join(' ')}`,
      );
    }
    const [left, right] = [read(toStr(value)), read(toStr(version))];
    const order =
      attempt(() => compare(left, right)) ??
      typeError(
        `${repr(value)} and ${repr(version)} do not compare: one has a number where the other has text`,
        "Remove a prefix such as 'v', or set version_type to 'semver' or 'pep440'.",
      );
    return (order < 0 ? LOWER : order > 0 ? HIGHER : EQUAL).includes(operator);
  },
);
