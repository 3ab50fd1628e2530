// Where a call may read and write. A page or a link may come from a stranger, so neither can lead it elsewhere.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Where a path leads once its links are followed. Its end need not exist yet. */
export function realPath(path: string): string {
  const whole = resolve(path);
  if (existsSync(whole)) return realpathSync(whole);
  return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export class Bounds {
  private readonly roots: string[];

  /** A path that is a link to a file stands for the link, as a shell's `*` may have named it. */
  constructor(paths: readonly string[]) {
    this.roots = paths.map((path) =>
      isFolder(path) ? realPath(path) : join(realPath(dirname(path)), basename(path)),
    );
  }

  /** The given paths and the current folder. */
  static forReading(paths: readonly string[]): Bounds {
    return new Bounds(['.', ...paths]);
  }

  /** The given paths. A file that is named by itself may be a link to another under the current folder. */
  static forWriting(paths: readonly string[]): Bounds {
    const here = new Bounds(['.']);
    return new Bounds(paths.map((path) => (here.has(path) ? realPath(path) : path)));
  }

  has(path: string): boolean {
    const real = realPath(path);
    return this.roots.some((root) => isWithin(root, real));
  }
}
