// Knows an inventory by its looks.
import { isCode } from '../lines.js';
import type { Line } from '../lines.js';
import { entriesOf, entryOf } from '../yaml.js';
import type { Entry, Placed } from '../yaml.js';

const INI_GROUP = /^\[[\w-]+(?::(?:vars|children))?\]\s*$/;
const INI_HOST = /^[\w.[\]:-]+(?:\s+\w+=\S.*)?\s*$/;

export function isIniInventory(lines: readonly Line[]): boolean {
  const code = lines.filter(isCode).map(({ text }) => text);
  const hasHost = code.some(
    (text, at) => INI_GROUP.test(code[at - 1] ?? '') && !INI_GROUP.test(text) && INI_HOST.test(text),
  );
  return (
    hasHost && code.every((text) => INI_GROUP.test(text) || INI_HOST.test(text) || /^;|^\w+ ?=/.test(text))
  );
}

export function isInventory(root: Placed): boolean {
  const isGroup = (group: Entry) =>
    group.node.kind === 'map' &&
    entriesOf(group).every(({ key, node }) => /^(?:hosts|children|vars)$/.test(key) && node.kind === 'map');
  const groups = entriesOf(root);
  const hosts = groups.flatMap((group) => entriesOf(entryOf(group, 'hosts')));
  return (
    groups.length > 0 &&
    groups.every(isGroup) &&
    /^\s+hosts:/m.test(root.source) &&
    hosts.every(({ node }) => node.kind === 'map' || node.tag === '!!null')
  );
}
