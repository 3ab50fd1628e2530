// What `copy` and `template` share: putting content at a destination.
import { dirname, joinPaths } from '../../python/stdlib/posixpath.js';
import { Dict } from '../../python/types/dict.js';
import { FILE_OPTIONS, backUp, hasFolderFor, makeFolders, pathInfo, setAttributes } from './attributes.js';
import type { Attributes } from './attributes.js';
import { checksum } from './checksum.js';
import { OFF, ON, TEXT, fail, pathOption } from './module.js';
import type { Fields, Job, Values } from './module.js';
import { textOf } from './text.js';

export const DELIVERY_OPTIONS = {
  ...FILE_OPTIONS,
  dest: pathOption('copy'),
  src: { type: 'path' },
  backup: OFF,
  force: ON,
  follow: OFF,
  validate: TEXT,
  checksum: TEXT,
  decrypt: ON,
  directory_mode: { type: 'raw' },
  local_follow: { type: 'bool' },
} as const;

export type Delivery = Values<typeof DELIVERY_OPTIONS>;

export interface Content {
  readonly data: string;
  /** Its name in a destination that is a folder. Without one, the destination must be a file. */
  readonly name?: string;
  /** Where it comes from. */
  readonly path?: string;
  /** What `mode: preserve` gives it. Default: 0644. */
  readonly mode?: number;
  /** Whether it is on the host already, in which case Ansible registers other fields. */
  readonly isRemote?: boolean;
}

/** Makes a folder and those above it, with the attributes for folders. Gives whether any is new. */
export function deliverFolder(path: string, args: Delivery, { disk }: Job): boolean {
  const made = makeFolders(disk, path);
  for (const folder of made) setAttributes(disk, folder, { ...args, mode: args.directory_mode });
  return made.length > 0;
}

export function attributesFor(args: Delivery, mode = 0o644): Attributes {
  return args.mode === 'preserve' ? { ...args, mode: BigInt(mode) } : args;
}

export function deliver(content: Content, args: Delivery, job: Job): Fields {
  const { disk, showsDiff } = job;
  const { data, name, path: src, isRemote } = content;
  const isIntoFolder = args.dest.endsWith('/') || disk.isFolder(args.dest);
  if (isIntoFolder && name === undefined) fail('can not use content with a dir as dest');
  const named = isIntoFolder ? joinPaths([args.dest, name ?? '']) : args.dest;
  const dest = args.follow && disk.at(named, false)?.kind === 'link' ? disk.real(named) : named;
  const old = disk.at(dest, false);
  const from: Fields = src === undefined ? {} : { src };
  if (old && !args.force)
    return isRemote
      ? { msg: 'file already exists', ...from, dest, ...pathInfo(disk, dest) }
      : { dest: args.dest, ...from };
  if (old?.kind === 'directory') fail(`Destination ${dest} is a directory`);

  const sum = checksum(data);
  const isWritten = old?.kind !== 'file' || old.data !== data;
  let backup = '';
  if (isWritten) {
    if (isIntoFolder) deliverFolder(dirname(dest), args, job);
    if (!disk.isChecking || isRemote) {
      if (args.checksum && args.checksum !== sum)
        fail('Copied file does not match the expected checksum. Transfer failed.', {
          checksum: sum,
          expected_checksum: args.checksum,
        });
      if (!isIntoFolder && !hasFolderFor(disk, dest))
        fail(
          `Destination directory ${dirname(dest)} does not exist`,
          isRemote ? {} : { diff: [], checksum: sum },
        );
    }
    if (args.backup) backup = backUp(job, dest);
    disk.write(disk.real(dest, false), data);
  }
  const differences = setAttributes(disk, dest, attributesFor(args, content.mode));
  const changed = isWritten || differences !== undefined;
  const info = pathInfo(disk, dest);
  if (!isWritten && !isRemote) {
    const side = (fields?: Fields): Dict => Dict.of({ path: dest, ...fields });
    const diff = showsDiff
      ? Dict.of({ before: side(differences?.before), after: side(differences?.after) })
      : [];
    return { changed, diff, path: dest, ...info, checksum: sum, dest };
  }
  const sums = { md5sum: checksum(data, 'md5'), checksum: sum };
  const written = { dest, ...from, ...sums, ...(backup && { backup_file: backup }), ...info };
  if (isRemote) return { changed, ...written };
  const sides = (): Dict =>
    Dict.of({
      ...(old && { before_header: dest }),
      before: old?.kind === 'file' ? textOf(old.data) : '',
      after_header: src ?? dest,
      after: textOf(data),
    });
  return { changed, diff: showsDiff ? [sides()] : [], ...(!disk.isChecking && written) };
}
