import { compile } from '../../python/stdlib/re/index.js';
import type { Match, Pattern } from '../../python/stdlib/re/index.js';
import { bySpec } from '../ansible-utils/argument-spec.js';
import { Dict, Tuple, checkLimit, filter, str, substring, toList } from '../kit.js';
import type { Value } from '../kit.js';
import { readSpec } from './spec.js';
import type { SpecKey } from './spec.js';

/** Ansible looks for a single value only after this many characters. */
const SKIPPED_CHARACTERS = 8;

function patternOf({ settings }: SpecKey, name: string, flags = ''): Pattern {
  return compile(str.coerce(settings.require(name), name), flags);
}

/** The named groups of each match. A lone name stands for all the groups, named or not. */
function findRows(pattern: Pattern, output: string): Dict[] {
  const names = [...pattern.groupNumbers];
  if (names.length === 0) return [];
  return pattern
    .findall(output)
    .map(
      (found) =>
        new Dict(
          names.map(([name, group]) => [
            name,
            names.length > 1 && found instanceof Tuple ? found.items[group - 1] : found,
          ]),
        ),
    );
}

function findOne(pattern: Pattern, output: string): Dict {
  return new Dict(pattern.search(output, substring(output, 0, SKIPPED_CHARACTERS).length)?.namedGroups());
}

/** The groups of the last match in a block, with each name's every match under `match_all`. */
function findInBlock(pattern: Pattern, block: string): Value {
  const matches: Match[] = [];
  for (const match of pattern.finditer(block)) checkLimit('list', matches.push(match));
  const last = matches.at(-1);
  if (!last) return null;
  const found = new Dict(last.namedGroups()).set('match', last.groups());
  const all = [...pattern.groupNumbers.keys()].map(
    (name) => [name, matches.map((each) => each.group(name))] as const,
  );
  return all.length > 0 ? found.set('match_all', new Dict(all)) : found;
}

/** A block that another starts in, or that never ends, is dropped. */
function splitBlocks(output: string, start: Pattern, end: Pattern): string[] {
  const blocks: string[] = [];
  let lines: string[] | undefined;
  for (const line of output.split('\n')) {
    if (start.match(line)) lines = [line];
    else if (lines?.push(line) && end.match(line)) {
      blocks.push(lines.join('\n'));
      lines = undefined;
    }
  }
  return blocks;
}

function parseBlocks(key: SpecKey, output: string): Value[] {
  const blocks = splitBlocks(output, patternOf(key, 'start_block'), patternOf(key, 'end_block'));
  const patterns = toList(key.settings.require('items')).map((item) => compile(str.coerce(item, 'items')));
  if (!(key.shape instanceof Dict)) return [];
  return blocks
    .map((block) => patterns.map((pattern) => findInBlock(pattern, block)))
    .map((item) => (key.isKeyed ? new Dict([key.fillEntry(item)]) : key.fill(item)));
}

function parseItems(key: SpecKey, output: string): Value {
  if (!key.settings.has('items')) return key.shape;
  if (key.shape instanceof Dict) return key.collect(findRows(patternOf(key, 'items', 'm'), output));
  return key.fill(findOne(patternOf(key, 'items'), output));
}

/**
 * Parses a device's output by a spec file, whose `keys` each have a regular expression and a template for its groups.
 * @given {"files": {"mtu.yml": "keys:\n  ports:\n    items: '^(?P<port>\\S+) mtu (?P<mtu>\\d+)'\n    value: {name: '{{ item.port }}', mtu: '{{ item.mtu }}'}\n"}}
 * @example 'eth0 mtu 9000' | ansible.netcommon.parse_cli('mtu.yml') => {'ports': [{'name': 'eth0', 'mtu': 9000}]}
 */
export const parseCli = bySpec(
  filter('parse_cli', { output: str, tmpl: str }, ({ output, tmpl }, context) => {
    const result = new Dict();
    for (const key of readSpec(context, tmpl)) {
      // The first key that has blocks is the whole result.
      if (key.settings.has('start_block') && key.settings.has('end_block')) return parseBlocks(key, output);
      result.set(key.name, parseItems(key, output));
    }
    return result;
  }),
);
