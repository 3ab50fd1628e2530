// What a page's own attributes add to the call's settings.
import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Setup } from '../example/job.js';
import type { Site } from '../page/index.js';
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

/** The URLs in an attribute, if all are of files here. */
function localUrls(urls: string | undefined, page: string): string[] | undefined {
  const base = pathToFileURL(page).href;
  const resolved = (urls?.match(/\S+/g) ?? []).map((url) =>
    URL.canParse(url, base) ? new URL(url, base) : undefined,
  );
  const isHere = (url?: URL) => url?.protocol === 'file:' && !url.host && existsSync(fileURLToPath(url));
  return resolved.every(isHere) ? resolved.map(String) : undefined;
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
export function setupFor(get: Attributes, page: string, { setup, runsPagePlugins }: Settings): PageSetup {
  const { plugins, python, limits } = setup;
  const own = runsPagePlugins || !get('plugins') ? localUrls(get('plugins'), page) : undefined;
  const added = (given: string[] = [], name: string) => [
    ...new Set([...given, ...(localUrls(get(name), page) ?? [])]),
  ];
  return {
    lacksPlugins: !own && plugins.length === 0,
    setup: {
      plugins: [...plugins, ...(own ?? [])],
      python: typeof python === 'object' && {
        wheels: added(python.wheels, 'python-wheels'),
        collections: added(python.collections, 'python-collections'),
      },
      javascript: runsPagePlugins && get('javascript') !== undefined,
      limits: { ...parsedJson(get('limits')), ...limits },
    },
  };
}

/** What holds for all the code blocks of a page: its script's attributes, over the flags, over the fixtures. */
export async function siteFor(get: Attributes, page: string, { fixtures, input }: Settings): Promise<Site> {
  const [url] = localUrls(get('fixtures'), page) ?? [];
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
