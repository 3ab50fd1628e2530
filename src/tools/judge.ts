import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Result, ResultError } from '../engine/index.js';
import { evaluate } from './evaluate.js';
import type { Settings } from './options.js';
import type { PageExample } from './pages/index.js';
import type { Job } from './protocol.js';
import { agrees } from './stated-result.js';

export type Verdict =
  | { is: 'right' | 'unstated' }
  | { is: 'unchecked'; reason: string }
  | { is: 'wrong'; result: Result; job: Job };

/** Without a stated result, other errors may only mean that the example leaves something to its reader. */
const ALWAYS_WRONG: readonly ResultError['kind'][] = ['syntax', 'vars', 'limit', 'internal'];
const MOST_RERUNS = 30;
const RERUN_MILLISECONDS = 1000;
/** No unit of time divides this, so every field of a date changes. */
const A_WHILE = 35_000_061_001;

/** A JSON attribute. As in the element, one that does not parse counts as not given. */
function parsed(json: string | undefined): object {
  try {
    return JSON.parse(json ?? '{}');
  } catch {
    return {};
  }
}

/** The URLs in an attribute, if all are of files here. */
function localUrls(urls: string | undefined, page: string): string[] | undefined {
  const resolved = (urls?.match(/\S+/g) ?? []).map((url) => new URL(url, pathToFileURL(page)));
  const isHere = (url: URL) => url.protocol === 'file:' && !url.host && existsSync(fileURLToPath(url));
  return resolved.every(isHere) ? resolved.map(({ href }) => href) : undefined;
}

/** A page's own code runs only if the call allows it. Gives undefined if the example cannot do without. */
function jobFor(
  { input, attributes }: PageExample,
  page: string,
  settings: Settings,
  runsPagePlugins: boolean,
): Job | undefined {
  const get = (name: string) => attributes?.get(name);
  const { plugins, python, limits } = settings.setup;
  const own = runsPagePlugins || !get('plugins') ? localUrls(get('plugins'), page) : undefined;
  if (!own && plugins.length === 0) return undefined;
  const wheels = typeof python === 'object' && [
    ...python.wheels!,
    ...(localUrls(get('python-wheels'), page) ?? []),
  ];
  return {
    setup: {
      plugins: [...plugins, ...(own ?? [])],
      python: wheels && {
        wheels,
        collections: [...python.collections!, ...(localUrls(get('python-collections'), page) ?? [])],
      },
      limits: { ...parsed(get('limits')), ...limits },
    },
    input: {
      ...input,
      now: get('now') ?? settings.input.now,
      env: { ...settings.input.env, ...parsed(get('env')) },
      vaultPassword: get('vault-password') ?? settings.input.vaultPassword,
    },
  };
}

/** Whether chance or the clock decides a result. */
async function varies({ setup, input }: Job, text: string): Promise<boolean> {
  const now = input.now ?? new Date(Date.now() + A_WHILE).toISOString();
  const end = Date.now() + RERUN_MILLISECONDS;
  for (let count = 0; count < MOST_RERUNS && Date.now() < end; count++) {
    const again = await evaluate({ setup, input: { ...input, now } });
    if (again.ok && again.text !== text) return true;
  }
  return false;
}

export async function judge(
  example: PageExample,
  page: string,
  settings: Settings,
  runsPagePlugins: boolean,
): Promise<Verdict> {
  const job = jobFor(example, page, settings, runsPagePlugins);
  if (!job)
    return {
      is: 'unchecked',
      reason: 'It needs plugins. Give --plugin FILE, or --page-plugins if they are files beside the page.',
    };
  const { stated } = example;
  const result = await evaluate(job);
  if (stated && (await agrees(stated.text, result))) return { is: 'right' };
  if (result.ok) {
    if (!stated) return { is: 'unstated' };
    if (await varies(job, result.text))
      return { is: 'unchecked', reason: 'Its result depends on chance or on the clock.' };
  } else {
    const { kind, message } = result.error;
    if (!stated && kind === 'undefined') return { is: 'unstated' };
    if (kind === 'unsupported' || !(stated || ALWAYS_WRONG.includes(kind)))
      return { is: 'unchecked', reason: message };
  }
  return { is: 'wrong', result, job };
}
