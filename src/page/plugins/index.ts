// The plugins that a page defines in its own blocks, and which of them serves which example.
import { scan } from '../../engine/pyodide/scan.js';
import { countLines } from '../lines.js';
import type { Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import { usesOwnName } from '../link/reading.js';
import { TaskWalk } from '../link/task-usage.js';
import { Usage } from '../link/usage.js';
import { sectionText } from '../sections.js';
import type { Block, PageExample, PagePlugin, Section } from '../types.js';

const CLASS = /^class (Filter|Test|Lookup)Module\b/gm;
/** A function, a class or a constant at the top level of some Python. */
const DEFINED = /(?<=^(?:def|class) )\w+|^[A-Za-z_]\w*(?= *=[^=])/gm;
const IMPORTED = /^(?:from \S+ )?import .*/gm;
const PYTHON = /^(?:py(?:thon\d?)?|te?xt|plain(?:text)?|none|default|yaml\+jinja|)$/;
const KINDS = ['filter', 'test', 'lookup'];

const wordsIn = (text: string): Set<string> => new Set(text.match(/\w+/g));
const stemOf = (file = ''): string | undefined => /([^/]+)\.\w+$/.exec(file)?.[1];

/** The names that a file's text defines, such as `filter shout`. */
function namesIn(text: string, { language, file }: Omit<PagePlugin, 'names'>): string[] {
  if (language === 'javascript') {
    const keys =
      text.slice(text.indexOf('export default')).match(/(?<=[{,]\s*['"]?)\w+(?=['"]?\s*[:(,}])/g) ?? [];
    return KINDS.filter((kind) => text.includes(`${kind}s`)).flatMap((kind) =>
      keys.map((key) => `${kind} ${key}`),
    );
  }
  const kind = /(filter|test|lookup)(?:_plugins)?\/[^/]+$/.exec(file!)![1];
  return [...(kind === 'lookup' ? [stemOf(file)] : scan(text, `${kind}s`).names)].map(
    (name) => `${kind} ${name}`,
  );
}

/** Where Ansible would look for a file of Python. `called` are the plugins that the page's examples call. */
function pathOf(section: Section, { lead = '' }: Block, called: readonly string[]): string {
  const text = sectionText(section);
  const kind = [...text.matchAll(CLASS)][0][1].toLowerCase();
  // A lookup has the name of its file. Where the page gives none, its documentation or its use does.
  const documented = /^\s*(?:name|lookup): *(\w+)\s*$/m.exec(text)?.[1];
  const mentioned = wordsIn(`${text} ${lead}`);
  const lookups = called
    .filter((each) => each.startsWith('lookup '))
    .map((each) => each.split(/[ .]/).at(-1)!);
  const used = lookups.find(
    (name) => mentioned.has(name) && !/^(?:file|env|template|vars|items|list|dict)$/.test(name),
  );
  const named = section.file?.endsWith('.py') ? stemOf(section.file) : undefined;
  const stem = named ?? (kind === 'lookup' ? (documented ?? used) : undefined) ?? `${kind}s`;
  return `${kind}_plugins/${stem}.py`;
}

/** The earlier blocks of Python that define or import what some code uses and does not define, in the page's order. */
function helpersOf(sections: readonly Section[], index: number, isPython: (at: number) => boolean): number[] {
  const givenBy = (text: string) => [
    ...(text.match(DEFINED) ?? []),
    ...wordsIn((text.match(IMPORTED) ?? []).join(' ')),
  ];
  const own = sectionText(sections[index]);
  const defined = new Set([...givenBy(own), ...(own.match(/(?<=def )\w+/g) ?? []), 'from', 'import', 'as']);
  // Strings and comments name functions too, without calling them.
  const usedBy = (text: string) =>
    text.replace(/#.*|"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'/g, '').match(/(?<![\w.])\w+/g) ?? [];
  const used = new Set<string>(usedBy(own));
  const helpers: number[] = [];
  for (let at = index - 1; at >= 0; at--) {
    const text = isPython(at) ? sectionText(sections[at]) : '';
    const names = givenBy(text);
    if (!names.some((name) => used.has(name) && !defined.has(name))) continue;
    helpers.unshift(at);
    for (const name of names) defined.add(name);
    for (const name of usedBy(text)) used.add(name);
  }
  return helpers;
}

const isHelper = ({ plugin }: Section): boolean => plugin !== undefined && !plugin.file;

function pluginsCalledIn(page: Page, index: number): Set<string> {
  const usage = new Usage();
  new TaskWalk(usage).add(page.reading(index));
  return usage.plugins;
}

/** Names the file of each plugin, and finds the blocks that hold its functions. */
export function read(sections: Section[], blocks: readonly Block[]): Section[] {
  const lookups = sections.flatMap(
    (each) => sectionText(each).match(/(?<=(?:lookup|query|q)\(\s*['"]|with_)[\w.]+/g) ?? [],
  );
  const isPython = (at: number) => {
    const { kind, block, file = '.py' } = sections[at];
    const { language, isGuess, mark } = blocks[block];
    const isLoose = kind === 'file' || isHelper(sections[at]);
    return isLoose && !mark && file.endsWith('.py') && (isGuess || PYTHON.test(language) || file !== '.py');
  };
  sections.forEach((section, index) => {
    if (section.kind !== 'plugin' || section.plugin) return;
    const language =
      section.file?.endsWith('js') && !sectionText(section).match(CLASS) ? 'javascript' : 'python';
    const file =
      language === 'python'
        ? pathOf(
            section,
            blocks[section.block],
            lookups.map((name) => `lookup ${name}`),
          )
        : /\w+_plugins\/[^/]+$/.exec(section.file!)![0];
    section.plugin = { language, file, names: namesIn(sectionText(section), { language, file }) };
    for (const at of language === 'python' ? helpersOf(sections, index, isPython) : [])
      Object.assign(sections[at], { kind: 'plugin', plugin: { language, names: [] } });
  });
  return sections;
}

/** A plugin's file as its sections' text now stands. */
interface PluginFile extends Required<PagePlugin> {
  index: number;
  /** The sections that it is joined from. */
  pieces: number[];
}

function filesIn({ sections }: Page): PluginFile[] {
  return sections.flatMap(({ plugin }, index) => {
    if (!plugin?.file) return [];
    const { language, file } = plugin;
    // A name stays the page's while the reader's edit has broken its definition.
    const names = [...plugin.names, ...namesIn(sectionText(sections[index]), plugin)];
    const helpers = language === 'python' ? helpersOf(sections, index, (at) => isHelper(sections[at])) : [];
    return { index, language, file, names, pieces: [...helpers, index] };
  });
}

/** Gives the function that adds to an example the plugins that it uses, and else the nearest one. */
export function linkerFor(page: Page): (example: PageExample, index: number, needs: Needs) => PageExample {
  const all = filesIn(page);
  /** The file that serves a call such as `filter acme.tools.slug`, and its path for that. */
  const serving = (nearestFirst: PluginFile[], call: string): [string, PluginFile][] => {
    const [, kind, namespace, collection, name] = /^(\w+) (?:(\w+)\.(\w+)\.)?(.*)/.exec(call)!;
    const found = nearestFirst.find(({ names }) => names.includes(`${kind} ${name}`));
    if (!found) return [];
    if (!namespace) return [[found.file, found]];
    // A well-known collection's plugin is not the page's, unless the page says that its file is in there.
    const isOwn =
      !/^(?:ansible|community)$/.test(namespace) || page.sections[found.index].file?.includes(collection);
    const folder = `collections/ansible_collections/${namespace}/${collection}/plugins/`;
    return isOwn ? [[folder + found.file.replace('_plugins', ''), found]] : [];
  };

  // Nothing runs such tasks before the reader asks, so a later example works their facts out itself.
  const putOff = new Set<string>();
  page.sections.forEach((_, index) => {
    const facts = page
      .reading(index)
      .definitions.filter(({ asVariable }) => asVariable && !usesOwnName(asVariable));
    if (facts.length === 0) return;
    const isPutOff =
      [...pluginsCalledIn(page, index)].some((call) => serving(all, call).length > 0) ||
      [...page.namesUsedIn(page.sections[index].block)].some((name) => putOff.has(name));
    for (const fact of isPutOff ? facts : []) putOff.add(Object.assign(fact, fact.asVariable).name);
  });

  return (example, index, { usage }) => {
    const isAbove = (file: PluginFile) => file.index < index;
    const nearestFirst = [...all.filter(isAbove).reverse(), ...all.filter((file) => !isAbove(file))];
    const own = all.find(({ pieces }) => pieces.includes(index));
    const used = [...usage.plugins]
      .flatMap((call) => serving(nearestFirst, call))
      .sort(([, a], [, b]) => nearestFirst.indexOf(a) - nearestFirst.indexOf(b));
    const nearest = own ?? nearestFirst[0];
    const files = new Map<string, PluginFile>();
    for (const [wanted, file] of used.length > 0 ? used : [[nearest.file, nearest] as const]) {
      // Of two files that define one name, Ansible takes the first by the alphabet, which must be the nearer.
      const isRival = [...files.values()].some(
        (other) =>
          other !== file &&
          (other.file === file.file || other.names.some((name) => file.names.includes(name))),
      );
      files.set(isRival ? wanted.replace(/[^/]+$/, `zz${nearestFirst.indexOf(file)}_$&`) : wanted, file);
    }
    const { spec, origins, sources } = example;
    for (const [source, { pieces }] of files) {
      let text = '';
      for (const section of pieces) {
        const piece = sectionText(page.sections[section]);
        origins.push({
          source,
          from: countLines(text) - 1,
          count: countLines(piece) + 1,
          in: 'text',
          section,
          line: 0,
          column: 0,
        });
        text += `${piece}\n`;
        if (used.length > 0 && page.sections[section].block !== page.sections[index].block)
          sources.push({ name: source, section });
      }
      spec.files[source] = text;
    }
    const needs = (language: string) => used.some(([, file]) => file.language === language);
    return {
      ...example,
      ...(needs('python') && { needsPython: true }),
      ...(needs('javascript') && { needsJavaScript: true }),
    };
  };
}
