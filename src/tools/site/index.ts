import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { hasResult, outline } from '../../page/index.js';
import type { Site } from '../../page/index.js';
import { Bounds } from '../bounds.js';
import { CallError, FileErrors, withFile } from '../call-error.js';
import { runPlain } from '../evaluate.js';
import { filesAt } from '../folders.js';
import { settingsOf } from '../options.js';
import type { Flags, Settings } from '../options.js';
import { PageFile, edited } from '../page-file.js';
import type { Edit } from '../page-file.js';
import { scriptAttributes, siteFor } from '../page-setup.js';
import { attribute, isLive } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';
import { isHtml, parsePage } from '../pages/index.js';
import type { ParsedPage } from '../pages/index.js';
import { attributesText } from '../pages/markup.js';
import { clearProgress, showProgress, some } from '../progress.js';
import { readTextFile } from '../text-file.js';
import { Assets } from './assets.js';
import { assetsUrl, endOfHead, frameworkOf } from './document.js';
import { hidingIn } from './hiding.js';
import { blockResults, elementResults } from './results.js';
import type { Addition } from './results.js';
import { OURS } from './saved-block.js';

interface Call {
  folder: string;
  assets: Assets;
  settings: Settings;
}

/** What became of a page. */
interface Outcome {
  hasScript: boolean;
  hydrates?: boolean;
  /** How many results were written, unless the page was up to date. */
  results?: number;
}

/** Entities mean the same in every encoding that a page may have. */
const inAscii = (html: string): string => html.replace(/[^\t\n -~]/gu, (each) => `&#${each.codePointAt(0)};`);

function oursIn({ elements }: ParsedPage): Element[] {
  return elements.filter((element) => attribute(element, OURS) !== undefined);
}

/** The page's own script decides what its blocks are given, so the flags count only as far as it agrees. */
function siteOf({ script }: ParsedPage, path: string, settings: Settings): Promise<Site> {
  const get = scriptAttributes(script);
  return siteFor(
    get,
    path,
    script ? { ...settings, input: {}, fixtures: get('fixtures') ? settings.fixtures : undefined } : settings,
  );
}

async function resultsFor(page: ParsedPage, path: string, { settings, folder }: Call): Promise<Addition[]> {
  const selector = page.script ? attribute(page.script, 'data-upgrade') : 'pre';
  // Only a browser can tell which blocks another selector means.
  const hasBlocks = selector === 'pre' || selector === '';
  return [
    ...(hasBlocks
      ? await blockResults(page, {
          site: await siteOf(page, path, settings),
          setup: settings.setup,
          mayBeHidden: hidingIn(page.elements, path, folder),
        })
      : []),
    ...(await elementResults(page, path, settings, page.script ? undefined : settings.input.dialect)),
  ];
}

function headFor(page: ParsedPage, path: string, digest: string, { folder, assets }: Call): string {
  const url = assetsUrl(page.elements, path, folder);
  const data = Object.entries(assets.attributes).map(([name, value]) => [
    `data-${name}`,
    value?.replaceAll('./', `${url}/`),
  ]);
  // An element has its size only once the script has run. A saved block has it at once.
  const blocking = page.elements.some(isLive) ? 'render' : undefined;
  const script = attributesText({
    type: 'module',
    src: `${url}/jinja-live.js`,
    blocking,
    ...Object.fromEntries(data),
  });
  const link = `<link${attributesText({ rel: 'stylesheet', href: `${url}/saved.css`, [OURS]: digest })}>`;
  return link + (page.script ? earlyTag(page.script, blocking) : `<script${script} ${OURS}></script>`);
}

/** A second tag for the page's own script, for which the first paint waits. A module runs only once. */
function earlyTag(script: Element, blocking?: string): string {
  if (!blocking || attribute(script, 'type') !== 'module' || attribute(script, 'blocking') !== undefined)
    return '';
  const own = ['type', 'src', 'crossorigin', 'integrity', 'nonce'].map((name) => [
    name,
    attribute(script, name),
  ]);
  return `<script${attributesText({ ...Object.fromEntries(own), blocking })} ${OURS}></script>`;
}

/** Turns additions to the page without its `removals` into edits of the page with them. */
function asEdits(additions: readonly Omit<Addition, 'isResult'>[], removals: readonly Edit[]): Edit[] {
  const edits = additions.map(({ offset, html }) => {
    const start = removals.reduce((at, { start, end }) => (start < at ? at + end - start : at), offset);
    return { start, end: start, text: inAscii(html) };
  });
  return [...edits, ...removals];
}

async function makeLive(file: PageFile, call: Call): Promise<Outcome> {
  const { path } = file;
  const found = parsePage(path, file.source);
  const ours = oursIn(found);
  const removals = ours
    .map(({ sourceCodeLocation: place }) => ({ start: place!.startOffset, end: place!.endOffset, text: '' }))
    .sort((a, b) => a.start - b.start);
  const source = edited(file.source, removals);
  const digest = createHash('sha256')
    .update(call.assets.digest + source)
    .digest('hex')
    .slice(0, 12);
  const framework = frameworkOf(found.elements);
  const hydrates = framework === 'hydrates';
  // Results of chance or the clock would come out otherwise if they were made again.
  if (ours.some((element) => attribute(element, OURS) === digest)) return { hasScript: true, hydrates };
  const page = ours.length > 0 ? parsePage(path, source) : found;
  const hasScript =
    framework !== undefined ||
    page.elements.some(isLive) ||
    (
      await outline(
        page.blocks.map(({ block }) => block),
        { run: runPlain },
      )
    ).sections.some(hasResult);
  // A browser may guess another encoding, and then reads other examples.
  const results = hasScript && !hydrates && !file.doubt ? await resultsFor(page, path, call) : [];
  const head = hasScript
    ? [{ offset: endOfHead(page.elements, source), html: headFor(page, path, digest, call) }]
    : [];
  file.save(asEdits([...head, ...results], removals));
  return { hasScript, hydrates, results: results.filter(({ isResult }) => isResult).length };
}

/** Makes the built site in a folder live. */
export async function site(paths: string[], flags: Flags): Promise<boolean> {
  const [folder] = paths;
  if (paths.length !== 1 || !withFile(folder, () => statSync(folder)).isDirectory())
    throw new CallError('site needs one folder: the one that your generator has built.');
  const [bounds, errors] = [new Bounds([folder]), new FileErrors()];
  const pages = filesAt(folder, isHtml, bounds, errors.add);
  if (pages.length === 0)
    throw new CallError(`${folder}: there is no HTML file in it. Build the site first.`);
  const call = { folder, settings: await settingsOf(flags, paths), assets: new Assets(flags) };
  call.assets.copyTo(folder);
  const outcomes: Outcome[] = [];
  const doPage = async (path: string, done: number) => {
    const file = new PageFile(path, await readTextFile(path, true), bounds);
    showProgress(done, pages.length, path);
    outcomes.push(await makeLive(file, call).finally(clearProgress));
  };
  for (const [done, path] of pages.entries()) await doPage(path, done).catch(errors.add);
  const live = outcomes.filter(({ hasScript }) => hasScript);
  const written = live.reduce((sum, { results = 0 }) => sum + results, 0);
  const kept = live.filter(({ results }) => results === undefined).length;
  const hydrated = live.filter(({ hydrates }) => hydrates).length;
  console.log(
    `${live.length} of ${some(pages.length, 'page')} live, with results written for ${some(written, 'example')}.`,
    ...(kept > 0 ? [`Up to date already: ${kept}.`] : []),
    ...(hydrated > 0 ? [`Hydrated by a framework, and so given only the script: ${hydrated}.`] : []),
  );
  errors.close();
  return true;
}
