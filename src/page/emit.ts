// Writes a section's ExampleSpec, from what it has been linked to.
import type { ExampleSpec } from '../example/spec.js';
import { stepsWithResult } from './classify/yaml-blocks.js';
import { countLines } from './lines.js';
import { fromYaml } from './link/definitions.js';
import { inventoryFor, isAnsibles, statedInventory } from './link/hosts.js';
import type { Chosen, Needs } from './link/needs.js';
import type { Page } from './link/page.js';
import { allSteps } from './playbook.js';
import { lineAt, parseYaml } from './yaml.js';
import type { Origin, PageExample, Samples, Site, Source } from './types.js';

const INVENTORY = 'inventory';
const HOST_VARIABLES = /(?:group|host)_vars\/.*/;
/** Stands in for a file of variables that a play loads and the page does not name. Its values come from other blocks. */
const UNSHOWN_FILE = '# The page does not show this file.\n{}\n';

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

  /** Adds the variables of one of the reader's boxes, but for those that are `taken`. */
  addBox(text: string, box: Origin['in'], taken: Set<string>, note = ''): void {
    const definitions = fromYaml(text);
    if (parseYaml(text)?.node.kind !== 'map') return this.add(text, { in: box, line: 0, column: 0 });
    const own = definitions.filter(({ name }) => !taken.has(name));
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

function varsOf(page: Page, index: number, chosen: readonly Chosen[]): VarsText {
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
  vars.addBox(samplesOf(page, index).vars ?? '', 'samples', taken, '# Samples');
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

/** `chosen` is the variables that it needs, with the facts among them worked out. */
export function emit(page: Page, index: number, needs: Needs, chosen: Chosen[], site: Site): PageExample {
  const { block } = page.sections[index];
  const samples = samplesOf(page, index);
  const { template, mode, line, column, key, broken, steps = [] } = page.reading(index);
  // In the page's order, so that an anchor comes before its alias.
  chosen.sort((a, b) => (a.section ?? -1) - (b.section ?? -1) || a.definition.line - b.definition.line);
  const vars = varsOf(page, index, chosen);
  const statements = chosen
    .filter(({ definition }) => definition.form === 'statement')
    .map(({ definition }) => `${definition.text}{##}`)
    .join('');
  const { files, inventory } = filesOf(page, index, needs);
  const stated = inventory || site.inventory ? undefined : statedInventory(page, index, needs);
  const spec: ExampleSpec = {
    ...site,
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
  const isElsewhere = (at?: number) => at === undefined || page.sections[at].block !== block;
  const sources: Source[] = [
    ...chosen
      .filter(({ definition, section }) => isElsewhere(section) && needs.usage.names.has(definition.name))
      .map(({ definition: { name, text }, section }) => ({ name, section, text })),
    ...[...files].filter(([, at]) => isElsewhere(at)).map(([name, section]) => ({ name, section })),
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
  // A file may define what seems to be missing.
  const lacking = hasSamples || spec.inventory || needs.files.size > 0 ? [] : needs.missing;
  const lacks = lacking.find((shape) => !shape.isOptional && !shape.isCalled && !isAnsibles(shape))?.name;
  return {
    usesSamples: hasSamples && needs.isLacking,
    lacks,
    spec,
    key,
    plainTasks,
    sources,
    origins: [own, ...vars.origins],
  };
}
