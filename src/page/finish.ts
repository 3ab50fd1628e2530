// What an example needs that takes a download or a run: its samples, and the facts that earlier tasks set.
import type { Engine } from '../engine/index.js';
import { emit } from './emit.js';
import type { Linker } from './emit.js';
import { fromYaml } from './link/definitions.js';
import type { Definition } from './link/definitions.js';
import { Needs } from './link/needs.js';
import type { Chosen } from './link/needs.js';
import { Page } from './link/page.js';
import type { Facts } from './project/facts.js';
import { hasResult, sectionText, statesResult } from './sections.js';
import type { PageExample, Section, Site } from './types.js';

export interface PageOptions {
  site?: Site;
  /** Runs tasks whose facts a later block uses, and examples whose samples or whose next block are in doubt. */
  run: Engine['run'];
  /** Whether a name that nothing defines gets a value that fits its use. It is left in the section's `samples`. */
  samples?: boolean;
}

export class Finisher {
  readonly fixtures: Definition[];
  private facts?: Facts;
  private readonly sampled = new Set<number>();
  private readonly linkers: Linker[] = [];

  private constructor(
    readonly page: Page,
    readonly options: PageOptions,
  ) {
    this.fixtures = fromYaml(options.site?.vars ?? '');
  }

  static async of(sections: readonly Section[], options: PageOptions): Promise<Finisher> {
    const hasProject = sections.some(({ kind, file }) => file || kind === 'tasks' || kind === 'inventory');
    const project = hasProject ? await import('./project/index.js') : undefined;
    const page = new Page(sections, { tasks: project?.readTasks });
    const finisher = new Finisher(page, options);
    if (project) {
      finisher.linkers.push(project.linkerFor(page, options.site ?? {}));
      finisher.facts = new project.Facts(page, options.run, (index) => finisher.example(index));
    }
    if (sections.some(({ plugin }) => plugin))
      finisher.linkers.push((await import('./plugins/index.js')).linkerFor(page));
    return finisher;
  }

  needsOf(index: number): Needs {
    return new Needs(this.page, index, this.fixtures);
  }

  /** An example as far as it is known without a run. It notes in the section whether that may have samples. */
  outline(index: number): PageExample {
    const section = this.page.sections[index];
    const needs = this.needsOf(index);
    const chosen = [...needs.variables.values()];
    // `# size => 3` above the key `size` says what that gives, in words that no run is compared with.
    const isDescribed = /^ *# *(\w+) *=>[^]*^ *\1:/m.test(sectionText(section));
    const lacks = statesResult(section)
      ? needs.lacksVariable
      : needs.isLacking || Boolean(section.disk?.lacks);
    section.isLacking = lacks && hasResult(section) && !isDescribed;
    const isUnfinished = section.isLacking || chosen.some(({ definition }) => definition.form === 'fact');
    return { ...this.emit(index, needs, chosen), isUnfinished };
  }

  async example(index: number): Promise<PageExample> {
    if (this.options.samples) await this.addSamples(index);
    const needs = this.needsOf(index);
    const {
      chosen = [...needs.variables.values()],
      unknownFact,
      hasSampledFacts = false,
    } = (await this.facts?.givenTo(index, needs)) ?? {};
    const example = this.emit(index, needs, chosen);
    return {
      ...example,
      lacks: example.lacks ?? unknownFact,
      usesSamples: example.usesSamples || hasSampledFacts,
    };
  }

  private emit(index: number, needs: Needs, chosen: Chosen[]): PageExample {
    return emit(this.page, index, needs, chosen, this.options.site ?? {}, this.linkers);
  }

  private async addSamples(index: number): Promise<void> {
    const { sections } = this.page;
    const sharing = this.page.sampledWith(index);
    if (this.sampled.has(sharing[0]) || this.page.samplesOwner(index) !== undefined) return;
    this.sampled.add(sharing[0]);
    if (!sharing.some((at) => sections[at].isLacking)) return;
    // If their code does not load, this block goes without samples, and the others are none the worse.
    const samples = await import('./samples/index.js').catch(() => undefined);
    await samples?.addSamples(this, sharing);
  }
}

/** The examples of the sections at `wanted`, from the sections' text as it now stands. */
export async function finish(
  sections: Section[],
  wanted: Iterable<number>,
  options: PageOptions,
): Promise<PageExample[]> {
  const finisher = await Finisher.of(sections, options);
  const examples = [];
  for (const index of wanted) examples.push(await finisher.example(index));
  return examples;
}
