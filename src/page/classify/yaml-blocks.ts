// Blocks of YAML: tasks, variables that hold templates, and plain data.
import { parsers } from '../../engine/index.js';
import { indentOf, isCode, isComment, textOf } from '../lines.js';
import {
  columnAt,
  entriesOf,
  entryOf,
  hasBareTag,
  isTemplated,
  itemsOf,
  lastLineOf,
  lineAt,
  parseYaml,
} from '../yaml.js';
import type { Entry, Placed } from '../yaml.js';
import { cut, sectionForEachResult } from './cut.js';
import type { Draft } from './cut.js';
import type { CodeLine } from './stated.js';

const ELISION = /^[ \t]*(?:- )?(?:[[(<]?(?:\.{3,}|…)[\])>]?|[[<]snip[\]>])[ \t]*$/gm;

/** Tasks with comments in place of the lines that stand for what is left out, if it takes that to make them YAML. */
export function withoutElisions(text: string): string {
  const blanked = text.replace(ELISION, '#');
  if (blanked === text || !parsers.looksLikeTasks(blanked)) return text;
  // An item that is only dots is YAML, but no task.
  return parseYaml(blanked) && (!parseYaml(text) || /^- \.{3}/m.test(text)) ? blanked : text;
}

/** The line that a result stands under: where the code ends, or where a stated result follows comments after it. */
export function resultLine(lines: readonly CodeLine[], placed: Placed): number {
  let last = Math.max(0, lastLineOf(placed));
  // A comment among a task's keys is about that task.
  const column = 'key' in placed ? Infinity : columnAt(placed.source, placed.start);
  while (
    !lines[last].stated &&
    lines[last + 1] &&
    isComment(lines[last + 1]) &&
    indentOf(lines[last + 1]) >= column
  )
    last++;
  for (let next = last; next < lines.length && (next === last || !isCode(lines[next])); next++)
    if (lines[next].stated) return next;
  return last;
}

export function isPlay(item: Placed | undefined): boolean {
  return entriesOf(item).some(({ key }) => /^(?:hosts|roles|(?:pre_|post_)?tasks|handlers)$/.test(key));
}

/** The variables of some plays, or the keys of some mappings, with those under `vars:` in place of that key. */
export function variableEntries(root: Placed | undefined): Entry[] {
  if (root?.node.kind === 'seq')
    return itemsOf(root).flatMap((item) => entriesOf(isPlay(item) ? entryOf(item, 'vars') : item));
  return entriesOf(root).flatMap((entry) =>
    entry.key === 'vars' && entry.node.kind === 'map' ? entriesOf(entry) : entry,
  );
}

export function givesResult({ key, node }: Entry): boolean {
  return isTemplated(node) || (parsers.conditionKeys.includes(key) && key !== 'that');
}

function valueSections(lines: readonly CodeLine[], entries: Entry[]): Draft[] {
  const results = entries.filter(givesResult).map((entry) => resultLine(lines, entry));
  // Each part must be YAML by itself, so one that starts under `vars:` or within a list's item ends with that.
  const indentAt = ({ source, start }: Entry) => indentOf(lines[lineAt(source, start)]);
  const ends = entries
    .slice(0, -1)
    .filter((entry, at) => indentAt(entry) > indentAt(entries[at + 1]))
    .map((entry) => resultLine(lines, entry));
  return sectionForEachResult('value', cut(lines, results, ends));
}

/** What tells tasks and inventories. A page that shows no sign of either goes without. */
export interface ProjectFinder {
  /** The section that some YAML is, if that is tasks or an inventory. `root` is undefined if it does not parse. */
  sectionOf(lines: readonly CodeLine[], text: string, root?: Placed): Draft | undefined;
  isIniInventory(lines: readonly CodeLine[]): boolean;
  /** Cuts lines where a bare list of tasks starts or ends. */
  apartFromTasks(lines: readonly CodeLine[]): CodeLine[][];
}

/** The sections of some YAML. Gives undefined for other text, and for a template that makes YAML. */
export function yamlSections(lines: readonly CodeLine[], project?: ProjectFinder): Draft[] | undefined {
  const text = withoutElisions(textOf(lines));
  const parsed = parseYaml(text);
  const root = parsed && !hasBareTag(parsed.node) ? parsed : undefined;
  const found = project?.sectionOf(lines, text, root);
  if (found) return [found];
  const hasOnlyVars = root?.node.kind === 'seq' && itemsOf(root).every(isPlay);
  const isListOfExamples = root?.node.kind === 'seq' && variableEntries(root).some(givesResult);
  if (!root || (root.node.kind !== 'map' && !hasOnlyVars && !isListOfExamples)) return undefined;
  const entries = variableEntries(root);
  // Keys that share a line cannot each have a result.
  const isInFlow = entries.some((entry) => entry.isInFlow);
  if (entries.some(givesResult) && !isInFlow) return valueSections(lines, entries);
  return isListOfExamples ? undefined : [{ kind: 'data', parts: cut(lines, []) }];
}
