import { isUtf8 } from 'node:buffer';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { CallError, withFile } from './call-error.js';

export const STDIN = '<stdin>';

export interface TextFile {
  /** Without a byte-order mark, and with its own line ends. */
  text: string;
  /** Set if the encoding is a guess. */
  doubt?: string;
  /** Writes a text as this file was written. Gives undefined if its encoding lacks a character. */
  encode(text: string): Buffer | undefined;
}

/** Latin-1 as Windows and browsers extend it. Only when it streams does every Node decode it so. */
const SINGLE_BYTES = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
  { stream: true },
);

function unicode(bytes: Buffer, encoding: 'utf8' | 'utf16le', isSwapped = false): TextFile {
  const ordered = (some: Buffer) => (isSwapped ? Buffer.from(some).swap16() : some);
  const whole = ordered(bytes).toString(encoding);
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  return { text: whole.slice(mark.length), encode: (text) => ordered(Buffer.from(mark + text, encoding)) };
}

function singleByte(bytes: Buffer): TextFile | string {
  const asUtf8 = bytes.toString('utf8');
  const line = asUtf8.split('\ufffd', 1)[0].split('\n').length;
  if (/[\x80-\ufffc]/.test(asUtf8)) return `line ${line} is not UTF-8, though other parts seem to be`;
  return {
    text: Array.from(bytes, (byte) => SINGLE_BYTES[byte]).join(''),
    doubt: `Line ${line} is not UTF-8, so the file is read as Latin-1 (Windows-1252). If that is wrong, save it as UTF-8.`,
    encode(text) {
      const codes = Array.from(text, (character) => SINGLE_BYTES.indexOf(character));
      return codes.includes(-1) ? undefined : Buffer.from(codes);
    },
  };
}

/** Gives the reason if it cannot. */
export function decode(bytes: Buffer): TextFile | string {
  const [first, second] = bytes;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isWide = (isBig || isLittle) && bytes.length % 2 === 0;
  const file = isWide
    ? unicode(bytes, 'utf16le', isBig)
    : isUtf8(bytes)
      ? unicode(bytes, 'utf8')
      : singleByte(bytes);
  const isText = typeof file === 'string' ? !bytes.includes(0) : !file.text.includes('\0');
  return isText ? file : 'this is not text in UTF-8, UTF-16 or Latin-1';
}

/** Reads a file that the call names. */
export async function readTextFile(path: string): Promise<TextFile> {
  const bytes = path === STDIN ? await buffer(process.stdin) : withFile(path, () => readFileSync(path));
  const file = decode(bytes);
  if (typeof file === 'string') throw new CallError(`${path}: ${file}. Save it as UTF-8.`);
  if (file.doubt) console.error(`${path}: warning: ${file.doubt}`);
  return file;
}

/** Writes a file whole or not at all. A link to it still leads to it, and it keeps its permissions. */
export function replaceFile(given: string, bytes: Buffer): void {
  withFile(given, () => {
    const isThere = existsSync(given);
    const path = isThere ? realpathSync(given) : given;
    const draft = `${path}.${process.pid}.tmp`;
    if (isThere) accessSync(path, constants.W_OK);
    try {
      writeFileSync(draft, bytes, { flag: 'wx', flush: true });
      if (isThere) chmodSync(draft, statSync(path).mode);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
