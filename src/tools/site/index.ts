import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { Bounds } from '../bounds.js';
import { CallError, FileErrors, withFile } from '../call-error.js';
import { check } from '../check/index.js';
import { filesAt } from '../folders.js';
import { settingsOf } from '../options.js';
import type { Flags } from '../options.js';
import { PageFile, edited } from '../page-file.js';
import { isHtml } from '../pages/index.js';
import { clearProgress, showProgress, some } from '../progress.js';
import { readTextFile } from '../text-file.js';
import { Assets } from './assets.js';
import { Cache } from './cache.js';
import { digestOf, planFor } from './page.js';
import type { Call, Plan } from './page.js';

/** A plan, with the digests of its page before and after the edits. */
interface Remembered extends Plan {
  before: string;
  after: string;
}

interface Outcome extends Plan {
  path: string;
  isFromCache: boolean;
}

async function makeLive(file: PageFile, call: Call, cache: Cache<Remembered>): Promise<Outcome> {
  const { path, source } = file;
  const key = relative(call.folder, path);
  const known = cache.get(key);
  const digest = known && digestOf(source, known.named, call);
  if (known && (digest === known.before || digest === known.after)) {
    if (digest === known.before) file.save(known.edits);
    cache.set(key, known);
    return { ...known, path, results: undefined, isFromCache: true };
  }
  const [plan, problems] = await planFor(file, call).finally(clearProgress);
  file.save(plan.edits);
  problems.report();
  const [before, after] = [source, edited(source, plan.edits)].map((each) =>
    digestOf(each, plan.named, call),
  );
  if (problems.isEmpty) cache.set(key, { ...plan, before, after });
  return { ...plan, path, isFromCache: false };
}

function summaryOf(outcomes: readonly Outcome[], pages: number): string {
  const live = outcomes.filter(({ isLive }) => isLive);
  const written = live.reduce((sum, { results = 0 }) => sum + results, 0);
  const kept = live.filter(({ results }) => results === undefined).length;
  const hydrated = live.filter(({ hydrates }) => hydrates).length;
  return [
    `${live.length} of ${some(pages, 'page')} live, with results written for ${some(written, 'example')}.`,
    ...(kept > 0 ? [`Up to date already: ${kept}.`] : []),
    ...(hydrated > 0 ? [`Hydrated by a framework, and so given only the script: ${hydrated}.`] : []),
  ].join(' ');
}

/** Makes the built site in a folder live. Gives false if `--check` finds a wrong example. */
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
  const cache = new Cache<Remembered>(flags.cache, `${call.assets.digest} ${Boolean(flags.check)}`);
  const outcomes: Outcome[] = [];
  const doPage = async (path: string, done: number) => {
    const file = new PageFile(path, await readTextFile(path, true), bounds);
    showProgress(done, pages.length, path);
    outcomes.push(await makeLive(file, call, cache).finally(clearProgress));
  };
  for (const [done, path] of pages.entries()) await doPage(path, done).catch(errors.add);
  console.log(summaryOf(outcomes, pages.length));
  const toCheck = outcomes.filter(({ isLive, isFromCache }) => flags.check && isLive && !isFromCache);
  const isRight =
    toCheck.length === 0 ||
    (await check(
      toCheck.map(({ path }) => path),
      flags,
      call.settings,
    ));
  if (isRight) cache.save();
  errors.close();
  return isRight;
}
