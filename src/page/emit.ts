// Writes a section's ExampleSpec, from what it has been linked to.
import type { ExampleSpec } from '../example/spec.js';
import { claimsOf } from './claims.js';
import { countLines } from './lines.js';
import { fromYaml } from './link/definitions.js';
import { isAnsibles, mayDefine } from './link/names.js';
import type { Chosen, Needs } from './link/needs.js';
import type { Page } from './link/page.js';
import { remembering } from './parse.js';
import { hasTags } from './tags.js';
import type { Origin, PageExample, Site } from './types.js';
import { parseYaml } from './yaml.js';

/** Adds to an example what it takes from the page besides variables. */
export type Linker = (example: PageExample, index: number, needs: Needs) => void;

/** The variables of a box by their names, or undefined if it is no mapping. Many sections may share one box. */
const variablesIn = remembering((text) =>
  parseYaml(text)?.node.kind === 'map' ? new Map(fromYaml(text).map((each) => [each.name, each])) : undefined,
);

/** Puts texts of variables together, and remembers where each line is from. */
class VarsText {
  text = '';
  readonly origins: Origin[] = [];

  add(text: string, place?: Pick<Origin, 'in' | 'line' | 'column'>): void {
    if (!text.trim()) return;
    if (place)
      this.origins.push({
        source: 'vars',
        from: countLines(this.text) - 1,
        count: countLines(text),
        ...place,
      });
    this.text += `${text}\n`;
  }

  /** Adds the variables of one of the reader's boxes: those that are `wanted`, or else all, but none that is `taken`. */
  addBox(text: string, box: Origin['in'], taken: Set<string>, wanted?: Iterable<string>, note = ''): void {
    const variables = variablesIn(text);
    if (!variables) return this.add(text, { in: box, line: 0, column: 0 });
    const own = [...(wanted ?? variables.keys())]
      .flatMap((name) => (taken.has(name) ? [] : (variables.get(name) ?? [])))
      .sort((a, b) => a.line - b.line);
    if (own.length > 0) this.add(note);
    for (const { name, text, line, column } of own) {
      this.add(text, { in: box, line, column });
      taken.add(name);
    }
  }
}

function varsOf(page: Page, index: number, needs: Needs, chosen: readonly Chosen[]): VarsText {
  const vars = new VarsText();
  const { broken } = page.reading(index);
  const section = page.sections[index];
  const taken = new Set<string>();
  if (broken) {
    vars.add(broken.text, { in: 'text', line: broken.line, column: 0 });
    return vars;
  }
  vars.addBox(section.vars ?? '', 'vars', taken);
  for (const { definition, section: at } of chosen) {
    const { name, text, line, column, form } = definition;
    if (taken.has(name) || form === 'statement') continue;
    vars.add(text, at === index ? { in: 'text', line, column } : undefined);
    taken.add(name);
  }
  const samples = page.samplesOf(index).vars ?? '';
  // A sample that the reader has made a template may use any other.
  const wanted = needs.usage.readsAnyVariable || hasTags(samples) ? undefined : needs.usage.names.keys();
  vars.addBox(samples, 'samples', taken, wanted, '# Samples');
  return vars;
}

/** A name that an example needs, and that nothing gives a value. */
function lackedBy(needs: Needs, spec: ExampleSpec): string | undefined {
  const files = spec.inventory || needs.files.size > 0 ? Object.values(spec.files).join('\n') : '';
  const missing = needs.missing.filter(({ name }) => !mayDefine(files, name));
  const unset = needs.unanswered.filter(
    ({ name, result, keywords }) => name === 'env' && !result.isOptional && keywords.size === 0,
  );
  return (
    missing.find((shape) => !shape.isOptional && !shape.isCalled && !isAnsibles(shape))?.name ??
    unset.map(({ args }) => args[0]?.literal as string).find((name) => name && spec.env?.[name] === undefined)
  );
}

/** `chosen` is the variables that it needs, with the facts among them worked out. */
export function emit(
  page: Page,
  index: number,
  needs: Needs,
  chosen: Chosen[],
  site: Site,
  linkers: readonly Linker[],
): PageExample {
  const { block, parts } = page.sections[index];
  const samples = page.samplesOf(index);
  const { template, mode, line, column, key, broken } = page.reading(index);
  // In the page's order, so that an anchor comes before its alias.
  chosen.sort((a, b) => (a.section ?? -1) - (b.section ?? -1) || a.definition.line - b.definition.line);
  const vars = varsOf(page, index, needs, chosen);
  const statements = chosen
    .filter(({ definition }) => definition.form === 'statement')
    .map(({ definition }) => `${definition.text}{##}`)
    .join('');
  const spec: ExampleSpec = {
    ...site,
    template: broken ? '' : statements + template,
    mode: broken ? 'template' : mode,
    vars: vars.text,
    files: { ...samples.files, ...site.files },
    ...(samples.env && { env: { ...samples.env, ...site.env } }),
    ...(samples.inventory && { inventory: samples.inventory, host: samples.host }),
  };
  // Only tasks that change files get one.
  delete spec.disk;
  const sources = chosen
    .filter(
      ({ definition, section }) =>
        page.sections[section!]?.block !== block && needs.usage.names.has(definition.name),
    )
    .map(({ definition: { name, text }, section }) => ({ name, section, text }));
  const [from, count] = [countLines(statements) - 1, countLines(template) + 1];
  const hasSamples = page.samplesOwner(index) !== undefined;
  const example: PageExample = {
    usesSamples: hasSamples && (needs.isLacking || samples.disk !== undefined),
    ...samples.trials?.[parts[0].line],
    spec,
    key,
    claims: claimsOf(page.sections[index], key),
    sources,
    origins: [{ source: 'template', from, count, in: 'text', line, column }, ...vars.origins],
  };
  for (const link of linkers) link(example, index, needs);
  return { ...example, lacks: hasSamples ? undefined : lackedBy(needs, spec) };
}
