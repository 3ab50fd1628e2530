// One set of values for the names that an example uses and its page does not define.
import { varsText } from '../../example/vars-text.js';
import { isAnsibles, mayDefine } from '../link/names.js';
import type { Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import type { Json, Shape } from '../link/shape.js';
import { sectionText } from '../sections.js';
import type { Samples, Site } from '../types.js';
import { isTemplated } from '../yaml.js';
import { envByPlugin } from './by-plugin.js';
import type { Evidence } from './stated.js';
import { isRecord } from './value.js';
import type { Sampler } from './value.js';

const LONGEST_LINE = 80;
const LONGEST_BORROWED = 400;

/** The section that gets the samples, and what all that share them need. */
export interface Subject {
  page: Page;
  index: number;
  needs: Needs;
  site: Site;
  /** The text of the inventory and of the other files that may define its variables. */
  given: string;
  /** The paths that are tested for being there, and whether as a folder. */
  paths: ReadonlyMap<Shape, boolean>;
  /** The files that a trial has asked for in vain. */
  notFound: Set<string>;
  /** Set if it states a result that the samples must give. */
  evidence?: Evidence;
}

function asYaml(name: string, value: Json): string {
  const line = varsText({ [name]: value });
  if (line.length <= LONGEST_LINE || typeof value !== 'object') return line;
  const lines = Array.isArray(value)
    ? value.map((item) => `-${varsText({ a: item }).slice(2)}`)
    : varsText(value!).split('\n');
  return [`${name}:`, ...lines].join('\n  ');
}

/** Never for a name whose absence is the point, nor for what no plain data can stand for. */
function canSample(shape: Shape): boolean {
  const { keys, isOptional, isCalled, isOpaque, registeredBy } = shape;
  // Of a module's whole result we could show only a small part, as if that were all.
  if (registeredBy) return keys.size > 0 || (!isOptional && Boolean(shape.use ?? registeredBy.isCommand));
  const hasOnlyOptionalKeys = keys.size > 0 && [...keys.values()].every((key) => key.isOptional);
  return !(isOptional || isCalled || isOpaque || hasOnlyOptionalKeys || isAnsibles(shape));
}

function wantedBy({ page, index, needs, given }: Subject): Shape[] {
  const section = page.sections[index];
  // Keys that use a loop's item are cut out of something larger. A template may show data of that name itself.
  const isOutOfPlace = ({ name }: Shape) =>
    section.kind === 'value'
      ? name === 'item'
      : section.kind === 'template' && new RegExp(`^${name}:$`, 'm').test(sectionText(section));
  return needs.missing.filter(
    (shape) => canSample(shape) && !mayDefine(given, shape.name) && !isOutOfPlace(shape),
  );
}

/** Tutorials often show the variables after the tasks. A short name may well mean something else there. */
function laterDefinition({ page, index }: Subject, name: string): string | undefined {
  const found = page.definitionsOf(name).find(({ section, definition: { form, node, text } }) => {
    const isMeant = name.includes('_') || page.sections[section].heading === page.sections[index].heading;
    return section > index && isMeant && !form && !isTemplated(node!) && text.length < LONGEST_BORROWED;
  });
  return found?.definition.text;
}

export async function invent(subject: Subject, sampler: Sampler): Promise<Samples> {
  const { page, index, needs, site, paths, notFound, evidence } = subject;
  const hasHosts =
    !site.inventory && !evidence && (needs.patterns.length > 0 || needs.missing.some(isAnsibles));
  const hosts: Samples = hasHosts
    ? (await import('./hosts.js')).hostSamples(sampler, page, index, needs)
    : {};
  const wanted = wantedBy(subject);
  const results = wanted.some((shape) => shape.registeredBy) && (await import('./registered.js'));
  const seen = new Set<string>();
  const lines = wanted.map((shape) => {
    const { name } = shape;
    const shown = evidence?.shown.get(name);
    if (shown !== undefined && sampler.choose(`${name} shown`, [true, false])) return asYaml(name, shown);
    if (results && shape.registeredBy) return asYaml(name, results.registeredValue(sampler, shape));
    const later = laterDefinition(subject, name);
    if (later && sampler.choose(`${name} later`, [true, false])) return later;
    const value = sampler.valueOf(shape, name, { path: name, variant: 0 });
    // Or the result would not show which argument went where.
    const isRepeated =
      isRecord(value) && seen.has(JSON.stringify(value)) && shape.keys.size === 0 && shape.use?.position;
    seen.add(JSON.stringify(value));
    return asYaml(name, isRepeated ? { ...value, [name]: seen.size } : value);
  });
  const machine =
    needs.unanswered.length + paths.size > 0
      ? (await import('./machine.js')).machineSamples(sampler, needs, site, paths, notFound)
      : undefined;
  const env = Object.assign({}, ...wanted.map(({ use }) => use && envByPlugin(use)), machine?.env);
  const files = { ...hosts.files, ...machine?.files };
  return {
    ...hosts,
    ...(lines.length > 0 && { vars: lines.join('\n') }),
    ...(Object.keys(env).length > 0 && { env }),
    ...(Object.keys(files).length > 0 && { files }),
  };
}
