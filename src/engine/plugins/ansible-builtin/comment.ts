import { replace } from '../../python/types/str-edit.js';
import {
  Rest,
  any,
  argumentError,
  filter,
  index,
  isTruthy,
  joinStrings,
  keywords,
  param,
  repeat,
  repr,
  str,
  strip,
  toInt,
  toStr,
  valueError,
} from '../kit.js';

const STYLES = new Map([
  ['plain', { beginning: '', decoration: '# ', end: '' }],
  ['erlang', { beginning: '', decoration: '% ', end: '' }],
  ['c', { beginning: '', decoration: '// ', end: '' }],
  ['cblock', { beginning: '/*', decoration: ' * ', end: ' */' }],
  ['xml', { beginning: '<!--', decoration: ' - ', end: '-->' }],
]);

/** A line that any false value switches off. */
const line = param((value) => (isTruthy(value) ? toStr(value) : '')).optional();

/**
 * Turns text into a comment in the style `plain`, `c`, `cblock`, `erlang` or `xml`. Keywords change each part of it.
 * @keywords managed header
 * @default decoration='# '
 * @default beginning=''
 * @default end=''
 * @default prefix='#'
 * @default postfix='#'
 * @example 'Managed by Ansible' | comment => '#\n# Managed by Ansible\n#'
 * @example 'Keep out' | comment('xml') => '<!--\n -\n - Keep out\n -\n-->'
 * @example 'Keep out' | comment(decoration='; ', prefix='', postfix_count=0) => '; Keep out'
 */
export const comment = filter(
  'comment',
  {
    text: str,
    style: str.default('plain'),
    '': new Rest(param(() => argumentError('the options after the style need their names'))),
    decoration: str.optional(),
    beginning: line,
    end: line,
    prefix: line,
    prefix_count: any.default(1n),
    postfix: any.optional(),
    postfix_count: index.default(1),
    newline: str.default('\n'),
    others: keywords,
  },
  ({ newline, ...given }) => {
    const style =
      STYLES.get(given.style) ??
      valueError(
        `there is no style ${repr(given.style)}`,
        `The styles are ${[...STYLES.keys()].join(', ')}.`,
      );
    const { decoration = style.decoration, beginning = style.beginning, end = style.end } = given;
    const bare = strip(decoration, null, 'right');
    const { prefix = bare, postfix = bare, postfix_count } = given;
    const body = decoration + replace(given.text, newline, newline + decoration);
    return joinStrings([
      beginning && beginning + newline,
      prefix && repeat(prefix === newline ? newline : prefix + newline, toInt(given.prefix_count)),
      replace(body, decoration + newline, bare + newline),
      postfix_count > 0 ? repeat(newline + str.coerce(postfix, 'postfix'), postfix_count) : '',
      end && newline + end,
    ]);
  },
);
