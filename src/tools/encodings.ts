// Bytes to text, and back to the same bytes.
import { isAscii, isUtf8 } from 'node:buffer';

export interface TextFile {
  /** Without a byte-order mark, and with its own line ends. */
  text: string;
  /** Set if the encoding is a guess. */
  doubt?: string;
  /** Writes a text as this file was written. Gives undefined if its encoding lacks a character. */
  encode(text: string): Buffer | undefined;
}

/** Only when it streams does every Node decode Windows-1252 as browsers do. */
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function unicode(bytes: Buffer, encoding: 'utf8' | 'utf16le', isSwapped = false): TextFile {
  const ordered = (some: Buffer) => (isSwapped ? Buffer.from(some).swap16() : some);
  const whole = ordered(bytes).toString(encoding);
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  return { text: whole.slice(mark.length), encode: (text) => ordered(Buffer.from(mark + text, encoding)) };
}

/** The bytes of each character of a file, as the file has them: some encodings have two ways to write one. */
function spellingsIn(bytes: Buffer, encoding: string): Map<string, Uint8Array> {
  const spellings = new Map<string, Uint8Array>();
  const decoder = new TextDecoder(encoding);
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    const character = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (!character) continue;
    spellings.set(character, bytes.subarray(start, end));
    start = end;
  }
  return spellings;
}

/** Node only decodes such encodings, so a character is written by finding the one or two bytes that give it. */
function findSpelling(character: string, encoding: string): Uint8Array | undefined {
  const decoder = new TextDecoder(encoding);
  for (let code = 0; code <= 0xffff; code = code === 0xff ? 0x8100 : code + 1) {
    const bytes = code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code);
    if (decoder.decode(bytes, { stream: true }) + decoder.decode() === character) return bytes;
  }
  return undefined;
}

function legacy(bytes: Buffer, encoding: string, doubt?: string): TextFile {
  let spellings: Map<string, Uint8Array | undefined> | undefined;
  const spell = (character: string): Uint8Array | undefined => {
    spellings ??= spellingsIn(bytes, encoding);
    if (!spellings.has(character)) spellings.set(character, findSpelling(character, encoding));
    return spellings.get(character);
  };
  const encode = (text: string): Buffer | undefined => {
    const parts = Array.from(text, spell);
    return parts.every((part) => part !== undefined) ? Buffer.concat(parts) : undefined;
  };
  return { text: decodeAs(encoding, bytes), doubt, encode };
}

function guessed(bytes: Buffer): TextFile | string {
  const asUtf8 = bytes.toString('utf8');
  const line = asUtf8.split('\ufffd', 1)[0].split('\n').length;
  if (/[\x80-\ufffc]/.test(asUtf8)) return `line ${line} is not UTF-8, though other parts seem to be`;
  const doubt = `Line ${line} is not UTF-8, so the file is read as Latin-1 (Windows-1252). If that is wrong, save it as UTF-8.`;
  return legacy(bytes, 'windows-1252', doubt);
}

/** What a page's `<meta>` says. A browser reads UTF-16 there as UTF-8, and passes over a name that it does not know. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const [head] = bytes
    .toString('latin1')
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .split(/<(?:body|pre)\b/i, 1);
  const label = /<meta\s[^<>]*?\bcharset\s*=\s*["']?\s*([\w:.-]+)/i.exec(head)?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function declared(bytes: Buffer, encoding: string): TextFile | string {
  if (isUtf8(bytes) && !isAscii(bytes))
    return legacy(
      bytes,
      encoding,
      `Its <meta> says ${encoding}, and so it is read, but it looks like UTF-8.`,
    );
  const file = legacy(bytes, encoding);
  const [before, ...after] = file.text.split('\ufffd');
  return after.length > 0
    ? `line ${before.split('\n').length} is not ${encoding}, which its <meta> says`
    : file;
}

/** Gives the reason if it cannot. */
export function decode(bytes: Buffer, isHtml = false): TextFile | string {
  const [first, second, third] = bytes;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isMarkedUtf8 = first === 0xef && second === 0xbb && third === 0xbf;
  const encoding = isHtml && !isMarkedUtf8 ? declaredEncoding(bytes) : undefined;
  let file: TextFile | string;
  if ((isBig || isLittle) && bytes.length % 2 === 0) file = unicode(bytes, 'utf16le', isBig);
  else if (encoding) file = declared(bytes, encoding);
  else file = isUtf8(bytes) ? unicode(bytes, 'utf8') : guessed(bytes);
  const isText = typeof file === 'string' ? !bytes.includes(0) : !file.text.includes('\0');
  return isText ? file : 'this is not text in UTF-8, UTF-16 or Latin-1';
}
