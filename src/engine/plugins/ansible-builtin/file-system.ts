import { hasWildcard, wildcardMatcher } from '../../python/stdlib/fnmatch.js';
import * as posix from '../../python/stdlib/posixpath.js';
import {
  Rest,
  checkLimit,
  failWith,
  filter,
  keywords,
  lookup,
  replaceEach,
  repr,
  step,
  str,
  test,
  truthy,
  valueError,
} from '../kit.js';
import type { Controller } from '../kit.js';
import { absolutePath, entryAt, expandUser, findPath, searchedFolders } from '../shared/files.js';

function isFile(controller: Controller, path: string): boolean {
  const entry = entryAt(controller, path);
  return entry !== undefined && !(entry instanceof Set);
}

function mustExist(controller: Controller, path: string): string {
  return entryAt(controller, path)
    ? absolutePath(path)
    : failWith('file-not-found', `there is no file or folder ${repr(path)}`);
}

/** The files that Python's `glob` finds: `**` is no more than `*`, and only a dot matches a leading dot. */
function globFiles(controller: Controller, pattern: string): string[] {
  let paths = [''];
  for (const [part] of pattern.replace(/\/+/g, '/').matchAll(/[^/]+|\//g)) {
    step(paths.length);
    const matches = hasWildcard(part) && wildcardMatcher(part);
    paths = paths.flatMap((path) => {
      if (!matches) return path + part;
      const folder = entryAt(controller, path || '.');
      const names = folder instanceof Set ? [...folder] : [];
      return names
        .filter((name) => (part[0] === '.' || name[0] !== '.') && matches(name))
        .map((name) => path + name);
    });
  }
  return paths.filter((path) => isFile(controller, path));
}

/**
 * The example's files that match a shell pattern.
 * @given {"files": {"conf/web.ini": "", "conf/notes.txt": ""}}
 * @example 'conf/*.ini' | fileglob => ['conf/web.ini']
 */
export const fileglob = filter('fileglob', { pathname: str }, ({ pathname }, { controller }) =>
  globFiles(controller, pathname),
);

/**
 * The full paths of the example's files that match a shell pattern, looking in `files/` first. Only the file's name
 * may have wildcards.
 * @keywords list files, wildcard
 * @given {"files": {"files/ada.pub": "", "files/notes.txt": ""}}
 * @example query('fileglob', '*.pub') | map('basename') => ['ada.pub']
 */
export const fileglobLookup = lookup(
  'fileglob',
  { terms: new Rest(str), options: keywords },
  ({ terms }, context) =>
    terms.flatMap((term) => {
      const name = posix.basename(term);
      const folders =
        name === term
          ? searchedFolders(context.controller, ['files', '']).map(absolutePath)
          : [findPath(context.controller, posix.dirname(term))];
      for (const folder of folders) {
        if (!folder)
          context.warn(`There is no folder ${repr(posix.dirname(term))} among the example's files.`);
        const found = folder ? globFiles(context.controller, posix.joinPaths([folder, name])) : [];
        if (found.length > 0) return found;
      }
      return [];
    }),
);

/**
 * The absolute form of a path. The current folder is `/playbook`, and there are no links to follow.
 * @example '/srv/app/../data' | realpath => '/srv/data'
 */
export const realpath = filter(
  'realpath',
  { filename: str, strict: truthy.default(false) },
  ({ filename, strict }, { controller }) =>
    strict ? mustExist(controller, filename || '.') : absolutePath(filename),
);

/**
 * The way to a path from `start`, or from the current folder.
 * @example '/srv/app/logs' | relpath('/srv/www') => '../app/logs'
 */
export const relpath = filter('relpath', { path: str, start: str.orNone() }, ({ path, start }) =>
  path ? posix.relpath(absolutePath(path), absolutePath(start ?? '')) : valueError('the path is empty'),
);

/**
 * Replaces a leading `~` with `HOME` from the example's environment.
 * @given {"env": {"HOME": "/home/ada"}}
 * @example '~/.ssh' | expanduser => '/home/ada/.ssh'
 */
export const expanduser = filter('expanduser', { path: str }, ({ path }, context) => {
  const expanded = expandUser(context.controller, path);
  if (expanded.startsWith('~')) {
    context.warn(
      `${repr(path)} is left as it is: Ansible would look the user up on the control node.`,
      "A lone ~ stands for HOME in the example's env.",
    );
  }
  return expanded;
});

/**
 * Replaces `$NAME` and `${NAME}` with values from the example's environment. Unknown names stay.
 * @given {"env": {"STAGE": "test"}}
 * @example '/srv/$STAGE/${APP}' | expandvars => '/srv/test/${APP}'
 */
export const expandvars = filter('expandvars', { path: str }, ({ path }, { controller }) => {
  let length = path.length;
  return replaceEach(
    path,
    /\$(?:(\w+)|\{([^}]*)(\}?))/g,
    (whole, bare?: string, braced?: string, close?: string) => {
      if (close === '') return whole;
      const value = controller.env.get(bare ?? braced ?? '') ?? whole;
      checkLimit('string', (length += value.length - whole.length));
      return value;
    },
  );
});

/**
 * Whether a path is one of the example's files or folders.
 * @keywords file exists
 * @given {"files": {"conf/web.ini": ""}}
 * @example 'conf' is exists => True
 */
export const exists = test(
  'exists',
  { path: str },
  ({ path }, { controller }) => !!entryAt(controller, path),
);

/**
 * Whether a path exists, even as a broken link. An example has no links, so this is the same as `exists`.
 * @given {"files": {"conf/web.ini": ""}}
 * @example 'conf/web.ini' is link_exists => True
 */
export const linkExists = test(
  'link_exists',
  { path: str },
  ({ path }, { controller }) => !!entryAt(controller, path),
);

/**
 * Whether a path is one of the example's files.
 * @given {"files": {"conf/web.ini": ""}}
 * @example ['conf', 'conf/web.ini'] | select('file') => ['conf/web.ini']
 */
export const file = test(['file', 'is_file'], { path: str }, ({ path }, { controller }) =>
  isFile(controller, path),
);

/**
 * Whether a path is a folder that holds some of the example's files.
 * @given {"files": {"conf/web.ini": ""}}
 * @example 'conf' is directory => True
 */
export const directory = test(
  ['directory', 'is_dir'],
  { s: str },
  ({ s }, { controller }) => entryAt(controller, s) instanceof Set,
);

/**
 * Whether a path is a symbolic link. An example's files never are.
 * @given {"files": {"conf/web.ini": ""}}
 * @example 'conf/web.ini' is link => False
 */
export const link = test(['link', 'is_link'], { path: str }, () => false);

/**
 * Whether a path is a mount point. In an example only `/` is.
 * @example '/' is mount => True
 */
export const mount = test(['mount', 'is_mount'], { path: str }, ({ path }) => absolutePath(path) === '/');

/**
 * Whether two paths lead to the same file or folder. Both must exist.
 * @given {"files": {"conf/web.ini": ""}}
 * @example 'conf/web.ini' is same_file('./conf/../conf/web.ini') => True
 */
export const sameFile = test(
  ['same_file', 'is_same_file'],
  { f1: str, f2: str },
  ({ f1, f2 }, { controller }) => mustExist(controller, f1) === mustExist(controller, f2),
);
