import { reserveString, step } from '../../core/budget.js';
import { unsupported, valueError } from '../../core/errors.js';
import { escapeCodePoint, repr, toStr } from '../ops/repr.js';
import { Bytes } from '../types/bytes.js';
import { replaceEach } from '../types/str.js';
import type { Value } from '../types/value.js';

/** Deals with characters or bytes that a codec has no place for, by giving text to stand for them. */
type Handler = (bad: string) => string;

/** Bytes are held as text here, one character a byte. */
interface Codec {
  encode(text: string, handle: Handler, errors: string): string;
  decode(bytes: string, handle: Handler, errors: string): string;
}

const LONE_SURROGATE = /\p{Cs}/gu;
const character = String.fromCharCode;

/** A codec that is ASCII below 128. `upper` lists the rest, with U+FFFD where a byte means nothing. */
function singleByte(upper: string): Codec {
  return {
    encode: (text, handle) =>
      replaceEach(text, /[^\0-\x7f]/gu, (point) =>
        point !== '\ufffd' && point.length === 1 && upper.includes(point)
          ? character(128 + upper.indexOf(point))
          : handle(point),
      ),
    decode: (bytes, handle) =>
      replaceEach(bytes, /[\x80-\xff]/g, (byte) => {
        const point = upper[byte.charCodeAt(0) - 128] ?? '\ufffd';
        return point === '\ufffd' ? handle(byte) : point;
      }),
  };
}

const LATIN_1 = character(...Array.from({ length: 128 }, (_, at) => 128 + at));
const CP_1252 = `€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ${LATIN_1.slice(32)}`;
const LATIN_9 = LATIN_1.replace(/[¤¦¨´¸¼½¾]/g, (old) => '€ŠšŽžŒœŸ'['¤¦¨´¸¼½¾'.indexOf(old)]);

function toUtf8(point: string): string {
  const code = point.codePointAt(0) ?? 0;
  const tails = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  let bytes = character(((0xff80 >> tails) & 0xff) | (code >> (6 * tails)));
  for (let left = tails - 1; left >= 0; left--) bytes += character(0x80 | ((code >> (6 * left)) & 0x3f));
  return bytes;
}

/** A whole sequence or the start of one, which is what Python reports as one error; else any stray byte. */
const UTF_8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xef][\x80-\xbf])[\x80-\xbf]?|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{0,2}|[\x80-\xff]/g;

const utf8: Codec = {
  encode: (text, handle, errors) =>
    replaceEach(text, /[^\0-\x7f]/gu, (point) =>
      /\p{Cs}/u.test(point) && errors !== 'surrogatepass' ? handle(point) : toUtf8(point),
    ),
  decode: (bytes, handle, errors) =>
    replaceEach(bytes, UTF_8_SEQUENCE, (sequence) => {
      const lead = sequence.charCodeAt(0);
      const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      const isSurrogate = /^\xed[\xa0-\xbf]/.test(sequence);
      if (isSurrogate && (errors !== 'surrogatepass' || sequence.length < length))
        return sequence.replace(/./g, (byte) => handle(byte));
      if (sequence.length < length) return handle(sequence);
      let code = lead & (0x7f >> length);
      for (let at = 1; at < length; at++) code = (code << 6) | (sequence.charCodeAt(at) & 0x3f);
      return String.fromCodePoint(code);
    }),
};

/** UTF-16 or UTF-32 in one byte order. */
function wide(width: 2 | 4, isBigEndian: boolean): Codec {
  const shifts = [0, 8, 16, 24].slice(0, width);
  if (isBigEndian) shifts.reverse();
  return {
    encode: (text, handle, errors) =>
      replaceEach(
        errors === 'surrogatepass' ? text : replaceEach(text, LONE_SURROGATE, handle),
        width === 2 ? /./gs : /./gsu,
        (unit) => character(...shifts.map((shift) => ((unit.codePointAt(0) ?? 0) >> shift) & 0xff)),
      ),
    decode(bytes, handle, errors) {
      const unitAt = (start: number): number =>
        shifts.reduce((code, shift, at) => code + bytes.charCodeAt(start + at) * 2 ** shift, 0);
      let text = '';
      for (let at = 0; at < bytes.length; at += width) {
        const code = unitAt(at);
        if (width === 2 && code >> 10 === 0x36 && errors !== 'surrogatepass') {
          if (at + 4 > bytes.length) return text + handle(bytes.slice(at));
          if (unitAt(at + 2) >> 10 === 0x37) {
            text += character(code, unitAt((at += 2)));
            continue;
          }
        }
        const isValid = code <= 0x10ffff && (code >> 11 !== 0x1b || errors === 'surrogatepass');
        text += isValid ? String.fromCodePoint(code) : handle(bytes.slice(at, at + width));
      }
      return text;
    },
  };
}

/** Writes a byte order mark, and reads one if it is there. The first codec serves when there is none. */
function marked(...codecs: Codec[]): Codec {
  return {
    encode: (text, ...rest) => codecs[0].encode(`\ufeff${text}`, ...rest),
    decode(bytes, ...rest) {
      for (const codec of codecs) {
        const mark = codec.encode('\ufeff', ...rest);
        if (bytes.startsWith(mark)) return codec.decode(bytes.slice(mark.length), ...rest);
      }
      return codecs[0].decode(bytes, ...rest);
    },
  };
}

const ESCAPE_LETTERS = '\\\'"abfnrtv';
const ESCAPED = '\\\'"\x07\b\f\n\r\t\v';

const unicodeEscape: Codec = {
  encode: (text) =>
    replaceEach(text, /[^ -[\]-~]/gu, (point) =>
      '\\\n\r\t'.includes(point) ? `\\${ESCAPE_LETTERS[ESCAPED.indexOf(point)]}` : escapeCodePoint(point),
    ),
  decode: (bytes, handle) =>
    replaceEach(
      bytes,
      /\\([0-7]{1,3}|x\p{AHex}{0,2}|u\p{AHex}{0,4}|U\p{AHex}{0,8}|.|$)/gsu,
      (all, body: string) => {
        if (body === 'N') unsupported('jinja-live does not carry the names of Unicode characters.');
        if (/^[0-7]/.test(body)) return character(parseInt(body, 8));
        if (/^([xuU]|$)/.test(body)) {
          const code = parseInt(body.slice(1), 16);
          const isWhole = body.length === { x: 3, u: 5, U: 9 }[body[0]];
          return isWhole && code <= 0x10ffff ? String.fromCodePoint(code) : handle(all);
        }
        return body === '\n' ? '' : (ESCAPED[ESCAPE_LETTERS.indexOf(body)] ?? all);
      },
    ),
};

function asciiOnly(text: string): string {
  if (/[^\0-\x7f]|xn--/i.test(text))
    unsupported('jinja-live does not carry the tables of the idna encoding.');
  return text;
}

const idna: Codec = {
  encode: (text) =>
    /^\.|\.\.|[^.]{64}/.test(asciiOnly(text)) ? valueError('label empty or too long') : text,
  decode: asciiOnly,
};

const CODECS: [names: RegExp, codec: Codec][] = [
  [/^(utf_?8|u8|utf|cp65001)$/, utf8],
  [/^utf_8_sig$/, marked(utf8)],
  [/^((us_)?ascii|us|646|ansi_x3.4_1968)$/, singleByte('')],
  [/^(latin(_?1)?|l1|iso_?8859_1|iso8859|8859|cp819)$/, singleByte(LATIN_1)],
  [/^(latin9|l9|iso_?8859_15)$/, singleByte(LATIN_9)],
  [/^(cp|windows_)?1252$/, singleByte(CP_1252)],
  [/^u(tf_?)?16$/, marked(wide(2, false), wide(2, true))],
  [/^utf_16_?le$/, wide(2, false)],
  [/^utf_16_?be$/, wide(2, true)],
  [/^u(tf_?)?32$/, marked(wide(4, false), wide(4, true))],
  [/^utf_32_?le$/, wide(4, false)],
  [/^utf_32_?be$/, wide(4, true)],
  [/^unicode_escape$/, unicodeEscape],
  [/^idna$/, idna],
];

/** The families of Python's other text encodings. */
const NOT_BUILT_IN =
  /^((cp|ibm|ms|windows_)?\d{3,4}$|(latin|l)\d+$|iso_?(8859|2022|ir)|big5|euc|gb|hz|johab|koi8|kz|mac|ptcp|s(hift)?_?jis|tis|u(tf_?)?7$|ujis|uhc|punycode|raw_unicode_escape|charmap|palmos|hp_roman8|arabic|cyrillic|greek|hebrew|thai|chinese|korean)/;

function codecNamed(encoding: string): Codec {
  const name = encoding
    .toLowerCase()
    .replace(/[^a-z\d.]+/g, '_')
    .replace(/^_|_$/g, '');
  const found = CODECS.find(([names]) => names.test(name));
  if (found) return found[1];
  if (NOT_BUILT_IN.test(name)) {
    unsupported(
      `jinja-live does not carry the encoding '${encoding}'.`,
      'It has UTF-8, UTF-16, UTF-32, ASCII, Latin-1, Latin-9 and Windows-1252.',
    );
  }
  valueError(`'${encoding}' is not a known text encoding`);
}

function refuse(errors: string, message: string): never {
  const isKnown = /^(strict|surrogate(escape|pass)|(xmlcharref|name)replace)$/.test(errors);
  valueError(isKnown ? message : `unknown error handler name '${errors}'`);
}

/** Python's `text.encode(encoding, errors)`. */
export function encode(text: string, encoding = 'utf-8', errors = 'strict'): Bytes {
  reserveString(text.length);
  const handle: Handler = (bad) => {
    step();
    const code = bad.codePointAt(0) ?? 0;
    if (errors === 'ignore') return '';
    if (errors === 'replace') return '?';
    if (errors === 'backslashreplace') return escapeCodePoint(bad);
    if (errors === 'xmlcharrefreplace') return `&#${code};`;
    if (errors === 'namereplace') unsupported('jinja-live does not carry the names of Unicode characters.');
    if (errors === 'surrogateescape' && code >= 0xdc80 && code <= 0xdcff) return character(code & 0xff);
    refuse(errors, `the '${encoding}' codec cannot encode the character ${repr(bad)}`);
  };
  const bytes = codecNamed(encoding).encode(text, handle, errors);
  reserveString(bytes.length);
  return new Bytes(bytes);
}

/** Python's `bytes.decode(encoding, errors)`. */
export function decode({ latin1 }: Bytes, encoding = 'utf-8', errors = 'strict'): string {
  reserveString(latin1.length);
  const handle: Handler = (bad) => {
    step();
    if (errors === 'ignore') return '';
    if (errors === 'replace') return '\ufffd';
    if (errors === 'backslashreplace') return bad.replace(/./gs, escapeCodePoint);
    if (errors === 'surrogateescape' && !/[\0-\x7f]/.test(bad))
      return bad.replace(/./g, (byte) => character(0xdc00 + byte.charCodeAt(0)));
    refuse(errors, `the '${encoding}' codec cannot decode ${repr(new Bytes(bad))}`);
  };
  return latin1 && codecNamed(encoding).decode(latin1, handle, errors);
}

/** Ansible's `to_bytes`: bytes as they are, and anything else as its encoded text. */
export function toBytes(value: Value, encoding?: string, errors?: string): Bytes {
  return value instanceof Bytes ? value : encode(toStr(value), encoding, errors);
}
