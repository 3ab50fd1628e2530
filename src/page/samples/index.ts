// Finds samples that make an example's point: it derives them from their uses, tries them, and keeps the best.
import type { PlacedValue } from '../../engine/index.js';
import type { Bench } from '../evidence/running.js';
import { Needs } from '../link/needs.js';
import { Usage } from '../link/usage.js';
import { statesResult } from '../sections.js';
import type { Samples } from '../types.js';
import { loadExamples } from './by-plugin.js';
import { ShapeInference, takesPattern } from './infer.js';
import { invent } from './invent.js';
import type { Subject } from './invent.js';
import type { Evidence } from './stated.js';
import { trialOf } from './trial.js';
import type { Trial } from './trial.js';
import { Sampler } from './value.js';

/** How many runs the search for one set of samples may take, after the first trial. */
const MOST_RUNS = 60;

interface Attempt {
  picks: Map<string, number>;
  choices: Map<string, number>;
  samples: Samples;
  /** One for each section that shares the samples. */
  trials: Trial[];
  /** Whether they fail to give the stated result that they must. */
  isRefuted: boolean;
}

const total = ({ trials }: Attempt, measure: 'faults' | 'reach'): number =>
  trials.reduce((sum, trial) => sum + trial[measure], 0);

class Search {
  private runsLeft = MOST_RUNS;

  constructor(
    private readonly bench: Bench,
    private readonly subject: Subject,
    private readonly users: readonly number[],
  ) {}

  /** Changes one choice at a time, and keeps each change that helps. */
  async best(): Promise<Attempt> {
    let best = await this.attempt(new Map());
    for (const [path, count] of [...best.choices]) {
      for (let pick = 1; pick < count && this.runsLeft > 0; pick++) {
        const faults = total(best, 'faults');
        // The last options are of another type, which is too much only to take a branch.
        if (faults === 0 && (pick > 2 || !best.trials.some(({ hasSkipped }) => hasSkipped))) break;
        const next = await this.attempt(new Map(best.picks).set(path, pick));
        const gain = total(next, 'reach') - total(best, 'reach');
        const mended = faults - total(next, 'faults');
        // To skip a task mends nothing.
        if (mended > 0 ? gain >= 0 : mended === 0 && gain > 0) best = next;
      }
    }
    return best;
  }

  /** Tells the values of a template whose text names a sample. */
  private sampledIn(template: string): (value: PlacedValue) => boolean {
    const lines = template.split('\n');
    const names = new Set(
      this.subject.needs.missing.flatMap(({ name, isOptional }) => (isOptional ? [] : name)),
    );
    return ({ source, line, lastLine }) =>
      source === 'template' &&
      lines.slice(line - 1, lastLine).some((text) => text.split(/\W+/).some((word) => names.has(word)));
  }

  private async attempt(picks: Map<string, number>): Promise<Attempt> {
    const { bench, subject, users } = this;
    const hasPattern = [...subject.needs.usage.plugins].some(takesPattern);
    const sampler = new Sampler(picks, hasPattern ? (await import('./pattern.js')).textsMatching : undefined);
    const samples = await invent(subject, sampler);
    bench.page.setSamples(subject.index, samples);
    const partial = subject.needs.missing.flatMap(({ name, registeredBy }) =>
      registeredBy?.isCommand === false ? name : [],
    );
    const trials: Trial[] = [];
    for (const user of users) {
      const { spec, needsPython, needsJavaScript } = await bench.example(user);
      // The page's own code waits for the reader.
      const isPutOff = needsPython || needsJavaScript;
      const idle = { faults: 0, reach: 0, hasSkipped: false, notFound: [] };
      const input = { ...spec, keepGoing: true, seed: 0, values: spec.mode === 'tasks' };
      const result = isPutOff ? undefined : await bench.options.run(input);
      // Each further try would take as long.
      if (result?.ok === false && result.error.kind === 'limit') this.runsLeft = 0;
      trials.push(result ? trialOf(result, this.sampledIn(spec.template), partial) : idle);
    }
    const isRefuted = (await subject.evidence?.isMet()) === false;
    if (isRefuted) trials[0].faults++;
    this.runsLeft -= users.length;
    const found = trials.flatMap(({ notFound }) => notFound).filter((path) => !subject.notFound.has(path));
    for (const path of found) subject.notFound.add(path);
    const triesAgain = found.length > 0 && subject.needs.unanswered.length > 0 && this.runsLeft > 0;
    return triesAgain ? this.attempt(picks) : { picks, choices: sampler.choices, samples, trials, isRefuted };
  }
}

/** Whether an expression asks about links, mounts or the files in a folder that its author named, for which no sample stands in. */
function asksRealMachine({ page, fixtures, options }: Bench, index: number): boolean {
  if (page.sections[index].kind === 'tasks' || options.site?.files) return false;
  const { usage, missing, files } = new Needs(page, index, fixtures);
  const asks = [...usage.plugins].some((call) =>
    / (?:(?:is_)?(?:mount|link)|link_exists|fileglob|realpath)$/.test(call),
  );
  return asks && missing.length + files.size === 0;
}

/** Gives samples to the first of some sections that lacks any. They all share them. */
export async function addSamples(bench: Bench, sharing: readonly number[]): Promise<void> {
  const { page, fixtures, options } = bench;
  const users = sharing.filter((at) => page.sections[at].isLacking);
  const [index] = users;
  const inference = new ShapeInference();
  const usage = new Usage(inference);
  const needs = sharing.map((at) => new Needs(page, at, fixtures, usage)).at(-1)!;
  await loadExamples(usage.plugins);
  const { spec } = await bench.example(index);
  const readsFiles = spec.inventory || needs.files.size > 0 || page.reading(index).varsFiles?.length;
  const isTemplate = (name: string) => page.sections[needs.files.get(name)!]?.kind === 'template';
  const subject = {
    given: Object.entries(readsFiles ? spec.files : {})
      .map(([name, text]) => (isTemplate(name) ? '' : text))
      .join('\n'),
    page,
    index,
    needs,
    site: options.site ?? {},
    paths: inference.paths,
    notFound: new Set<string>(),
  };
  const search = (evidence?: Evidence) => new Search(bench, { ...subject, evidence }, users).best();
  const isStated = statesResult(page.sections[index]);
  const found = await (isStated
    ? (await import('./stated.js')).searchBeside(bench, index, needs, search)
    : search());
  if (!found || found.isRefuted) return page.setSamples(index, {});
  const { samples, trials } = found;
  page.setSamples(index, samples);
  if (page.sections[index].disk?.lacks && !isStated) {
    const { spec } = await bench.example(index);
    Object.assign(samples, await (await import('./disk.js')).diskSample(page.sections[index], spec, options));
  }
  trials.forEach((trial, at) => {
    const { unsoundTasks } = trial;
    const isUnsound = trial.isUnsound || asksRealMachine(bench, users[at]);
    const { line } = page.sections[users[at]].parts[0];
    if (isUnsound || unsoundTasks)
      (samples.trials ??= {})[line] = { isUnsound: isUnsound && !samples.disk, unsoundTasks };
  });
  // They may have been empty until now.
  page.setSamples(index, samples);
}
