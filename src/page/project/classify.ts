// Which blocks are tasks, and which of their tasks have something to show.
import { parsers } from '../../engine/index.js';
import { cut } from '../classify/cut.js';
import type { Draft } from '../classify/cut.js';
import type { CodeLine } from '../classify/stated.js';
import { resultLine, withoutElisions } from '../classify/yaml-blocks.js';
import { indentOf, isCode, textOf } from '../lines.js';
import { byBlock, hasResult, sectionText } from '../sections.js';
import type { Section } from '../types.js';
import { entriesOf, entryOf, hasBareTag, isTemplated, parseYaml } from '../yaml.js';
import type { Placed } from '../yaml.js';
import { isInventory } from './inventories.js';
import { allSteps, fileEffectOf, isPlayOrTask, isTaskList, stepsOf } from './playbook.js';
import type { Step } from './playbook.js';

export { isIniInventory } from './inventories.js';

/** These show Jinja at work, or lead to it, without any braces. */
const EVALUATING_MODULE = /^(?:debug|assert|set_fact|template|(?:include|import)_(?:tasks|role))$/;

function evaluates(step: Step): boolean {
  const entries = entriesOf(step);
  if (!step.module) return entries.some(({ key }) => key === 'roles');
  return (
    EVALUATING_MODULE.test(step.module) ||
    fileEffectOf(step) === 'edits' ||
    isTemplated(step.node) ||
    entries.some(({ key }) => parsers.conditionKeys.includes(key))
  );
}

/** The tasks that have a result to show. Those of a block that has a condition all depend on it. */
export function stepsWithResult(steps: readonly Step[], isConditional = false): Step[] {
  return steps.flatMap((step) => {
    const depends = isConditional || entryOf(step, 'when') !== undefined;
    if (step.children.length > 0) return stepsWithResult(step.children, depends);
    return evaluates(step) || depends ? [step] : [];
  });
}

function taskSection(lines: readonly CodeLine[], text: string, root?: Placed): Draft | undefined {
  const steps = stepsOf(root);
  const isIdle = (play: Step) => play.isPlay && play.children.length === 0 && !entryOf(play, 'roles');
  if (root?.node.kind === 'seq' && steps.every(isIdle)) return undefined;
  if (!parsers.looksLikeTasks(text) && !(root && (isPlayOrTask(root) || isTaskList(root)))) return undefined;
  const results = stepsWithResult(steps).map((step) => resultLine(lines, step));
  const parts = cut(lines, root ? results : [lines.length - 1]);
  return {
    kind: 'tasks',
    parts,
    ...(allSteps(steps).some(fileEffectOf) && { disk: { shown: {}, folders: [] } }),
  };
}

export function sectionOf(lines: readonly CodeLine[], text: string, root?: Placed): Draft | undefined {
  const inventory: Draft = { kind: 'inventory', parts: cut(lines, []) };
  return taskSection(lines, text, root) ?? (root && isInventory(root) ? inventory : undefined);
}

/** Docs often put variables or expressions and a bare list of tasks in one block, which together are not YAML. */
export function apartFromTasks(lines: readonly CodeLine[]): CodeLine[][] {
  const runs: CodeLine[][] = [[]];
  let isInTasks = false;
  lines.forEach((line, at) => {
    const isItem = line.text.startsWith('- ');
    const startsTasks =
      isItem && !isInTasks && parsers.looksLikeTasks(textOf(lines.slice(at)).split(/\n(?=[^\s#])/)[0]);
    if (startsTasks || (isInTasks && !isItem && isCode(line) && indentOf(line) === 0)) {
      isInTasks = startsTasks;
      // Comments go with what follows them.
      const last = runs.at(-1)!;
      runs.push(last.splice(last.findLastIndex((each) => isCode(each) || each.stated) + 1));
    }
    runs.at(-1)!.push(line);
  });
  return runs;
}

/** Whether tasks show any Jinja or edit a file, or are only a listing. */
function showsJinja(text: string): boolean {
  const root = parseYaml(withoutElisions(text));
  const isShown = (step: Step) =>
    /^(?:debug|assert|set_fact)$/.test(step.module ?? '') ||
    fileEffectOf(step) === 'edits' ||
    entriesOf(step).some(({ key }) => parsers.conditionKeys.includes(key));
  return root
    ? isTemplated(root.node) || hasBareTag(root.node) || allSteps(stepsOf(root)).some(isShown)
    : /\{[{%]|when:/.test(text);
}

/**
 * Tasks that show no Jinja have no result, unless they change a file or lead to one on the page. Nor have those that
 * another task of their block includes. `filesOf` gives the sections that one reads.
 */
export function withoutListings(sections: readonly Section[], filesOf: (index: number) => number[]): void {
  for (const own of byBlock(sections).values()) {
    const included = new Set<number>();
    for (const index of own.filter((at) => sections[at].kind === 'tasks')) {
      const section = sections[index];
      const files = filesOf(index);
      for (const at of files) included.add(at);
      const isShown =
        Boolean(section.mode || files.length > 0 || showsJinja(sectionText(section))) && !included.has(index);
      // Such as a play whose only template is among its variables.
      const last = hasResult(section) ? undefined : section.parts.at(-1);
      for (const part of section.parts) part.hasResult = isShown && (part.hasResult || part === last);
    }
  }
}
