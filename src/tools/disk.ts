// `render --disk`: a folder as the disk with which each host starts. It is only read, and no link in it is followed.
import { lstatSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DiskEntry } from '../engine/index.js';
import { FileError, withFile } from './call-error.js';
import { readBytes } from './text-file.js';

const MOST_BYTES = 100_000_000;
const MOST_ENTRIES = 100_000;

/** All that is in a folder, as if that were `/`. Files are taken as bytes, since a module decodes them itself. */
export function readDisk(folder: string): DiskEntry[] {
  if (!withFile(folder, () => statSync(folder)).isDirectory())
    throw new FileError(`${folder}: --disk takes a folder, which stands for /.`);
  const entries: DiskEntry[] = [];
  const folders = [''];
  let bytes = 0;
  const add = (path: string): void => {
    const real = join(folder, path);
    const stats = withFile(real, () => lstatSync(real));
    const mode = stats.mode & 0o7777;
    if (stats.isFile()) bytes += stats.size;
    if (bytes > MOST_BYTES || entries.length >= MOST_ENTRIES) {
      const most = bytes > MOST_BYTES ? `${MOST_BYTES / 1e6} MB` : `${MOST_ENTRIES} files`;
      throw new FileError(`${folder}: it holds more than ${most}. Copy the files that the tasks need.`);
    }
    if (stats.isDirectory()) {
      entries.push({ path, kind: 'directory', data: '', mode });
      folders.push(path);
    } else if (stats.isSymbolicLink())
      entries.push({ path, kind: 'link', data: withFile(real, () => readlinkSync(real)), mode });
    else if (stats.isFile())
      entries.push({ path, kind: 'file', data: readBytes(real).toString('latin1'), mode });
    else console.error(`${real}: warning: it is no file, folder or link, so it is left out.`);
  };
  for (const each of folders)
    for (const name of withFile(join(folder, each), (real) => readdirSync(real)).sort())
      add(`${each}/${name}`);
  return entries;
}
