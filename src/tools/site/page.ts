// What `site` adds to one page.
import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { hasResult, outline } from '../../page/index.js';
import { runPlain } from '../evaluate.js';
import type { Settings } from '../options.js';
import { edited } from '../page-file.js';
import type { Edit, PageFile } from '../page-file.js';
import { filesNamedBy, scriptAttributes, setupFor, siteFor } from '../page-setup.js';
import { attribute, isLive } from '../pages/html-text.js';
import { parsePage } from '../pages/index.js';
import type { ParsedPage } from '../pages/index.js';
import { readBytes } from '../text-file.js';
import type { Assets } from './assets.js';
import { endOfHead, frameworkOf, menusIn } from './document.js';
import { headFor, stampFor } from './head.js';
import { hidingIn } from './hiding.js';
import { permissionFor } from './policy.js';
import { Problems } from './problems.js';
import { blockResults, elementResults } from './results.js';
import type { Addition } from './results.js';
import { OURS } from './saved-block.js';
import { selecting } from './selector.js';

export interface Call {
  folder: string;
  assets: Assets;
  settings: Settings;
}

/** What becomes of a page. */
export interface Plan {
  edits: Edit[];
  isLive: boolean;
  hydrates: boolean;
  /** How many results are written, unless the page is up to date. */
  results?: number;
  /** The files that its script names, by their paths from the site's folder. */
  named: string[];
}

/** Entities mean the same in every encoding that a page may have. */
const inAscii = (html: string): string => html.replace(/[^\t\n -~]/gu, (each) => `&#${each.codePointAt(0)};`);

/** Changes with anything that may change a page's results. */
export function digestOf(source: string, named: readonly string[], { folder, assets }: Call): string {
  // MkDocs puts the time of the build in a comment after the page.
  const page = source.replace(/(?<=<\/html>)\s*<!--[^>]*>\s*$/, '');
  const hash = createHash('sha256').update(assets.digest).update(page);
  for (const path of named.map((name) => resolve(folder, name)))
    if (existsSync(path) && statSync(path).isFile()) hash.update(readBytes(path));
  return hash.digest('hex').slice(0, 12);
}

/** The page's own script decides what its blocks are given, so the flags count only as far as it agrees. */
async function resultsOfBlocks(page: ParsedPage, path: string, call: Call, problems: Problems) {
  const { settings, folder, assets } = call;
  const own = scriptAttributes(page.script);
  const get = page.script ? own : (name: string) => assets.attributes[name];
  const [selector, fixtures] = [get('upgrade'), own('fixtures')];
  const { setup, lacksPlugins } = setupFor(own, path, settings);
  const leave = (reason: string): Addition[] => (problems.warn(`No results are written, as ${reason}`), []);
  if (selector === undefined)
    return leave('its own script has no data-upgrade, and so leaves code blocks alone.');
  if (lacksPlugins) return leave('its script names plugins. Give --page-plugins, or --plugin FILE.');
  if (fixtures && !settings.fixtures && filesNamedBy(own, ['fixtures'], path, settings).length === 0)
    return leave(`its fixtures, ${fixtures}, are no file of the site. Give --fixtures FILE.`);
  let isSelected;
  try {
    isSelected = selecting(selector);
  } catch (error) {
    return leave(`data-upgrade="${selector}" cannot be read: ${(error as Error).message}`);
  }
  const agreed = page.script
    ? { ...settings, input: {}, fixtures: fixtures ? settings.fixtures : undefined }
    : settings;
  const hasPython = (get('python') ?? get('python-collections') ?? 'false') !== 'false';
  return blockResults(page, {
    site: await siteFor(own, path, agreed),
    setup: { ...setup, python: hasPython && setup.python },
    get,
    isSelected,
    mayBeHidden: hidingIn(page.elements, path, folder),
    problems,
  });
}

/** Whether the page's policy lets our script and our style sheet load. */
function isPermitted({ elements, script }: ParsedPage, problems: Problems): boolean {
  const refusedBy =
    (script ? undefined : permissionFor('script', elements).refusedBy) ??
    permissionFor('style', elements).refusedBy;
  if (refusedBy)
    problems.fail(
      `Its Content-Security-Policy would refuse our files. Add a nonce to ${refusedBy}, or 'self' without 'strict-dynamic'.`,
    );
  return !refusedBy;
}

/** Where a place in a text was before the `removals`. */
function before(removals: readonly Edit[], offset: number): number {
  return removals.reduce((at, { start, end }) => (start < at ? at + end - start : at), offset);
}

/** Turns additions to the page without its `removals` into edits of the page with them. */
function asEdits(additions: readonly Omit<Addition, 'isResult'>[], removals: readonly Edit[]): Edit[] {
  const edits = additions.map(({ offset, html }) => {
    const start = before(removals, offset);
    return { start, end: start, text: inAscii(html) };
  });
  return [...edits, ...removals];
}

/** Most of a page in a big reference is its menu, which is left out so that it need not be parsed. */
export async function planFor({ path, source, doubt }: PageFile, call: Call): Promise<[Plan, Problems]> {
  const menus = menusIn(source);
  const [plan, problems] = await planOf({ path, source: edited(source, menus), doubt }, call);
  const edits = plan.edits.map(({ start, end, text }) => {
    const ownEnd = before(menus, end);
    return { start: ownEnd - (end - start), end: ownEnd, text };
  });
  return [{ ...plan, edits }, problems];
}

async function planOf(
  file: Pick<PageFile, 'path' | 'source' | 'doubt'>,
  call: Call,
): Promise<[Plan, Problems]> {
  const { path } = file;
  const { folder, assets, settings } = call;
  const problems = new Problems(path);
  const found = parsePage(path, file.source);
  const ours = found.elements.filter((element) => attribute(element, OURS) !== undefined);
  const removals = ours
    .map(({ sourceCodeLocation: place }) => ({ start: place!.startOffset, end: place!.endOffset, text: '' }))
    .sort((a, b) => a.start - b.start);
  const source = edited(file.source, removals);
  const own = scriptAttributes(found.script && !ours.includes(found.script) ? found.script : undefined);
  const named = filesNamedBy(
    own,
    ['fixtures', 'plugins', 'python-wheels', 'python-collections'],
    path,
    settings,
  ).map((each) => relative(folder, each));
  const digest = digestOf(source, named, call);
  const framework = frameworkOf(found.elements);
  const hydrates = framework === 'hydrates';
  // Results of chance or the clock would come out otherwise if they were made again.
  if (ours.some((element) => attribute(element, 'content') === digest))
    return [{ edits: [], isLive: true, hydrates, named }, problems];

  const page = ours.length > 0 ? parsePage(path, source) : found;
  const blocks = page.blocks.map(({ block }) => block);
  const hasBlocks = !hydrates && (await outline(blocks, { run: runPlain })).sections.some(hasResult);
  const isWanted = framework !== undefined || hasBlocks || page.elements.some(isLive);
  if (!isWanted || !isPermitted(page, problems))
    return [{ edits: removals, isLive: false, hydrates, named, results: 0 }, problems];

  const results: Addition[] = [];
  // A browser may guess another encoding, and then reads other examples.
  if (!hydrates && !file.doubt) {
    if (hasBlocks) results.push(...(await resultsOfBlocks(page, path, call, problems)));
    results.push(...(await elementResults(page, path, settings, problems)));
  }
  const html = headFor(page, path, folder, assets) + (problems.isEmpty ? stampFor(digest) : '');
  const edits = asEdits([{ offset: endOfHead(page.elements, source), html }, ...results], removals);
  const count = results.filter(({ isResult }) => isResult).length;
  return [{ edits, isLive: true, hydrates, named, results: count }, problems];
}
