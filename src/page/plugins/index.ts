// The plugins that a page defines in its own blocks, and which of them serves which example.
import type { Engine } from '../../engine/index.js';
import { scan } from '../../engine/pyodide/scan.js';
import type { Linker } from '../emit.js';
import { countLines } from '../lines.js';
import type { Page } from '../link/page.js';
import { addUses, usesOwnName } from '../link/reading.js';
import { Walk } from '../link/usage.js';
import { hasResult, sectionText } from '../sections.js';
import type { Block, PagePlugin, Section } from '../types.js';
import { piecesOf } from './pieces.js';

const CLASS = /^class (Filter|Test|Lookup)Module\b/gm;
const PYTHON = /^(?:py(?:thon\d?)?|te?xt|plain(?:text)?|none|default|yaml\+jinja|)$/;
const MISSING = /^(?:unknown-lookup|plugin-not-built-in)$/;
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

/** The lookups that the page calls and the engine does not have: first those after a section, then the others. */
async function unknownLookups(sections: Section[], index: number, run: Engine['run']): Promise<string[]> {
  const texts = [...sections.slice(index + 1), ...sections.slice(0, index)].map(sectionText);
  const unknown = [];
  for (const name of new Set(texts.join('\n').match(/(?<=(?:lookup|query|q)\(\s*['"]|^ *with_)[\w.]+/gm))) {
    const result = await run({ template: `lookup('${name}')`, mode: 'expression' });
    if (!result.ok && MISSING.test(result.error.code)) unknown.push(name.split('.').at(-1)!);
  }
  return unknown;
}

/** Where Ansible would look for a file of Python. */
async function pathOf(
  sections: Section[],
  index: number,
  { lead = '' }: Block,
  run: Engine['run'],
): Promise<string> {
  const { file } = sections[index];
  const text = sectionText(sections[index]);
  const kind = [...text.matchAll(CLASS)][0][1].toLowerCase();
  let stem = file?.endsWith('.py') ? stemOf(file) : undefined;
  if (!stem && kind === 'lookup') {
    // A lookup has the name of its file. Where the page gives none, its documentation or its use does.
    const mentioned = wordsIn(`${text} ${lead}`);
    const called = await unknownLookups(sections, index, run);
    stem = /^\s*(?:name|lookup): *(\w+)\s*$/m.exec(text)?.[1];
    stem ??= called.find((name) => mentioned.has(name)) ?? called[0];
  }
  return `${kind}_plugins/${stem ?? `${kind}s`}.py`;
}

function textsOf(sections: readonly Section[], test: (section: Section) => unknown): Map<number, string> {
  return new Map(sections.flatMap((each, at) => (test(each) ? [[at, sectionText(each)] as const] : [])));
}

const isHelper = ({ plugin }: Section): boolean => plugin !== undefined && !plugin.file;

function pluginsCalledIn(page: Page, index: number): Set<string> {
  const walk = new Walk();
  addUses(page.reading(index), walk);
  return walk.usage.plugins;
}

/** Names the file of each plugin, and finds the blocks that hold its functions. */
export async function read(
  sections: Section[],
  blocks: readonly Block[],
  { run }: { run: Engine['run'] },
): Promise<Section[]> {
  const python = textsOf(sections, (section) => {
    const { kind, block, file = '.py' } = section;
    const { language, isGuess, mark } = blocks[block];
    // A short function happens to be YAML too.
    const isLoose = kind === 'file' || (kind === 'data' && /^def /m.test(sectionText(section)));
    return isLoose && !mark && file.endsWith('.py') && (isGuess || PYTHON.test(language) || file !== '.py');
  });
  const users = sections.flatMap((each, at) => (hasResult(each) ? at : []));
  for (const [index, text] of textsOf(sections, ({ kind }) => kind === 'plugin')) {
    const section = sections[index];
    const language = section.file?.endsWith('js') && !text.match(CLASS) ? 'javascript' : 'python';
    const file =
      language === 'python'
        ? await pathOf(sections, index, blocks[section.block], run)
        : /\w+_plugins\/[^/]+$/.exec(section.file!)![0];
    section.plugin = { language, file, names: namesIn(text, { language, file }) };
    if (language !== 'python' || python.size === 0) continue;
    for (const at of [index, ...users].flatMap((user) => piecesOf([index, text], python, user)))
      if (at !== index) Object.assign(sections[at], { kind: 'plugin', plugin: { language, names: [] } });
  }
  return sections;
}

/** A plugin's file as its sections' text now stands. */
interface PluginFile extends Required<PagePlugin> {
  index: number;
  /** The sections that it is joined from, for the one at `user`. */
  piecesFor(user: number): number[];
}

function filesIn({ sections }: Page): PluginFile[] {
  const helpers = textsOf(sections, isHelper);
  return sections.flatMap(({ plugin }, index) => {
    if (!plugin?.file) return [];
    const { language, file } = plugin;
    const text = sectionText(sections[index]);
    // A name stays the page's while the reader's edit has broken its definition.
    const names = [...plugin.names, ...namesIn(text, plugin)];
    const piecesFor = (user: number) =>
      language === 'python' ? piecesOf([index, text], helpers, user) : [index];
    return { index, language, file, names, piecesFor };
  });
}

/** Gives the function that adds to an example the plugins that it uses, and else the nearest one. */
export function linkerFor(page: Page): Linker {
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
    const own = page.sections[index].plugin
      ? nearestFirst.find((file) => file.piecesFor(index + 1).includes(index))
      : undefined;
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
    for (const [source, { piecesFor }] of files) {
      let text = '';
      for (const section of piecesFor(index + 1)) {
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
    for (const [, { language }] of used)
      example[language === 'python' ? 'needsPython' : 'needsJavaScript'] = true;
  };
}
