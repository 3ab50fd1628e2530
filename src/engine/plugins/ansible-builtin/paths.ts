import { splitDrive, splitWindowsPath } from '../../python/stdlib/ntpath.js';
import * as posix from '../../python/stdlib/posixpath.js';
import { Tuple, any, filter, param, str, test, toList, valueError, wrongType } from '../kit.js';
import { isSequence } from './flatten.js';

const pathList = param((value, name) =>
  isSequence(value)
    ? toList(value).map((item) => str.coerce(item, name))
    : wrongType(name, 'a list of paths', value),
);

/**
 * The last part of a path.
 * @keywords file name of a path
 * @example '/etc/ssh/sshd_config' | basename => 'sshd_config'
 */
export const basename = filter('basename', { p: str }, ({ p }) => posix.basename(p));

/**
 * A path without its last part.
 * @keywords directory, parent folder
 * @example '/etc/ssh/sshd_config' | dirname => '/etc/ssh'
 */
export const dirname = filter('dirname', { p: str }, ({ p }) => posix.dirname(p));

/**
 * Splits a path before its last extension.
 * @keywords file extension, suffix
 * @example 'site.tar.gz' | splitext => ['site.tar', '.gz']
 */
export const splitext = filter('splitext', { p: str }, ({ p }) => new Tuple(posix.splitext(p)));

/**
 * Removes `.`, `..` and doubled slashes from a path.
 * @example '/srv//app/../data/.' | normpath => '/srv/data'
 */
export const normpath = filter('normpath', { path: str }, ({ path }) => posix.normpath(path));

/**
 * Joins a list of parts into one path. A part that starts with `/` discards those before it.
 * @keywords build a path
 * @example ['/srv', 'app', 'config.yml'] | path_join => '/srv/app/config.yml'
 */
export const pathJoin = filter('path_join', { paths: any }, ({ paths }) => {
  if (typeof paths === 'string') return paths;
  const parts = pathList.coerce(paths, 'paths');
  return parts.length > 0 ? posix.joinPaths(parts) : valueError('the list of paths is empty');
});

/**
 * The longest path that all in a list start with.
 * @example ['/srv/app/bin', '/srv/app/lib'] | commonpath => '/srv/app'
 */
export const commonpath = filter('commonpath', { paths: pathList }, ({ paths }) => posix.commonpath(paths));

/**
 * The last part of a Windows path.
 * @example 'C:\\Apps\\run.exe' | win_basename => 'run.exe'
 */
export const winBasename = filter('win_basename', { p: str }, ({ p }) => splitWindowsPath(p)[1]);

/**
 * A Windows path without its last part.
 * @example 'C:\\Apps\\run.exe' | win_dirname => 'C:\\Apps'
 */
export const winDirname = filter('win_dirname', { p: str }, ({ p }) => splitWindowsPath(p)[0]);

/**
 * Splits a Windows path after its drive or network share.
 * @example 'C:\\Apps\\run.exe' | win_splitdrive => ['C:', '\\Apps\\run.exe']
 */
export const winSplitdrive = filter('win_splitdrive', { p: str }, ({ p }) => new Tuple(splitDrive(p)));

/**
 * Whether a path is absolute.
 * @example '/etc/hosts' is abs => True
 */
export const abs = test(['abs', 'is_abs'], { s: str }, ({ s }) => s.startsWith('/'));
