import { dirname, joinPaths } from '../../../python/stdlib/posixpath.js';
import { Dict } from '../../../python/types/dict.js';
import {
  FILE_OPTIONS,
  failAt,
  hasFolderFor,
  makeFolders,
  pathInfo,
  setAttributes,
  stateAt,
} from '../attributes.js';
import { newNode } from '../disk.js';
import type { Disk } from '../disk.js';
import { OFF, ON, TEXT, fail, module, pathOption } from '../module.js';
import type { Fields, Job, Values } from '../module.js';

const TIME_FORMAT = { default: '%Y%m%d%H%M.%S' } as const;

const options = {
  ...FILE_OPTIONS,
  path: pathOption('file'),
  state: { choices: ['absent', 'directory', 'file', 'hard', 'link', 'touch'] },
  src: { type: 'path' },
  recurse: OFF,
  force: OFF,
  follow: ON,
  modification_time: TEXT,
  modification_time_format: TIME_FORMAT,
  access_time: TEXT,
  access_time_format: TIME_FORMAT,
} as const;

type Args = Values<typeof options>;

/** Brings one path into one state, and notes what differs. */
class Change {
  isMade = false;
  readonly before: Fields;
  readonly after: Fields;
  private readonly disk: Disk;
  private readonly old: ReturnType<typeof stateAt>;

  constructor(
    private readonly path: string,
    private readonly args: Args,
    private readonly job: Job,
  ) {
    this.disk = job.disk;
    this.old = stateAt(job.disk, path);
    [this.before, this.after] = [{ path }, { path }];
  }

  private note(key: string, before: string, after: string): void {
    if (before === after) return;
    [this.before[key], this.after[key]] = [before, after];
  }

  private refuse(message: string, fields?: Fields): never {
    failAt(this.disk, this.path, message, fields);
  }

  private setAttributes(path: string, usualTime = 'preserve'): void {
    const { disk, args } = this;
    const real = disk.real(path, args.follow);
    const differences = setAttributes(disk, real, args);
    Object.assign(this.before, differences?.before);
    Object.assign(this.after, differences?.after);
    // A time that is written out is kept as text, which is enough to tell whether it changes.
    for (const key of ['modification_time', 'access_time'] as const) {
      const [time, node] = [args[key] ?? usualTime, disk.changes.get(real)?.after ?? disk.at(real, false)];
      if (time === 'preserve' || !node || (time !== 'now' && node.times?.[key] === time)) continue;
      disk.put(real, { ...node, times: { ...node.times, [key]: time } });
      this.isMade = true;
    }
    this.isMade ||= differences !== undefined;
  }

  absent(): Fields {
    const { disk, path, old } = this;
    this.note('state', old, 'absent');
    if (old === 'directory') {
      const isFolder = (each: string): boolean => disk.isFolder(each);
      const all = disk.under(path);
      const files = all.filter((each) => !isFolder(each));
      this.before.path_content = Dict.of({ directories: all.filter(isFolder), files });
    }
    if ((this.isMade = old !== 'absent')) disk.remove(disk.real(path, false));
    return { path, state: 'absent' };
  }

  file(): Fields {
    const { path, old } = this;
    if (old !== 'file' && old !== 'hard')
      this.refuse(`file (${path}) is ${old}, cannot continue`, { state: old });
    this.setAttributes(path);
    return { path };
  }

  directory(): Fields {
    const { disk, path, old } = this;
    if (old !== 'absent' && old !== 'directory') this.refuse(`${path} already exists as a ${old}`);
    this.note('state', old, 'directory');
    const made = makeFolders(disk, path);
    this.isMade = made.length > 0;
    for (const folder of this.isMade ? made : [path]) this.setAttributes(folder);
    if (this.args.recurse) for (const each of disk.under(path)) this.setAttributes(each);
    return { path };
  }

  touch(): Fields {
    const { disk, path, old } = this;
    this.note('state', old, 'touch');
    if (old === 'link' && this.args.follow && !disk.at(path))
      this.refuse(`No such file or directory: ${disk.real(path)}`);
    if ((this.isMade = old === 'absent')) {
      if (!disk.isChecking && (!hasFolderFor(disk, path) || path.endsWith('/')))
        this.refuse('Error, could not touch target.');
      disk.write(disk.real(path), '');
    }
    this.setAttributes(path, 'now');
    return { dest: path };
  }

  link(): Fields {
    const { disk, path, old, args } = this;
    const target = old === 'link' ? disk.at(path, false)?.data : undefined;
    const src = args.src ?? (args.follow ? target : undefined) ?? null;
    if (src === null && old !== 'link') fail('src is required for creating new symlinks');
    const source = src === null ? null : joinPaths([old === 'directory' ? path : dirname(path), src]);
    if (source !== null && args.src && !args.force && !disk.at(source))
      this.refuse(
        `src file does not exist, use 'force=yes' if you really want to create the link: ${source}`,
        { src },
      );
    if (old !== 'absent' && old !== 'link' && !args.force)
      this.refuse(`refusing to convert from ${old} to symlink for ${path}`);
    if (old === 'directory' && disk.under(path).length > 0)
      this.refuse(`the directory ${path} is not empty, refusing to convert it`);
    this.note('state', old, 'link');
    if (src !== null && src !== target) {
      if (target !== undefined) this.note('src', target, src);
      if (!disk.isChecking && (!hasFolderFor(disk, path) || path.endsWith('/')))
        this.refuse(`Error while linking: [Errno 2] No such file or directory: b'${src}' -> b'${path}'`);
      disk.put(disk.real(path, false), newNode('link', src));
      this.isMade = true;
    }
    if (!args.follow || disk.at(path)) this.setAttributes(path);
    else if (!disk.isChecking)
      this.job.warnings.push(
        'Cannot set fs attributes on a non-existent symlink target. follow should be set to False to avoid this.',
      );
    return { dest: path, src };
  }

  hard(): Fields {
    const { disk, path, old, args } = this;
    const { src } = args;
    const fields = { dest: path, src };
    const refuse = (message: string): never => fail(message, { ...fields, ...pathInfo(disk, path) });
    if (src === null && old !== 'hard') fail('src is required for creating new hardlinks');
    if (src !== null && !disk.at(src)) refuse('src does not exist');
    const real = disk.real(path, false);
    this.note('state', old, 'hard');
    if (src !== null && !disk.namesOf(disk.real(src)).includes(real)) {
      if (old === 'hard' && !args.force) refuse('Cannot link, different hard link exists at destination');
      if (old !== 'absent' && old !== 'link' && !args.force)
        refuse(`Cannot link, ${old} exists at destination`);
      const isFolder = disk.isFolder(src) || old === 'directory' || path.endsWith('/');
      if (!disk.isChecking && (isFolder || !hasFolderFor(disk, path)))
        this.refuse(`Error while linking: ${src} -> ${path}`);
      disk.hardLink(disk.real(src), real);
      this.isMade = true;
    }
    this.setAttributes(path);
    return fields;
  }
}

export default module({
  options,
  run(args, job) {
    const { disk } = job;
    const old = stateAt(disk, args.path);
    const usual = old !== 'absent' ? old : args.recurse ? 'directory' : 'file';
    const state = (args.state ?? usual) as (typeof options.state.choices)[number];
    if (args.recurse && state !== 'directory')
      failAt(disk, args.path, "recurse option requires state to be 'directory'");
    if (args.src && state !== 'link' && state !== 'hard')
      failAt(disk, args.path, "src option requires state to be 'link' or 'hard'");
    const isFollowed = old === 'link' && args.follow && (state === 'file' || state === 'directory');
    const path = isFollowed ? disk.real(args.path) : args.path;
    const change = new Change(path, args, job);
    const fields = change[state]();
    const diff = Dict.of({ before: Dict.of(change.before), after: Dict.of(change.after) });
    return { changed: change.isMade, ...(job.showsDiff && { diff }), ...fields, ...pathInfo(disk, path) };
  },
});
