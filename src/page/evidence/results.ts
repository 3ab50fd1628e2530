// Which block is the result of the example above it, and which its input: by marks, then runs, then order, then words.
import { markOf } from '../classify/block.js';
import { NEUTRAL, PROMPT, SHELL } from '../classify/languages.js';
import { Finisher } from '../finish.js';
import type { PageOptions } from '../finish.js';
import { linesOf, textOf, trimmed } from '../lines.js';
import type { Page } from '../link/page.js';
import { isPrintedBlock } from '../printed.js';
import { decide, when } from '../rules.js';
import type { Rules } from '../rules.js';
import { hasResult, sectionText, statesResult } from '../sections.js';
import { hasTags } from '../tags.js';
import type { Block, Section, Stated } from '../types.js';
import { holding } from './running.js';
import { introducesInput, introducesResult, leadsOn, wordsBefore } from './words.js';

const COMMAND = /^\s*(?:\S*[$#>%] |\[.*\][$#] )?ansible-(?:playbook|navigator) /m;
const STARTS_WITH_PROMPT = new RegExp(`^\\s*${PROMPT.source}`);
/** The labels that authors give to output of any kind. */
const OUTPUT_LABEL = /json|jinja|output|^py/;

/** A block, and what stands around it. */
interface Case {
  block: Block;
  own: Section[];
  /** The examples that it may belong to. */
  above: Section[];
  /** The variables that it defines, if it is only data. */
  names: string[];
  /** Those of them that the examples above read, and those that the next example does. */
  usedAbove: string[];
  usedBelow: string[];
  /** Those of `usedAbove` that no earlier block gives them, and the same of `usedBelow`. */
  lacked: string[];
  lackedBelow: string[];
}

/** `data` and `example` stay what they are by themselves. */
type Role = 'result' | 'input' | 'data' | 'example';

const keysWrittenBy = (examples: readonly Section[]): string[] =>
  examples.flatMap((each) => sectionText(each).match(/(?<=^[\s-]*)\w+(?=:)/gm) ?? []);

/** These need no run. */
const BEFORE_RUNNING: Rules<Case, Role> = {
  marked: ({ block }) => (markOf(block) === 'result' ? 'result' : when(markOf(block), 'example')),
  printedByAnsible: ({ block }) => when(isPrintedBlock(block), 'result'),
  nothingAbove: ({ above }) => when(above.length === 0, 'example'),
  code: ({ own }) =>
    when(
      own.some((each) => each.kind === 'plugin' || (each.kind === 'tasks' && hasResult(each))) ||
        (own.length > 1 && own[0].kind === 'prompt'),
      'example',
    ),
  holdsJinja: ({ block }) =>
    hasTags(block.code)
      ? introducesResult(block) && wordsBefore(block) <= 5
        ? 'result'
        : 'example'
      : undefined,
  // It would be the result if it were equal too.
  calledResultAndUnused: ({ block, usedBelow, lacked }) =>
    when(usedBelow.length + lacked.length === 0 && introducesResult(block), 'result'),
  // "This gives" speaks of the example above, but "The API gives" may not.
  onlyCalledResult: ({ block, lackedBelow }) =>
    when(wordsBefore(block) <= (lackedBelow.length > 0 ? 2 : 3) && introducesResult(block), 'result'),
  tasksOrCommand: ({ block, own }) =>
    when(
      own.some(({ kind }) => kind === 'tasks') ||
        STARTS_WITH_PROMPT.test(block.code) ||
        COMMAND.test(block.code),
      'example',
    ),
};

/** For a block that is not what the example above gives. It may still be a result that is out of date. */
const AFTER_RUNNING: Rules<Case, Role> = {
  messageOfTask: ({ block, above, usedBelow }) =>
    when(above[0].kind === 'tasks' && /^\s*"msg": /.test(block.code) && usedBelow.length === 0, 'result'),
  calledResultWithItsKeys: ({ block, above, names }) =>
    when(names.some((name) => keysWrittenBy(above).includes(name)) && introducesResult(block), 'result'),
  lackedAbove: ({ lacked }) => when(lacked.length > 0, 'data'),
  calledInput: ({ block, usedAbove, usedBelow }) =>
    when(usedAbove.length > 0 && usedBelow.length === 0 && introducesInput(block), 'input'),
  keysOfTemplate: ({ block, above, own, names }) =>
    when(
      above[0].kind === 'template' &&
        names.length > 1 &&
        !own[0].file &&
        !leadsOn(block) &&
        names.every((name) => keysWrittenBy(above).includes(name)),
      'result',
    ),
  usedBelow: ({ usedBelow }) => when(usedBelow.length > 0, 'data'),
};

/** What a block would state of each example: a line, if it has as many, or else the whole. */
function statedBy({ code }: Block, block: number, examples: readonly Section[]): Stated[] {
  const lines = trimmed(linesOf(code)).filter(({ text }, at) => at > 0 || !/jinja-live:/.test(text));
  const written = lines.filter(({ text }) => text.trim());
  const isSplit = written.length === examples.length && examples.every(({ kind }) => kind === 'expression');
  return (written.length > 0 ? examples : []).map((_, at) => {
    const own = isSplit ? [written[at]] : trimmed(lines);
    const text = textOf(own);
    const [line, lastLine] = [own[0].number, own.at(-1)!.number];
    const isShared = !isSplit && examples.length > 1;
    return {
      text,
      form: 'block',
      block,
      line,
      lastLine,
      written: text,
      isShared,
      hasCommand: COMMAND.test(code),
    };
  });
}

function doubtOf(block: Block): Stated['doubt'] {
  const { language, isGuess } = block;
  if (markOf(block) || isPrintedBlock(block)) return undefined;
  if (!isGuess && ![NEUTRAL, SHELL, OUTPUT_LABEL].some((label) => label.test(language))) return 'language';
  return introducesResult(block) === 'plainly' ? undefined : 'words';
}

class Settler {
  private readonly page: Page;
  /** The blocks of data that stand after the example that they serve. */
  private readonly following = new Set<number>();
  private readonly blocksWithExamples: number[];

  constructor(
    private readonly finisher: Finisher,
    private readonly blocks: readonly Block[],
  ) {
    this.page = finisher.page;
    this.blocksWithExamples = [...new Set(this.page.sections.filter(hasResult).map(({ block }) => block))];
  }

  async settle(): Promise<void> {
    const { page, blocks } = this;
    /** The examples whose result the next block may state. */
    let waiting: number[] = [];
    for (const [index, positions] of page.blocks) {
      const block = blocks[index];
      const isPrinted = isPrintedBlock(block) && markOf(block) !== 'result';
      const tasks = waiting.filter((at) => page.sections[at].kind === 'tasks');
      // Running a playbook often has a heading of its own.
      const isRun = tasks.length > 0 && (isPrinted || COMMAND.test(block.code));
      const reaches = (at: number) =>
        isRun || markOf(block) === 'result' || page.sections[at].heading === block.heading;
      const above = (isPrinted ? tasks : waiting).filter(reaches);
      const role = await this.roleOf(index, above);
      if (role === 'input') for (const at of positions) page.sections[at].isFor = 'previous';
      const own = positions.filter((at) => hasResult(page.sections[at]) && !statesResult(page.sections[at]));
      const goesOn = role === 'input' || this.following.has(index) || (isRun && own.length === 0);
      // A session may show a file and the output of the playbook above.
      if (
        (role === 'result' && page.sections[positions[0]].kind !== 'prompt') ||
        (role === 'result' && positions.length === 1)
      )
        page.leftOut.add(index);
      waiting = role === 'result' && page.leftOut.has(index) ? [] : goesOn ? above : own;
    }
  }

  private namesOf(block: number): string[] {
    const { page } = this;
    const own = page.blocks.get(block) ?? [];
    const isData = own.every((at) => page.sections[at].kind === 'data');
    return isData ? own.flatMap((at) => page.reading(at).definitions.map(({ name }) => name)) : [];
  }

  private async roleOf(index: number, above: number[]): Promise<Role> {
    const { page, blocks, finisher } = this;
    const block = blocks[index];
    const sections = above.map((at) => page.sections[at]);
    const names = above.length > 0 ? this.namesOf(index) : [];
    const next = this.blocksWithExamples.find((each) => each > index);
    // The next example may have its own data, before it or after it.
    const isRedefined = (name: string) =>
      page
        .definitionsOf(name)
        .some(({ section }) => page.sections[section].block > index && page.sections[section].block <= next!);
    const usedBelow = names.filter(
      (name) => next !== undefined && page.namesUsedIn(next).has(name) && !isRedefined(name),
    );
    const usedAbove = names.filter((name) => page.namesUsedIn(sections[0].block).has(name));
    // The example must give its result without this block.
    page.leftOut.add(index);
    const earlier = usedAbove
      .map((name) => page.definitionOf(name, above[0]))
      .map((found) => found && page.sections[found.section].block);
    const isOwn = (name: string) =>
      keysWrittenBy(sections.filter(({ kind }) => kind === 'tasks')).includes(name);
    const lacked = usedAbove.filter(
      (name, at) =>
        (earlier[at] ?? Infinity) > index &&
        !isOwn(name) &&
        !finisher.fixtures.some((each) => each.name === name),
    );
    const given = {
      block,
      own: page.blocks.get(index)!.map((at) => page.sections[at]),
      above: sections,
      names,
      usedAbove,
      usedBelow,
      lacked,
      lackedBelow: usedBelow.filter((name) => !page.definitionOf(name, page.blocks.get(next!)![0])),
    };
    const stated = statedBy(block, index, sections);
    let role = decide(BEFORE_RUNNING, given);
    const equal: number[] = [];
    for (const [nth, at] of role || lacked.length > 0 ? [] : above.entries())
      if ((await holding(finisher, at, [stated[nth]]))[0]) equal.push(nth);
    page.leftOut.delete(index);
    if (equal.length > 0) {
      for (const nth of equal) sections[nth].stated = stated[nth];
      return 'result';
    }
    role ??= decide(AFTER_RUNNING, given) ?? 'data';
    if (role === 'result')
      stated.forEach((each, nth) => (sections[nth].stated = { ...each, doubt: doubtOf(block) }));
    // Where the last example had its data after it, so has this one, unless the next is left with none.
    const isNextServed = usedBelow.every((name) => this.namesOf(next! + 1).includes(name));
    const isAlike = earlier.some((each) => this.following.has(each!)) && isNextServed && !leadsOn(block);
    if (role === 'data' && isAlike) role = 'input';
    if (role === 'input' || (role === 'data' && (lacked.length > 0 || introducesInput(block))))
      this.following.add(index);
    return role;
  }
}

/** Gives each example the later block that states its result, and leaves out the sections of those blocks. */
export async function settleResults(
  sections: Section[],
  blocks: readonly Block[],
  options: PageOptions,
): Promise<Section[]> {
  const finisher = await Finisher.of(sections, { ...options, samples: false });
  await new Settler(finisher, blocks).settle();
  return sections.filter(({ block }) => !finisher.page.leftOut.has(block));
}
