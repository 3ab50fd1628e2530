import { compile, escape } from '../../python/stdlib/re/index.js';
import type { Pattern } from '../../python/stdlib/re/index.js';
import {
  Rest,
  any,
  equals,
  failWith,
  filter,
  index,
  isTruthy,
  keywords,
  repr,
  str,
  test,
  truthy,
  valueError,
} from '../kit.js';
import { decodedText } from '../shared/to-text.js';

const flagParams = { ignorecase: truthy.default(false), multiline: truthy.default(false) };
const testParams = { value: decodedText.default(''), pattern: str.default(''), ...flagParams };

function compileWith(source: string, flags: { ignorecase: boolean; multiline: boolean }): Pattern {
  return compile(source, (flags.ignorecase ? 'i' : '') + (flags.multiline ? 'm' : ''));
}

/**
 * Replaces what a regular expression matches. The replacement may hold groups, as `\1` or `\g<name>`.
 * `count` stops after that many, and `mandatory_count` fails unless exactly that many were replaced.
 * @keywords substitute pattern, sed, regexp, remove a prefix, remove a suffix
 * @example 'web01.example.net' | regex_replace('^([a-z]+)0*([0-9]+).*', '\\2-\\1') => '1-web'
 * @example 'a.b.c' | regex_replace('[.]', '/', count=1) => 'a/b.c'
 */
export const regexReplace = filter(
  'regex_replace',
  {
    value: decodedText.default(''),
    pattern: str.default(''),
    replacement: str.default(''),
    ...flagParams,
    count: index.default(0),
    mandatory_count: any.default(0n),
  },
  ({ value, pattern, replacement, count, mandatory_count, ...flags }) => {
    const [result, made] = compileWith(pattern, flags).subn(replacement, value, count);
    if (isTruthy(mandatory_count) && !equals(mandatory_count, BigInt(made)))
      failWith(
        'mandatory-missing',
        `mandatory_count is ${repr(mandatory_count)}, but the pattern matched ${made} time(s)`,
      );
    return result;
  },
);

function groupKey(reference: string): string | number {
  const [, name, number] =
    /^\\(?:g<(\S+)>|(\d+))/.exec(reference) ??
    failWith(
      'invalid-pattern',
      `${repr(reference)} names no group`,
      "Write '\\\\1' or '\\\\g<name>'. In a playbook, one backslash is enough.",
    );
  return name ?? Number(number);
}

/**
 * The first match of a regular expression, or None. Given groups such as `\1` or `\g<name>`, it lists those.
 * @keywords extract, find pattern, grep, regexp, extract with a regex
 * @example 'kernel 6.8.12-generic' | regex_search('[0-9.]+') => '6.8.12'
 * @example 'port=8443' | regex_search('(?P<key>.+)=(.+)', '\\g<key>', '\\2') => ['port', '8443']
 */
export const regexSearch = filter(
  'regex_search',
  { value: decodedText, regex: str, groups: new Rest(str), ...flagParams, ignored: keywords },
  ({ value, regex, groups, ...flags }) => {
    const keys = groups.map(groupKey);
    const match = compileWith(regex, flags).search(value);
    return match && (keys.length ? keys.map((key) => match.group(key)) : match.matched);
  },
);

/**
 * Every match of a regular expression. If it has groups, each item is the group, or a list of them.
 * @keywords extract all matches, regexp
 * @example 'ports 22, 80 and 443' | regex_findall('[0-9]+') => ['22', '80', '443']
 * @example 'a=1 b=2' | regex_findall('(.)=(.)') => [['a', '1'], ['b', '2']]
 */
export const regexFindall = filter(
  'regex_findall',
  { value: decodedText, regex: str, multiline: flagParams.multiline, ignorecase: flagParams.ignorecase },
  ({ value, regex, ...flags }) => compileWith(regex, flags).findall(value),
);

/**
 * Escapes text so that a regular expression matches it literally. `re_type` is `python` or `posix_basic`.
 * @example '10.0.0.1 (dmz)' | regex_escape => '10\\.0\\.0\\.1\\ \\(dmz\\)'
 */
export const regexEscape = filter(
  'regex_escape',
  { string: decodedText, re_type: str.default('python') },
  ({ string, re_type }) => {
    if (re_type === 'python') return escape(string);
    if (re_type === 'posix_basic') return string.replace(/[\].[^$*\\]/g, '\\$&');
    valueError(`re_type must be 'python' or 'posix_basic', not ${repr(re_type)}`);
  },
);

/**
 * Whether a regular expression matches at the start of the text.
 * @keywords starts with, regex, regexp, starts with, ends with
 * @example 'eth0.100' is match('eth[0-9]') => True
 * @example 'veth0' is match('eth') => False
 */
export const match = test(
  'match',
  testParams,
  ({ value, pattern, ...flags }) => compileWith(pattern, flags).match(value) !== null,
);

/**
 * Whether a regular expression matches anywhere in the text.
 * @keywords contains text, substring, regex, regexp
 * @example 'Link is DOWN' is search('down', ignorecase=true) => True
 */
export const search = test(
  'search',
  testParams,
  ({ value, pattern, ...flags }) => compileWith(pattern, flags).search(value) !== null,
);

/**
 * Whether a regular expression matches, in the way that `match_type` says: `search`, `match` or `fullmatch`.
 * @example 'eth0.100' is regex('eth[0-9]', match_type='fullmatch') => False
 */
export const regex = test(
  'regex',
  { ...testParams, match_type: str.default('search') },
  ({ value, pattern, match_type, ...flags }) => {
    if (match_type !== 'search' && match_type !== 'match' && match_type !== 'fullmatch')
      valueError(`match_type must be 'search', 'match' or 'fullmatch', not ${repr(match_type)}`);
    return compileWith(pattern, flags)[match_type](value) !== null;
  },
);
