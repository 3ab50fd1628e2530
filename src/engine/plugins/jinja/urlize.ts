import { Markup, escape } from '../../python/types/markup.js';
import {
  SPACE,
  WORD,
  any,
  checkLimit,
  filter,
  index,
  isTruthy,
  iterable,
  raw,
  replaceEach,
  repr,
  sorted,
  step,
  str,
  strLength,
  substring,
  truthy,
  valueError,
} from '../kit.js';

const HOSTS = [
  `(https?://|www\\.)([${WORD}%-]+\\.)*([a-z]{2,63}|xn--[${WORD}%]{2,59})`,
  `([${WORD}%-]{2,63}\\.)+(com|net|int|edu|gov|org|info|mil)`,
  String.raw`https?://(\p{Nd}{1,3}(\.\p{Nd}{1,3}){3}|\[([\da-f]{0,4}:){2}([\da-f]{0,4}:?){1,6}\])`,
];
const WEB_ADDRESS = new RegExp(`^(${HOSTS.join('|')})(:\\p{Nd}{1,5})?([/?#].*)?$`, 'iu');
const MAIL_ADDRESS = new RegExp(`^.+@[${WORD}][${WORD}.-]*\\.[${WORD}]+$`, 'u');
const SCHEME = new RegExp(`^[${WORD}.+-]{2,}:/{0,2}$`, 'u');
const NOT_SPACE = new RegExp(`[^${SPACE}]+`, 'g');
const BRACKETS = [
  ['(', ')'],
  ['<', '>'],
  ['&lt;', '&gt;'],
];

function count(text: string, part: string): number {
  return text.split(part).length - 1;
}

/** A word as opening brackets, what may be an address, and closing punctuation. */
function splitWord(word: string): [string, string, string] {
  const start = /^([(<]|&lt;)*/.exec(word)?.[0].length ?? 0;
  let end = word.length;
  while (end > start) {
    if (')>.,'.includes(word[end - 1])) end--;
    else if (word.endsWith('&gt;', end)) end -= '&gt;'.length;
    else break;
  }
  // An address that opens brackets takes back those that close them.
  for (const [opening, closing] of BRACKETS) {
    const middle = word.slice(start, end);
    const opened = count(middle, opening);
    if (opened <= count(middle, closing)) continue;
    for (let left = Math.min(opened, count(word.slice(end), closing)); left > 0; left--)
      end = word.indexOf(closing, end) + closing.length;
  }
  return [word.slice(0, start), word.slice(start, end), word.slice(end)];
}

function link(address: string, attributes: string, limit: number | null, schemes: string[]): string {
  if (WEB_ADDRESS.test(address)) {
    const label =
      limit !== null && strLength(address) > limit ? `${substring(address, 0, limit)}...` : address;
    return `<a href="${/^https?:\/\//.test(address) ? '' : 'https://'}${address}"${attributes}>${label}</a>`;
  }
  const mailbox = address.replace(/^mailto:/, '');
  if ((mailbox !== address || !/^www\.|^@|:/.test(address)) && MAIL_ADDRESS.test(mailbox))
    return `<a href="mailto:${mailbox}">${mailbox}</a>`;
  step(schemes.length);
  const hasScheme = schemes.some((scheme) => address !== scheme && address.startsWith(scheme));
  return hasScheme ? `<a href="${address}"${attributes}>${address}</a>` : address;
}

/**
 * Escapes text for HTML and turns the web and mail addresses in it into links.
 * @example 'See example.org.' | urlize => 'See <a href="https://example.org" rel="noopener">example.org</a>.'
 */
export const urlize = filter(
  'urlize',
  {
    value: raw,
    trim_url_limit: index.orNone(),
    nofollow: truthy.default(false),
    target: raw.default(null),
    rel: any.default(null),
    extra_schemes: iterable.orNone(),
  },
  ({ value, trim_url_limit, nofollow, target, rel, extra_schemes }, context) => {
    const schemes = (extra_schemes ?? []).map((scheme) => str.coerce(scheme, 'each scheme'));
    for (const scheme of schemes) {
      if (!SCHEME.test(scheme))
        valueError(`${repr(scheme)} is no scheme`, "Write it as in 'tel:' or 'ftp://'.");
    }
    const relations = new Set(isTruthy(rel) ? str.coerce(rel, 'rel').match(NOT_SPACE) : []).add('noopener');
    if (nofollow) relations.add('nofollow');
    let attributes = ` rel="${escape(sorted([...relations]).join(' ')).text}"`;
    if (isTruthy(target)) attributes += ` target="${escape(target).text}"`;
    let length = 0;
    const html = replaceEach(escape(value).text, NOT_SPACE, (word) => {
      const [head, address, tail] = splitWord(word);
      const linked = head + link(address, attributes, trim_url_limit, schemes) + tail;
      step();
      checkLimit('string', (length += linked.length));
      return linked;
    });
    return context.autoescapes ? new Markup(html) : html;
  },
);
