// Python's posixpath, as far as it needs no file system.
import { step } from '../../core/budget.js';
import { valueError } from '../../core/errors.js';
import { joinStrings, strip } from '../types/str.js';

export function basename(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function dirname(path: string): string {
  const head = path.slice(0, path.lastIndexOf('/') + 1);
  return strip(head, '/', 'right') || head;
}

/** `os.path.join`: an absolute part starts the path afresh. */
export function joinPaths(parts: readonly string[]): string {
  let pieces: string[] = [];
  for (const part of parts) {
    if (part.startsWith('/')) pieces = [];
    else if (pieces.at(-1)?.endsWith('/') === false) pieces.push('/');
    if (part) pieces.push(part);
  }
  return joinStrings(pieces);
}

function components(path: string): string[] {
  step(path.length);
  return path.split('/').filter((name) => name !== '' && name !== '.');
}

export function normpath(path: string): string {
  // POSIX gives exactly two leading slashes a meaning of their own.
  const root = /^\/\/(?!\/)|^\/?/.exec(path)?.[0] ?? '';
  const names: string[] = [];
  for (const name of components(path)) {
    if (name !== '..' || (!root && (names.at(-1) ?? '..') === '..')) names.push(name);
    else names.pop();
  }
  return root + names.join('/') || '.';
}

export function splitext(path: string): [root: string, extension: string] {
  const dot = path.lastIndexOf('.');
  const hasStem = dot > 0 && /[^.]/.test(path.slice(path.lastIndexOf('/') + 1, dot));
  return hasStem ? [path.slice(0, dot), path.slice(dot)] : [path, ''];
}

function sharedLength(left: readonly string[], right: readonly string[]): number {
  let count = 0;
  while (count < left.length && left[count] === right[count]) count++;
  return count;
}

/** The way from `start` to `path`. Both are absolute and normal. */
export function relpath(path: string, start: string): string {
  const [to, from] = [components(path), components(start)];
  const shared = sharedLength(to, from);
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/') || '.';
}

export function commonpath(paths: readonly string[]): string {
  if (paths.length === 0) valueError('the list of paths is empty');
  const isAbsolute = paths[0].startsWith('/');
  if (paths.some((path) => path.startsWith('/') !== isAbsolute))
    valueError("can't mix absolute and relative paths");
  const common = paths.map(components).reduce((left, right) => left.slice(0, sharedLength(left, right)));
  return (isAbsolute ? '/' : '') + common.join('/');
}
