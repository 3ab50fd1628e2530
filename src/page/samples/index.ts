// Values for the names that an example uses and its page does not define.
import { varsText } from '../../example/vars-text.js';
import { inventoryFor, isAnsibles, needsHosts } from '../link/hosts.js';
import type { Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import { sectionText } from '../link/reading.js';
import type { Json, Shape } from '../link/shape.js';
import type { Samples, Site } from '../types.js';
import { envByPlugin } from './by-plugin.js';
import { isRecord, valueOf } from './value.js';

const LONGEST_LINE = 80;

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
  if (registeredBy) return !isOptional || keys.size > 0;
  const hasOnlyOptionalKeys = keys.size > 0 && [...keys.values()].every((key) => key.isOptional);
  return !(isOptional || isCalled || isOpaque || hasOnlyOptionalKeys || isAnsibles(shape));
}

export async function invent(
  page: Page,
  index: number,
  needs: Needs,
  site: Site,
): Promise<Samples | undefined> {
  const hasHosts = !site.inventory && needsHosts(needs);
  const samples = hasHosts ? (await import('./hosts.js')).hostSamples(page, index, needs) : {};
  const inventory = inventoryFor(page, index, needs);
  const given = [
    ...[...needs.files.values(), inventory ?? []]
      .flat()
      .filter((at) => page.sections[at].kind !== 'template')
      .map((at) => page.fileText(at)),
    ...Object.values(site.inventory || needs.varsFiles.length > 0 ? (site.files ?? {}) : {}),
  ].join('\n');
  const isInFiles = ({ name }: Shape) => new RegExp(`(?:^|\\s)${name}(?:=|:\\s)`).test(given);
  const section = page.sections[index];
  // Keys that use a loop's item are cut out of something larger. A template may show data of that name itself.
  const isOutOfPlace = ({ name }: Shape) =>
    section.kind === 'value'
      ? name === 'item'
      : section.kind === 'template' && new RegExp(`^${name}:$`, 'm').test(sectionText(section));
  const wanted = needs.missing.filter(
    (shape) => canSample(shape) && !isInFiles(shape) && !isOutOfPlace(shape),
  );
  const results = wanted.some((shape) => shape.registeredBy) && (await import('./registered.js'));
  const values = wanted.map((shape, at): [string, Json] => {
    // Names that are used alike get different values, or the result would not show which went where.
    const variant = wanted
      .slice(0, at)
      .filter(
        (other) => other.use?.plugin === shape.use?.plugin && other.use?.position && shape.use?.position,
      ).length;
    const value =
      results && shape.registeredBy
        ? results.registeredValue(shape)
        : valueOf(shape, shape.name, { variant: 0 });
    return [shape.name, variant > 0 && isRecord(value) ? { ...value, [shape.name]: variant } : value];
  });
  const env = wanted.flatMap(({ use }) => Object.entries((use && envByPlugin(use)) ?? {}));
  const note = env.length > 0 ? `  # with ${env.map((pair) => pair.join('=')).join(' ')}` : '';
  if (values.length > 0) samples.vars = values.map(([name, value]) => asYaml(name, value)).join('\n') + note;
  if (env.length > 0) samples.env = Object.fromEntries(env);
  return Object.keys(samples).length > 0 ? samples : undefined;
}
