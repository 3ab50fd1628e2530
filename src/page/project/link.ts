// Gives an example the files, the inventory and the disk that its page shows.
import type { Linker } from '../emit.js';
import { countLines } from '../lines.js';
import { mayDefine } from '../link/names.js';
import type { Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import { sectionText } from '../sections.js';
import type { PageExample, Site } from '../types.js';
import { PageFiles } from './files.js';
import { inventoryFor, statedInventory } from './hosts.js';

const INVENTORY = 'inventory';
const HOST_VARIABLES = /(?:group|host)_vars\/.*/;
/** Stands in for a file of variables that a play loads and the page does not name. Its values come from other blocks. */
const UNSHOWN_FILE = '# The page does not show this file.\n{}\n';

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
      : /^\s*(?:\[|[\w.-]+\s*$)/m.test(page.files!.textOf(shown))
        ? INVENTORY
        : `${INVENTORY}.yml`;
  const { names, readsAnyVariable } = needs.usage;
  const isRead = (text: string) =>
    readsAnyVariable || [...names.keys()].some((name) => name === 'hostvars' || mayDefine(text, name));
  if (inventory) files.set(inventory, shown!);
  if (inventory || page.samplesOf(index).inventory) {
    for (const at of page.files!.near(index, (name) => HOST_VARIABLES.test(name)).reverse())
      if (at < index && isRead(page.files!.textOf(at)))
        files.set(HOST_VARIABLES.exec(page.sections[at].file!)![0], at);
  }
  return { files, inventory };
}

function addSource({ sources }: PageExample, page: Page, index: number, name: string, section: number): void {
  if (page.sections[section].block !== page.sections[index].block) sources.push({ name, section });
}

function addFiles(example: PageExample, page: Page, index: number, needs: Needs, site: Site): void {
  const { spec } = example;
  const { files, inventory } = filesOf(page, index, needs);
  const stated = inventory || site.inventory ? undefined : statedInventory(page, index, needs);
  for (const name of page.reading(index).varsFiles ?? [])
    if (!name.includes('{')) spec.files[name] ??= UNSHOWN_FILE;
  for (const [name, at] of files) {
    spec.files[name] = page.files!.textOf(at);
    addSource(example, page, index, name, at);
  }
  if (stated) spec.files[INVENTORY] = stated;
  if (inventory || stated) Object.assign(spec, { inventory: inventory ?? INVENTORY, host: undefined });
}

/** Tasks get a disk if all that they need of it is known or has a sample. */
function addDisk(example: PageExample, page: Page, index: number, site: Site): void {
  const { disk: starting, samples } = page.sections[index];
  if (!starting || (starting.lacks && !samples?.disk)) return;
  const disk = (example.spec.disk = { ...site.disk, ...samples?.disk });
  for (const folder of starting.folders) disk[folder] = '';
  for (const [path, { section, skipped: header }] of Object.entries(starting.shown)) {
    const text = sectionText(page.sections[section]);
    // The reader may have deleted the comment that names the file.
    const skipped = /^[#;/]/.test(text) ? header : 0;
    disk[path] = `${text.split('\n').slice(skipped).join('\n')}\n`;
    const count = countLines(disk[path]);
    example.origins.push({ source: path, from: 0, count, in: 'text', section, line: skipped, column: 0 });
    addSource(example, page, index, path, section);
  }
}

/** Lets a page find its files, and gives the function that adds them to an example. */
export function linkerFor(page: Page, site: Site): Linker {
  page.files = new PageFiles(page);
  return (example, index, needs) => {
    addFiles(example, page, index, needs, site);
    if (page.sections[index].kind !== 'tasks') return;
    addDisk(example, page, index, site);
    example.spec.verbose = true;
  };
}
