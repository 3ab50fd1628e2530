import { ofText } from './function.js';
import type { Member, Members } from './function.js';
import { SPACE } from './str.js';

// JavaScript's patterns do not know Unicode's Numeric_Type, so these list what its categories leave out.
const DIGITS =
  '\\p{Nd}²³¹\u1369-\u1371\u19da⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒\u{10a40}-\u{10a43}\u{10e60}-\u{10e68}\u{11052}-\u{1105a}\u{1f100}-\u{1f10a}';
const NUMERALS =
  '\\p{N}㐅㒃㠪㭍一七万三九二五亖亿什仟仨伍佰億兆兩八六十千卄卅卌叁参參叄四壱壹幺廾廿弌弍弎弐拾捌柒漆玖百肆萬貮貳贰阡陆陌陸零\uf96b\uf973\uf978\uf9b2\uf9d1\uf9d3\uf9fd\u{20001}\u{20064}\u{200e2}\u{20121}\u{2092a}\u{20983}\u{2098c}\u{2099c}\u{20aea}\u{20afd}\u{20b19}\u{22390}\u{22998}\u{23b1b}\u{2626d}\u{2f890}';

function consistsOf(characters: string): Member<string> {
  const other = new RegExp(`[^${characters}]`, 'u');
  return ofText((text) => text !== '' && !other.test(text));
}

export const STR_METHODS: Members<string> = {
  isalnum: consistsOf('\\p{L}\\p{N}'),
  isalpha: consistsOf('\\p{L}'),
  isdecimal: consistsOf('\\p{Nd}'),
  isdigit: consistsOf(DIGITS),
  isnumeric: consistsOf(NUMERALS),
  isspace: consistsOf(SPACE),
  isascii: ofText((text) => !/\P{ASCII}/u.test(text)),
  isidentifier: ofText((text) => /^[_\p{XID_Start}]/u.test(text) && !/\P{XID_Continue}/u.test(text)),
  isprintable: ofText((text) => !/(?! )[\p{C}\p{Z}]/u.test(text)),
};
