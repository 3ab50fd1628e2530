import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { Stats } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { realPath } from './bounds.js';
import type { Bounds } from './bounds.js';
import { FileError, withFile } from './call-error.js';
import { decode } from './encodings.js';
import type { TextFile } from './encodings.js';

export const STDIN = '<stdin>';

export const readBytes = (path: string): Buffer => withFile(path, () => readFileSync(path));

/** Reads a file that the call names. */
export async function readTextFile(path: string, isHtml = false): Promise<TextFile> {
  const file = decode(path === STDIN ? await buffer(process.stdin) : readBytes(path), isHtml);
  if (typeof file === 'string') throw new FileError(`${path}: ${file}. Save it as UTF-8.`);
  if (file.doubt) console.error(`${path}: warning: ${file.doubt}`);
  return file;
}

function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

export function whyUnwritable(path: string, bounds: Bounds): string | undefined {
  if (!bounds.has(path)) return `it leads by a link to ${realPath(path)}, outside the paths that were given`;
  if (!existsSync(path)) return undefined;
  // The system lets root write to any file, so the mode is asked too.
  const isWritable = statSync(path).mode & 0o222 && succeeds(() => accessSync(path, constants.W_OK));
  return isWritable ? undefined : 'the file is read-only';
}

/** Gives false if only root could. */
function makeLike(path: string, { uid, gid, mode }: Stats): boolean {
  const own = statSync(path);
  if ((own.uid !== uid || own.gid !== gid) && !succeeds(() => chownSync(path, uid, gid))) return false;
  chmodSync(path, mode);
  return true;
}

/**
 * Writes a file whole or not at all. A link to it still leads to it, and it keeps its owner and mode.
 * Another user's file can keep its owner only by being written in place.
 */
export function replaceFile(given: string, bytes: Buffer, bounds: Bounds): void {
  withFile(given, () => {
    const refusal = whyUnwritable(given, bounds);
    if (refusal) throw new Error(refusal);
    const path = realPath(given);
    const draft = `${path}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, bytes, { flag: 'wx', flush: true });
      if (!existsSync(path) || makeLike(draft, statSync(path))) renameSync(draft, path);
      else writeFileSync(path, bytes);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
