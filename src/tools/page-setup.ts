// What a page's own attributes add to the call's settings.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defaultLimits } from '../engine/index.js';
import type { Limits } from '../engine/index.js';
import type { Setup } from '../example/job.js';
import type { Site } from '../page/index.js';
import { FileError } from './call-error.js';
import { readFixturesFile } from './options.js';
import type { Settings } from './options.js';
import { fieldsIn, parsedJson } from './pages/elements.js';
import type { Attributes } from './pages/elements.js';
import { attribute } from './pages/html-text.js';
import type { Element } from './pages/html-text.js';

export interface PageSetup {
  setup: Setup;
  /** Whether it names plugins that will not be there. */
  lacksPlugins: boolean;
}

/** The file here that a URL in a page names, if there is one. */
function localFile(url: string, page: string, { tops }: Settings): string | undefined {
  const fromTops = /^\/(?!\/)/.test(url) ? tops.map((top) => [`.${url}`, join(top, sep)]) : [];
  for (const [way, start] of [...fromTops, [url, page]]) {
    try {
      const path = fileURLToPath(new URL(way, pathToFileURL(start)));
      if (existsSync(path)) return path;
    } catch {
      // It is the URL of something that is no file.
    }
  }
  return undefined;
}

/** The URLs in an attribute, if all are of files here. */
function localUrls(urls: string | undefined, page: string, settings: Settings): string[] | undefined {
  const paths = (urls?.match(/\S+/g) ?? []).map((url) => {
    const path = localFile(url, page, settings);
    if (path === undefined || settings.readable.has(path)) return path;
    throw new FileError(`${page}: it names ${url}, which is outside the current folder and the given paths.`);
  });
  return paths.every((path) => path !== undefined)
    ? paths.map((path) => pathToFileURL(path).href)
    : undefined;
}

/** The files here that some attributes name. */
export function filesNamedBy(
  get: Attributes,
  names: readonly string[],
  page: string,
  settings: Settings,
): string[] {
  return names.flatMap((name) => localUrls(get(name), page, settings) ?? []).map((url) => fileURLToPath(url));
}

/** A page may only lower the limits. */
function lowerLimits(attribute: string | undefined): Partial<Limits> {
  const isLower = ([name, limit]: [string, unknown]) =>
    typeof limit === 'number' && limit >= 0 && limit < defaultLimits[name as keyof Limits];
  return Object.fromEntries(Object.entries(parsedJson(attribute) ?? {}).filter(isLower));
}

export function scriptAttributes(script: Element | undefined): Attributes {
  return (name) => script && attribute(script, `data-${name}`);
}

/** The script's `data-dialect` and `data-python-collections` hold for hand-written elements too. */
export function elementAttributes(host: Element, script: Element | undefined): Attributes {
  const inherited = scriptAttributes(script);
  return (name) =>
    attribute(host, name) ?? (/^(?:dialect|python-collections)$/.test(name) ? inherited(name) : undefined);
}

/** A page's own code runs only if the call allows it. */
export function setupFor(get: Attributes, page: string, settings: Settings): PageSetup {
  const { setup, runsPagePlugins } = settings;
  const { plugins, python, limits } = setup;
  const own = runsPagePlugins || !get('plugins') ? localUrls(get('plugins'), page, settings) : undefined;
  const added = (given: string[] = [], name: string) => [
    ...new Set([...given, ...(localUrls(get(name), page, settings) ?? [])]),
  ];
  return {
    lacksPlugins: !own && plugins.length === 0,
    setup: {
      plugins: [...plugins, ...(own ?? [])],
      python: typeof python === 'object' && {
        ...python,
        wheels: added(python.wheels, 'python-wheels'),
        collections: added(python.collections, 'python-collections'),
      },
      javascript: runsPagePlugins && get('javascript') !== undefined,
      limits: { ...lowerLimits(get('limits')), ...limits },
    },
  };
}

/** What holds for all the code blocks of a page: its script's attributes, over the flags, over the fixtures. */
export async function siteFor(get: Attributes, page: string, settings: Settings): Promise<Site> {
  const { fixtures, input } = settings;
  const [url] = (!fixtures && localUrls(get('fixtures'), page, settings)) || [];
  const base = fixtures ?? (url ? await readFixturesFile(fileURLToPath(url)) : {});
  const { dialect, now } = fieldsIn(get);
  return {
    ...base,
    ...input,
    env: { ...base.env, ...input.env },
    ...(dialect && { dialect }),
    ...(now && { now }),
  };
}
