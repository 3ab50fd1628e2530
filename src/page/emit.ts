// Writes a section's ExampleSpec, from what it has been linked to.
import type { ExampleSpec } from '../example/spec.js';
import { stepsWithResult } from './classify/yaml-blocks.js';
import { countLines } from './lines.js';
import { fromYaml } from './link/definitions.js';
import { inventoryFor, isAnsibles, statedInventory } from './link/hosts.js';
import type { Chosen, Needs } from './link/needs.js';
import type { Page } from './link/page.js';
import { remembering } from './parse.js';
import { allSteps } from './playbook.js';
import { sectionText } from './sections.js';
import { hasTags } from './tags.js';
import { lineAt, parseYaml } from './yaml.js';
import type { Origin, PageExample, Samples, Site, Source } from './types.js';

const INVENTORY = 'inventory';
const HOST_VARIABLES = /(?:group|host)_vars\/.*/;
/** Stands in for a file of variables that a play loads and the page does not name. Its values come from other blocks. */
const UNSHOWN_FILE = '# The page does not show this file.\n{}\n';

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

function samplesOf(page: Page, index: number): Samples {
  return page.sections[page.samplesOwner(index) ?? index].samples ?? {};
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
  const samples = samplesOf(page, index).vars ?? '';
  // A sample that the reader has made a template may use any other.
  const wanted = needs.usage.readsAnyVariable || hasTags(samples) ? undefined : needs.usage.names.keys();
  vars.addBox(samples, 'samples', taken, wanted, '# Samples');
  return vars;
}

/** The files that come from the page, by the names that the engine looks for. */
function filesOf(
  page: Page,
  index: number,
  needs: Needs,
): { files: Map<string, number>; inventory?: string } {
  const files = new Map(needs.files);
  const shown = inventoryFor(page, index, needs);
  const inventory =
    shown === undefined
      ? undefined
      : /^\s*(?:\[|[\w.-]+\s*$)/m.test(page.fileText(shown))
        ? INVENTORY
        : `${INVENTORY}.yml`;
  if (inventory) files.set(inventory, shown!);
  if (inventory || samplesOf(page, index).inventory) {
    for (const at of page.filesFor(index, (name) => HOST_VARIABLES.test(name)).reverse())
      if (at < index) files.set(HOST_VARIABLES.exec(page.sections[at].file!)![0], at);
  }
  return { files, inventory };
}

/** The disk that tasks start with, if all that they need of it is known or has a sample. */
function diskOf(page: Page, index: number, site: Site): Pick<ExampleSpec, 'disk'> {
  const { disk, samples } = page.sections[index];
  if (!disk || (disk.lacks && !samples?.disk)) return {};
  const shown = Object.entries(disk.shown).map(([path, { section, skipped }]) => [
    path,
    `${sectionText(page.sections[section]).split('\n').slice(skipped).join('\n')}\n`,
  ]);
  const folders = disk.folders.map((folder) => [folder, '']);
  return { disk: { ...site.disk, ...samples?.disk, ...Object.fromEntries([...folders, ...shown]) } };
}

/** A name that an example needs, and that nothing gives a value. */
function lackedBy(needs: Needs, spec: ExampleSpec): string | undefined {
  // A file may define what seems to be missing.
  const missing = spec.inventory || needs.files.size > 0 ? [] : needs.missing;
  const unset = needs.unanswered.filter(
    ({ name, result, keywords }) => name === 'env' && !result.isOptional && keywords.size === 0,
  );
  return (
    missing.find((shape) => !shape.isOptional && !shape.isCalled && !isAnsibles(shape))?.name ??
    unset.map(({ args }) => args[0]?.literal as string).find((name) => name && spec.env?.[name] === undefined)
  );
}

/** `chosen` is the variables that it needs, with the facts among them worked out. */
export function emit(page: Page, index: number, needs: Needs, chosen: Chosen[], site: Site): PageExample {
  const { block, disk, parts } = page.sections[index];
  const samples = samplesOf(page, index);
  const { template, mode, line, column, key, broken, steps = [] } = page.reading(index);
  // In the page's order, so that an anchor comes before its alias.
  chosen.sort((a, b) => (a.section ?? -1) - (b.section ?? -1) || a.definition.line - b.definition.line);
  const vars = varsOf(page, index, needs, chosen);
  const statements = chosen
    .filter(({ definition }) => definition.form === 'statement')
    .map(({ definition }) => `${definition.text}{##}`)
    .join('');
  const { files, inventory } = filesOf(page, index, needs);
  const stated = inventory || site.inventory ? undefined : statedInventory(page, index, needs);
  const spec: ExampleSpec = {
    ...site,
    disk: undefined,
    ...diskOf(page, index, site),
    template: broken ? '' : statements + template,
    mode: broken ? 'template' : mode,
    vars: vars.text,
    files: {
      ...Object.fromEntries(
        needs.varsFiles.filter((name) => !name.includes('{')).map((name) => [name, UNSHOWN_FILE]),
      ),
      ...samples.files,
      ...site.files,
      ...Object.fromEntries([...files].map(([name, at]) => [name, page.fileText(at)])),
      ...(stated && { [INVENTORY]: stated }),
    },
    ...(samples.env && { env: { ...samples.env, ...site.env } }),
    ...(samples.inventory && { inventory: samples.inventory, host: samples.host }),
    ...((inventory || stated) && { inventory: inventory ?? INVENTORY, host: undefined }),
    ...(mode === 'tasks' && { verbose: true }),
  };
  if (!spec.disk) delete spec.disk;
  const starting = Object.entries((spec.disk && disk?.shown) ?? {});
  const isElsewhere = (at?: number) => at === undefined || page.sections[at].block !== block;
  const sources: Source[] = [
    ...chosen
      .filter(({ definition, section }) => isElsewhere(section) && needs.usage.names.has(definition.name))
      .map(({ definition: { name, text }, section }) => ({ name, section, text })),
    ...[...files, ...starting.map(([path, { section }]) => [path, section] as const)]
      .filter(([, at]) => isElsewhere(at))
      .map(([name, section]) => ({ name, section })),
  ];
  const own: Origin = {
    source: 'template',
    from: countLines(statements) - 1,
    count: countLines(template) + 1,
    in: 'text',
    line,
    column,
  };
  const shown = stepsWithResult(steps);
  const plainTasks = allSteps(steps)
    .filter((step) => step.module && !shown.includes(step))
    .map(({ source, start }) => lineAt(source, start));
  const hasSamples = page.samplesOwner(index) !== undefined;
  const onDisk = starting.map(([path, { section, skipped }]): Origin => ({
    source: path,
    from: 0,
    count: countLines(spec.disk![path]),
    in: 'text',
    section,
    line: skipped,
    column: 0,
  }));
  return {
    usesSamples: hasSamples && (needs.isLacking || samples.disk !== undefined),
    lacks: hasSamples ? undefined : lackedBy(needs, spec),
    ...samples.trials?.[parts[0].line],
    spec,
    key,
    plainTasks,
    sources,
    origins: [own, ...vars.origins, ...onDisk],
  };
}
