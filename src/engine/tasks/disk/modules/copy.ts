import { nested } from '../../../core/budget.js';
import { entryAt, findFile, findPath } from '../../../plugins/shared/files.js';
import { toStr } from '../../../python/ops/repr.js';
import { basename, joinPaths } from '../../../python/stdlib/posixpath.js';
import type { Controller } from '../../../runtime/context.js';
import { contentText } from '../../file-actions.js';
import { pathInfo, setAttributes } from '../attributes.js';
import { DELIVERY_OPTIONS, attributesFor, deliver, deliverFolder } from '../delivery.js';
import type { Delivery } from '../delivery.js';
import { OFF, fail, module } from '../module.js';
import type { Fields, Job } from '../module.js';
import { dataOf } from '../text.js';

/** The paths in a folder beside the playbook, at any depth. That of a folder ends in `/`. */
function pathsIn(controller: Controller, folder: string): string[] {
  const names = [...(entryAt(controller, folder) as Set<string>)].sort();
  return names.flatMap((name) => {
    const path = `${folder}/${name}`;
    return entryAt(controller, path) instanceof Set
      ? [`${path}/`, ...nested(() => pathsIn(controller, path))]
      : path;
  });
}

function copyLocal(src: string, args: Delivery, job: Job): Fields {
  const { controller } = job.call.context;
  const found =
    findPath(controller, src) ?? fail(`Could not find or access '${src}' on the Ansible Controller.`);
  const send = (path: string, name: string, dest: string): Fields => {
    const { text } = args.decrypt
      ? findFile(controller, path)
      : (entryAt(controller, path) as { text: string });
    return deliver({ data: dataOf(text), name, path }, { ...args, dest }, job);
  };
  if (!(entryAt(controller, found) instanceof Set)) return send(found, basename(found), args.dest);
  const dest = joinPaths([args.dest, '']);
  const nameOf = (path: string): string => joinPaths([basename(src), path.slice(found.length + 1)]);
  const paths = pathsIn(controller, found);
  const results = paths.filter((path) => !path.endsWith('/')).map((path) => send(path, nameOf(path), dest));
  const made = paths.filter((path) => path.endsWith('/') && deliverFolder(dest + nameOf(path), args, job));
  const changed = made.length > 0 || results.some((each) => each.changed);
  if (results.length === 1) return { ...results[0], changed };
  return { changed, dest, src: src.endsWith('/') ? `${found}/` : found };
}

function copyRemote(src: string, args: Delivery, job: Job): Fields {
  const { disk } = job;
  const source = disk.at(src) ?? fail(`Source ${src} not found`);
  if (source.kind === 'file')
    return deliver(
      { data: source.data, mode: source.mode, name: basename(src), path: src, isRemote: true },
      args,
      job,
    );
  const [from, into] = [disk.real(src), joinPaths([args.dest, basename(src)])];
  const dest = disk.isFolder(args.dest) ? into : args.dest;
  const paths = disk.under(from);
  deliverFolder(into, args, job);
  for (const path of paths) {
    const node = disk.at(path, Boolean(args.local_follow));
    const real = disk.real(joinPaths([into, path.slice(from.length).replace(/^\//, '')]), false);
    const old = disk.at(real, false);
    if (node && (old?.kind !== node.kind || old.data !== node.data))
      disk.put(real, { ...node, inode: undefined });
    setAttributes(disk, real, { ...args, mode: null });
  }
  setAttributes(disk, dest, attributesFor(args, source.mode));
  return { changed: disk.changes.size > 0, dest, src, md5sum: null, checksum: null, ...pathInfo(disk, dest) };
}

export default module({
  options: { ...DELIVERY_OPTIONS, content: { type: 'raw' }, remote_src: OFF },
  lacksSource: (given, { context }) =>
    given.has('src') &&
    !given.get('remote_src') &&
    !findPath(context.controller, toStr(given.get('src') ?? '')),
  run(args, job) {
    const { src, content } = args;
    if (src && content !== null) fail('src and content are mutually exclusive');
    if (src) return (args.remote_src ? copyRemote : copyLocal)(src, args, job);
    if (content === null) fail('src (or content) is required');
    // Ansible sends content as a temporary file, whose mode is what `preserve` keeps.
    return deliver({ data: dataOf(contentText(content)), mode: 0o600 }, args, job);
  },
});
