// Blocks of YAML: tasks, variables that hold templates, and plain data.
import { parsers } from '../../engine/index.js';
import { indentOf, isBlank, isCode, isComment, textOf } from '../lines.js';
import { CONDITION, allSteps, isPlayOrTask, isTaskList, stepsOf } from '../playbook.js';
import type { Step } from '../playbook.js';
import { columnAt, entriesOf, entryOf, hasBareTag, isTemplated, itemsOf, lastLineOf, parseYaml } from '../yaml.js';
import type { Entry, Placed } from '../yaml.js';
import { cut, sectionForEachResult } from './cut.js';
import type { Draft } from './cut.js';
import type { CodeLine } from './stated.js';

/** These show Jinja at work, or lead to it, without any braces. */
const EVALUATING_MODULE = /^(?:debug|assert|set_fact|template|(?:include|import)_(?:tasks|role))$/;

function evaluates(step: Step): boolean {
  const entries = entriesOf(step);
  if (!step.module) return entries.some(({ key }) => key === 'roles');
  return (
    EVALUATING_MODULE.test(step.module) ||
    isTemplated(step.node) ||
    entries.some(({ key }) => CONDITION.test(key))
  );
}

/** The line that a result stands under: where the code ends, or where a stated result follows comments after it. */
function resultLine(lines: readonly CodeLine[], placed: Placed): number {
  let last = Math.max(0, lastLineOf(placed));
  // A comment among a task's keys is about that task.
  const column = 'key' in placed ? Infinity : columnAt(placed.source, placed.start);
  while (!lines[last].stated && lines[last + 1] && isComment(lines[last + 1]) && indentOf(lines[last + 1]) >= column) last++;
  const next = lines.findIndex((line, at) => (at > last && isCode(line)) || (at >= last && line.stated));
  return next >= 0 && (next === last || !isCode(lines[next])) ? next : last;
}

/** The tasks that have a result to show. Those of a block that has a condition all depend on it. */
export function stepsWithResult(steps: readonly Step[], isConditional = false): Step[] {
  return steps.flatMap((step) => {
    const depends = isConditional || entryOf(step, 'when') !== undefined;
    if (step.children.length > 0) return stepsWithResult(step.children, depends);
    return evaluates(step) || depends ? [step] : [];
  });
}

function taskSection(lines: readonly CodeLine[], root: Placed | undefined): Draft {
  const results = stepsWithResult(stepsOf(root)).map((step) => resultLine(lines, step));
  return { kind: 'tasks', parts: cut(lines, root ? results : [lines.length - 1]) };
}

/** The variables of some plays, or of a mapping, with those under `vars:` in place of that key. */
export function variableEntries(root: Placed | undefined): Entry[] {
  if (root?.node.kind === 'seq') return itemsOf(root).flatMap((play) => entriesOf(entryOf(play, 'vars')));
  return entriesOf(root).flatMap((entry) =>
    entry.key === 'vars' && entry.node.kind === 'map' ? entriesOf(entry) : entry,
  );
}

export function givesResult({ key, node }: Entry): boolean {
  return isTemplated(node) || (CONDITION.test(key) && key !== 'that');
}

function valueSections(lines: readonly CodeLine[], entries: Entry[]): Draft[] {
  const results = entries.filter(givesResult).map((entry) => resultLine(lines, entry));
  // Each part must be YAML by itself, so one that starts under `vars:` ends with it.
  const ends = entries.slice(0, -1).flatMap((entry, at) => {
    const [here, next] = [entry, entries[at + 1]].map(
      ({ source, start }) => start - source.lastIndexOf('\n', start),
    );
    return here > next && !givesResult(entry) ? [resultLine(lines, entry)] : [];
  });
  return sectionForEachResult('value', cut(lines, results, ends));
}

function isInventory(root: Placed): boolean {
  const isGroup = (group: Entry) =>
    group.node.kind === 'map' &&
    entriesOf(group).every(({ key, node }) => /^(?:hosts|children|vars)$/.test(key) && node.kind === 'map');
  const groups = entriesOf(root);
  return groups.length > 0 && groups.every(isGroup) && /^\s+hosts:/m.test(root.source);
}

/** Docs often write a play's `vars:` and then its tasks as a bare list, which together are not YAML. */
function varsThenTasks(lines: readonly CodeLine[]): Draft[] | undefined {
  const margin = lines.find(isCode);
  const isTaskStart = (line: CodeLine) =>
    indentOf(line) === indentOf(margin ?? line) && /^\s*- /.test(line.text);
  const first = lines.findIndex(isTaskStart);
  const start = lines.findLastIndex((line, at) => at < first && (isCode(line) || line.stated)) + 1;
  if (start === 0 || !parsers.looksLikeTasks(textOf(lines.slice(start)))) return undefined;
  const [vars, tasks] = [lines.slice(0, start), lines.slice(start)].map((each) => yamlSections(each));
  return vars && tasks && [...vars, ...tasks];
}

/** The sections of some YAML. Gives undefined for other text, and for a template that makes YAML. */
export function yamlSections(lines: readonly CodeLine[]): Draft[] | undefined {
  const text = textOf(lines);
  const parsed = parseYaml(text);
  const root = parsed && !hasBareTag(parsed.node) ? parsed : undefined;
  const isIdle = (play: Step) => play.isPlay && play.children.length === 0 && !entryOf(play, 'roles');
  const hasOnlyVars = root?.node.kind === 'seq' && stepsOf(root).every(isIdle);
  if (!hasOnlyVars && (parsers.looksLikeTasks(text) || (root && (isPlayOrTask(root) || isTaskList(root)))))
    return [taskSection(lines, root)];
  if (!root) return lines.every(isBlank) ? undefined : varsThenTasks(lines);
  if (root.node.kind !== 'map' && !hasOnlyVars) return undefined;
  if (isInventory(root)) return [{ kind: 'inventory', parts: cut(lines, []) }];
  const entries = variableEntries(root);
  const isJson = entries.some(({ isInFlow }) => isInFlow);
  return entries.some(givesResult) && !isJson
    ? valueSections(lines, entries)
    : [{ kind: 'data', parts: cut(lines, []) }];
}

/** Whether tasks show any Jinja, or are only a listing. */
export function showsJinja(text: string): boolean {
  const root = parseYaml(text);
  const isShown = (step: Step) =>
    /^(?:debug|assert|set_fact)$/.test(step.module ?? '') ||
    entriesOf(step).some(({ key }) => CONDITION.test(key));
  return root
    ? isTemplated(root.node) || hasBareTag(root.node) || allSteps(stepsOf(root)).some(isShown)
    : /\{[{%]|when:/.test(text);
}
