// Python's ntpath.
import { strip } from '../types/str.js';

/** A drive is a letter and a colon, or a network share such as `\\host\share`. */
export function splitDrive(path: string): [drive: string, rest: string] {
  const drive = /^(?:[\\/]{2}(?:\?[\\/]UNC[\\/])?[^\\/]*(?:[\\/][^\\/]*)?|[^\\/]:)/iu.exec(path)?.[0] ?? '';
  return [drive, path.slice(drive.length)];
}

export function splitWindowsPath(path: string): [dirname: string, basename: string] {
  const [drive, rooted] = splitDrive(path);
  const root = /^[\\/]?/.exec(rooted)?.[0] ?? '';
  const rest = rooted.slice(root.length);
  const cut = Math.max(rest.lastIndexOf('/'), rest.lastIndexOf('\\')) + 1;
  return [drive + root + strip(rest.slice(0, cut), '\\/', 'right'), rest.slice(cut)];
}
