// The option `disk`: each host's disk, and the modules that run on it.
import { checkLimit, reserveMemory } from '../../core/budget.js';
import { failWith } from '../../core/errors.js';
import { OnDemand } from '../../core/on-demand.js';
import { repr } from '../../python/ops/repr.js';
import { dirname } from '../../python/stdlib/posixpath.js';
import type { DiskEntry, RunDetails, RunOptions } from '../../types.js';
import type { Call } from '../arguments.js';
import { notRun } from '../file-actions.js';
import type { Outcome } from '../outcome.js';
import { diskModule } from '../vocabulary.js';
import { Disk, NODE_BYTES, newNode } from './disk.js';
import type { Node } from './disk.js';
import type { Module } from './module.js';
import { dataOf, textOf } from './text.js';

const MODULES: Readonly<Record<string, OnDemand<{ default: Module }>>> = {
  blockinfile: new OnDemand(() => import('./modules/blockinfile.js')),
  copy: new OnDemand(() => import('./modules/copy.js')),
  file: new OnDemand(() => import('./modules/file.js')),
  ini_file: new OnDemand(() => import('./modules/ini-file.js')),
  lineinfile: new OnDemand(() => import('./modules/lineinfile.js')),
  replace: new OnDemand(() => import('./modules/replace.js')),
  slurp: new OnDemand(() => import('./modules/slurp.js')),
  stat: new OnDemand(() => import('./modules/stat.js')),
  template: new OnDemand(() => import('./modules/template.js')),
};

const USUAL_FOLDERS =
  `/ /etc /home /mnt /opt /root /run /srv /tmp /usr /usr/bin /usr/lib /usr/local /usr/local/bin
  /usr/local/etc /usr/local/sbin /usr/sbin /usr/share /var /var/cache /var/lib /var/log /var/tmp`.split(
    /\s+/,
  );

const LEAVES_FILES_ALONE =
  /(^|[._])(facts|info|async_status|fetch|find|getent|pause|ping|reboot|service|set_stats|systemd|sysvinit|wait_for|wait_for_connection)$/;

type Nodes = Map<string, Node>;

function startingNodes(files: Readonly<Record<string, string>>, entries: readonly DiskEntry[]): Nodes {
  const nodes: Nodes = new Map(
    entries.map(({ path, kind, data, mode }) => [path, { ...newNode(kind, data), mode }]),
  );
  for (const path of USUAL_FOLDERS)
    if (!nodes.has(path) && (path === '/' || nodes.get(dirname(path))?.kind === 'directory'))
      nodes.set(path, newNode('directory'));
  for (const [path, text] of Object.entries(files)) {
    const refuse = (why: string, hint?: string): never =>
      failWith('invalid-disk', `The disk cannot have ${repr(path)}: ${why}.`, hint);
    const disk = new Disk(nodes);
    const isFolder = path.endsWith('/');
    if (!path.startsWith('/')) refuse('its path is not absolute', `Write /${path}.`);
    if (typeof text !== 'string') refuse('its content is not text');
    checkLimit('input', text.length);
    const real = disk.real(path);
    const folders = disk.missingFolders(isFolder ? real : dirname(real)) ?? refuse('a file is in its way');
    for (const folder of folders) disk.put(folder, newNode('directory'));
    if (isFolder) continue;
    if (disk.isFolder(real)) refuse('a folder has that name', 'The path of a folder ends in /.');
    disk.write(real, dataOf(text));
  }
  return nodes;
}

function regularFiles(nodes: Nodes): Record<string, string> {
  const paths = [...nodes.keys()].filter((path) => nodes.get(path)?.kind === 'file').sort();
  return Object.fromEntries(paths.map((path) => [path, textOf((nodes.get(path) as Node).data)]));
}

export class Disks {
  private readonly starting: Nodes;
  /** Only the hosts on which a module has run, in this run or in those before it. */
  private readonly byHost = new Map<string, Nodes>();

  constructor({ disk = {}, diskEntries = [], diskState = {} }: RunOptions) {
    this.starting = startingNodes(disk, diskEntries);
    for (const [host, nodes] of Object.entries(diskState)) this.add(host, nodes as [string, Node][]);
  }

  private add(host: string, given: Iterable<[string, Node]>): Nodes {
    const nodes = new Map(given);
    reserveMemory(nodes.size * NODE_BYTES);
    this.byHost.set(host, nodes);
    return nodes;
  }

  /** Runs a module that needs a machine, if a disk is all that it needs. */
  run(call: Call): Outcome {
    const { task, scope, target, context } = call;
    const name = task.module.slice(task.module.lastIndexOf('.') + 1);
    const isChecking = scope.flag('check_mode');
    const nodes = (): Nodes => this.byHost.get(target.name) ?? this.add(target.name, this.starting);
    const done = diskModule(task.module)
      ? MODULES[name].get().default(call, new Disk(nodes(), isChecking))
      : notRun(call);
    const isDownload = name === 'uri' && done.notRun?.has('dest');
    if (done.notRun && !isChecking && (name === 'uri' ? isDownload : !LEAVES_FILES_ALONE.test(name)))
      context.warn(
        `'${name}' is not run, so the disk does not show what it would do.`,
        diskModule(task.module) && 'Its src is not among the files.',
      );
    return done;
  }

  /** The disks as they are now. Hosts that no module has run on share one object. */
  describe(hosts: Iterable<string>): Pick<RunDetails, 'disks' | 'diskState'> {
    const { byHost } = this;
    let untouched: Record<string, string> | undefined;
    const filesOf = (nodes: Nodes | undefined): Record<string, string> =>
      nodes ? regularFiles(nodes) : (untouched ??= regularFiles(this.starting));
    return {
      disks: Object.fromEntries(
        [...hosts, ...byHost.keys()].map((host) => [host, filesOf(byHost.get(host))]),
      ),
      diskState: Object.fromEntries(Array.from(byHost, ([host, nodes]) => [host, [...nodes]])),
    };
  }
}
