import { dirname } from '../../../python/stdlib/posixpath.js';
import { Dict } from '../../../python/types/dict.js';
import { idOf, sizeOf } from '../attributes.js';
import { octal } from '../changes.js';
import { checksum } from '../checksum.js';
import { OFF, ON, fail, module, pathOption } from '../module.js';

const ONLY_ON_A_MACHINE =
  /\bstat\W+([acm]time|inode|dev|blocks|block_size|disk_usage_bytes|mimetype|charset|version|attributes|attr_flags|selinux_context)\b/;

const PERMISSIONS = Object.entries({
  ...{ wusr: 0o200, rusr: 0o400, xusr: 0o100, wgrp: 0o20, rgrp: 0o40, xgrp: 0o10 },
  ...{ woth: 0o2, roth: 0o4, xoth: 0o1, isuid: 0o4000, isgid: 0o2000 },
});

export default module({
  options: {
    path: pathOption('stat'),
    follow: OFF,
    get_checksum: ON,
    get_mime: { ...ON, aliases: ['mime', 'mime_type', 'mime-type'] },
    get_attributes: { ...ON, aliases: ['attr', 'attributes'] },
    get_selinux_context: OFF,
    checksum_algorithm: {
      default: 'sha1',
      choices: ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'],
      aliases: ['checksum', 'checksum_algo'],
    },
  },
  run({ path, follow, get_checksum, checksum_algorithm }, { disk, call }) {
    const [node, target, real] = [disk.at(path, follow), disk.at(path), disk.real(path, follow)];
    if (!disk.missingFolders(dirname(real))) fail('Not a directory');
    if (!node) return { stat: Dict.of({ exists: false }) };
    const wanted = ONLY_ON_A_MACHINE.exec(call.task.entry.placeOf().source.text)?.[1];
    if (wanted)
      call.scope.project.session.warnings.addCause(`stat gives no ${wanted} here: only a machine knows it.`);
    const { kind, mode, owner, group, data } = node;
    const isSubfolder = (each: string): boolean =>
      dirname(each) === real && disk.at(each, false)?.kind === 'directory';
    const links =
      kind === 'directory' ? 2 + disk.under(real).filter(isSubfolder).length : disk.namesOf(real).length;
    const stat = {
      exists: true,
      path,
      mode: octal(mode).slice(-4),
      ...{ isdir: kind === 'directory', ischr: false, isblk: false, isreg: kind === 'file', isfifo: false },
      ...{ islnk: kind === 'link', issock: false, ...idOf('uid', owner), ...idOf('gid', group) },
      size: sizeOf(node),
      nlink: BigInt(links),
      ...Object.fromEntries(PERMISSIONS.map(([name, bit]) => [name, (mode & bit) > 0])),
      device_type: 0n,
      readable: target !== undefined,
      writeable: target !== undefined,
      executable: target?.kind === 'directory' || ((target?.mode ?? 0) & 0o111) > 0,
      ...(kind === 'link' && { lnk_source: disk.real(path), lnk_target: data }),
      pw_name: owner,
      gr_name: group,
      ...(kind === 'file' && get_checksum && { checksum: checksum(data, checksum_algorithm) }),
    };
    return { stat: Dict.of(stat) };
  },
});
