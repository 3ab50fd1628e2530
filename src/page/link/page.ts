// Where on a page to look for a name or a file, and in which order.
import { decide, when } from '../rules.js';
import type { Rules } from '../rules.js';
import { byBlock, hasResult, sectionText, statesResult } from '../sections.js';
import type { Samples, Section } from '../types.js';
import type { Definition } from './definitions.js';
import { addUses, readSection, usesOwnName } from './reading.js';
import type { Readers, Reading } from './reading.js';
import { Usage, Walk, addYaml } from './usage.js';

/** A definition, and the section that has it. */
export interface Found {
  definition: Definition;
  section: number;
}

const baseName = (path: string): string => path.split('/').at(-1)!;

/** A definition as one section sees it. `offset` is how many sections later it stands. */
interface Case extends Definition {
  page: Page;
  user: Section;
  owner: Section;
  offset: number;
  /** Whether no example stands between the two. */
  isNext: boolean;
}

/** Places, from the best to the worst. Within one, the nearer definition wins. */
const enum Place {
  Hidden,
  OwnSection,
  EarlierInBlock,
  LaterInBlock,
  Input,
  RenderingTask,
  Earlier,
  Below,
}

const PLACES: Rules<Case, Place> = {
  statementInTemplate: ({ form, offset, user }) =>
    when(form === 'statement' && (offset >= 0 || !/^(?:expression|template)$/.test(user.kind)), Place.Hidden),
  // Tasks set their own variables as they run.
  ownSection: ({ offset, user, form }) =>
    when(offset === 0, user.kind !== 'tasks' || form === 'comment' ? Place.OwnSection : Place.Hidden),
  renderingTask: ({ user, owner, form }) =>
    when(
      user.kind === 'template' &&
        user.file &&
        owner.kind === 'tasks' &&
        form !== 'fact' &&
        sectionText(owner).includes(baseName(user.file)),
      Place.RenderingTask,
    ),
  otherTask: ({ form, offset }) => when(form === 'task' || (form === 'fact' && offset > 0), Place.Hidden),
  sameBlock: ({ user, owner, offset }) =>
    when(
      owner.block === user.block,
      offset < 0 ? Place.EarlierInBlock : owner.kind === 'tasks' ? Place.Hidden : Place.LaterInBlock,
    ),
  mereWords: ({ form, isSupposed, page, owner, name }) =>
    when(
      form === 'item' || isSupposed || (form === 'comment' && !page.namesUsedIn(owner.block).has(name)),
      Place.Hidden,
    ),
  input: ({ owner, isNext }) => when(isNext && owner.isFor === 'previous', Place.Input),
  // Under another heading, the name is only a placeholder again.
  factFromSamples: ({ form, user, owner }) =>
    when(
      form === 'fact' &&
        owner.isLacking &&
        !statesResult(owner) &&
        owner.heading !== user.heading &&
        !/^\s*-? *hosts:/m.test(sectionText(owner)),
      Place.Hidden,
    ),
  earlier: ({ offset }) => when(offset < 0, Place.Earlier),
  below: ({ user, owner, isNext }) =>
    when(isNext && owner.kind === 'data' && !owner.isFor && owner.heading === user.heading, Place.Below),
};

/** The sections that are files, each by its position. */
export interface Files {
  textOf(first: number): string;
  /** Those whose names pass a test, nearest to a section first. */
  near(user: number, test: (name: string) => boolean): number[];
  /** Those that a text may stand for, by the names that the engine must find them under. */
  namedBy(text: string, user: number): [name: string, section: number][];
}

export class Page {
  /** Only a page with tasks, an inventory or a named block has any. */
  files?: Files;
  /** The blocks that give nothing to others, as they are results. */
  readonly leftOut = new Set<number>();
  /** The sections of each block. */
  readonly blocks: Map<number, number[]>;
  private readonly readings: Reading[];
  private readonly definitions = new Map<string, Found[]>();
  /** For each block, the last one before it that has an example. */
  private readonly exampleBefore = new Map<number, number>();
  private readonly marked: number[];
  private readonly usedNames = new Map<number, Set<string>>();
  /** By the first of the sections that share them. */
  private readonly samplesOwners = new Map<number, number | undefined>();
  private readonly sharing = new Map<number, number[]>();

  constructor(
    readonly sections: readonly Section[],
    readers?: Readers,
  ) {
    this.blocks = byBlock(sections);
    this.readings = sections.map((section) => readSection(section, readers));
    this.marked = sections.flatMap(({ isFor }, at) => (isFor === 'next' ? [at] : []));
    sections.forEach(({ samples }, at) => samples && this.setSamples(at, samples));
    let last = -1;
    for (const [block, own] of this.blocks) {
      this.exampleBefore.set(block, last);
      if (own.some((at) => hasResult(sections[at]))) last = block;
    }
    this.readings.forEach(({ definitions }, section) => {
      for (const definition of definitions.filter((each) => !usesOwnName(each))) {
        const all = this.definitions.get(definition.name) ?? [];
        this.definitions.set(definition.name, all);
        all.push({ definition, section });
      }
    });
  }

  reading(section: number): Reading {
    return this.readings[section];
  }

  get names(): Iterable<string> {
    return this.definitions.keys();
  }

  /** The variables that the Jinja of a block reads. */
  namesUsedIn(block: number): Set<string> {
    if (!this.usedNames.has(block)) {
      const usage = new Usage();
      for (const reading of this.blocks.get(block)!.map((at) => this.readings[at])) {
        addUses(reading, new Walk(usage));
        for (const { node } of reading.definitions) if (node) addYaml(usage, node);
      }
      this.usedNames.set(block, new Set(usage.names.keys()));
    }
    return this.usedNames.get(block)!;
  }

  /** All the definitions of a name, in the page's order. */
  definitionsOf(name: string): Found[] {
    return (this.definitions.get(name) ?? []).filter(
      ({ section }) => !this.leftOut.has(this.sections[section].block),
    );
  }

  /** The definition that a section gets for a name. Of several in one place, the last counts. */
  definitionOf(name: string, index: number): Found | undefined {
    const user = this.sections[index];
    // The task that renders a template may stand anywhere. Others need look no further than their neighbours.
    const isRendered = user.kind === 'template' && user.file;
    const all = this.definitions.get(name) ?? [];
    const isNear = ({ section }: Found) =>
      this.exampleBefore.get(this.sections[section].block)! <= user.block;
    let best: [Found, number] | undefined;
    for (let at = isRendered ? all.length - 1 : all.findLastIndex(isNear); at >= 0; at--) {
      const { definition, section } = all[at];
      const [owner, offset] = [this.sections[section], section - index];
      if (this.leftOut.has(owner.block)) continue;
      const isNext = this.exampleBefore.get(owner.block) === user.block;
      const place = decide(PLACES, { ...definition, page: this, user, owner, offset, isNext });
      const rank = place && place * this.sections.length + Math.abs(offset);
      if (rank && (!best || rank < best[1])) best = [all[at], rank];
      if (rank && offset <= 0 && !isRendered) break;
    }
    return best?.[0];
  }

  /** The sections that are marked as the variables of one. */
  markedFor(user: number): number[] {
    const previous = this.exampleBefore.get(this.sections[user].block)!;
    return this.marked.filter((at) => at < user && this.sections[at].block > previous);
  }

  /** The sections that have one set of samples: the expressions and values of a block, as far as they state no result. */
  sampledWith(user: number): number[] {
    const { block } = this.sections[user];
    const shares = (at: number) =>
      /^(?:expression|value)$/.test(this.sections[at].kind) && !statesResult(this.sections[at]);
    if (!shares(user)) return [user];
    if (!this.sharing.has(block)) this.sharing.set(block, this.blocks.get(block)!.filter(shares));
    return this.sharing.get(block)!;
  }

  /** The section whose samples one uses. */
  samplesOwner(user: number): number | undefined {
    return this.samplesOwners.get(this.sampledWith(user)[0]);
  }

  samplesOf(user: number): Samples {
    return this.sections[this.samplesOwner(user) ?? user].samples ?? {};
  }

  setSamples(owner: number, samples: Samples): void {
    this.sections[owner].samples = samples;
    this.samplesOwners.set(this.sampledWith(owner)[0], Object.keys(samples).length > 0 ? owner : undefined);
  }
}
