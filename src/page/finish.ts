// What an example needs that takes a download or a run: its samples, and the facts that earlier tasks set.
import type { Engine } from '../engine/index.js';
import { statesResult } from './classify/index.js';
import { emit } from './emit.js';
import { fromYaml } from './link/definitions.js';
import type { Definition } from './link/definitions.js';
import { Needs } from './link/needs.js';
import type { Chosen } from './link/needs.js';
import { Page } from './link/page.js';
import { Usage } from './link/usage.js';
import { hasTags } from './tags.js';
import type { PageExample, Section, Site } from './types.js';

export interface PageOptions {
  site?: Site;
  /** Runs tasks whose facts a later block uses. */
  run: Engine['run'];
  /** Whether a name that nothing defines gets a value that fits its use. It is left in the section's `samples`. */
  samples?: boolean;
}

/** A fact is a finished value, so braces in it are only text. */
function asFinished(text: string): string {
  return hasTags(text) ? text.replace(/:(?=\s)/, ': !unsafe') : text;
}

class Finisher {
  private readonly page: Page;
  private readonly fixtures: Definition[];
  private readonly facts = new Map<number, Promise<{ set: Definition[]; usesSamples: boolean }>>();

  constructor(
    sections: Section[],
    private readonly options: PageOptions,
  ) {
    this.page = new Page(sections);
    this.fixtures = fromYaml(options.site?.vars ?? '');
  }

  async example(index: number): Promise<PageExample> {
    const { page, options } = this;
    const needs = new Needs(page, index, this.fixtures);
    if (options.samples) await this.addSamples(index);
    const chosen: Chosen[] = [];
    let hasSampledFacts = false;
    for (const each of needs.variables.values()) {
      const { definition, section } = each;
      const facts = definition.form === 'fact' ? await this.factsOf(section!) : undefined;
      const fact = facts?.set.findLast(({ name }) => name === definition.name);
      if (!facts) chosen.push(each);
      if (!fact || (facts!.usesSamples && statesResult(page.sections[index]))) continue;
      chosen.push({ section, definition: { ...definition, text: asFinished(fact.text) } });
      hasSampledFacts ||= facts!.usesSamples;
    }
    const example = emit(page, index, needs, chosen, options.site ?? {});
    return { ...example, usesSamples: example.usesSamples || hasSampledFacts };
  }

  /** They go to the first section of those that share them. */
  private async addSamples(index: number): Promise<void> {
    const { page, fixtures, options } = this;
    const sharing = page.sampledWith(index);
    const owner = sharing.find((at) => page.sections[at].isLacking);
    if (owner === undefined || page.sections[owner].samples) return;
    const usage = new Usage();
    const joint = sharing.map((at) => new Needs(page, at, fixtures, usage));
    // If their code does not load, this block goes without samples, and the others are none the worse.
    page.sections[owner].samples = await import('./samples/index.js')
      .then(({ invent }) => invent(page, owner, joint.at(-1)!, options.site ?? {}))
      .catch(() => undefined);
  }

  private factsOf(index: number): Promise<{ set: Definition[]; usesSamples: boolean }> {
    const find = async () => {
      const { spec, usesSamples } = await this.example(index);
      const { tasks = [] } = await this.options.run(spec);
      return { set: tasks.flatMap(({ facts = '' }) => fromYaml(facts)), usesSamples };
    };
    if (!this.facts.has(index)) this.facts.set(index, find());
    return this.facts.get(index)!;
  }
}

/** The examples of the sections at `wanted`, from the sections' text as it now stands. */
export async function finish(
  sections: Section[],
  wanted: Iterable<number>,
  options: PageOptions,
): Promise<PageExample[]> {
  const finisher = new Finisher(sections, options);
  const examples = [];
  for (const index of wanted) examples.push(await finisher.example(index));
  return examples;
}
