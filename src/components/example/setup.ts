// What an element's attributes say about the code that it may load, and what is wrong with its markup.
import type { Setup } from '../../example/job.js';
import type { Host } from './host.js';
import type { Notice } from '../parts/state.js';

function absoluteUrls(urls: string | readonly string[] | undefined): string[] {
  const list = typeof urls === 'string' ? urls.split(/\s+/) : (urls ?? []);
  const base = document.baseURI;
  // One that is no URL is passed on, and fails with a message when it is loaded.
  return list.filter(Boolean).map((url) => (URL.canParse(url, base) ? new URL(url, base).href : url));
}

export function setupOf(host: Host): Setup {
  const { python, limits } = host;
  const url = typeof python === 'string' && python !== 'true' ? absoluteUrls([python])[0] : undefined;
  const collections = absoluteUrls(host.pythonCollections);
  const hasPython = python === '' || (python ? python !== 'false' : collections.length > 0);
  return {
    plugins: absoluteUrls(host.plugins),
    python: hasPython && { url, wheels: absoluteUrls(host.pythonWheels), collections },
    javascript: host.javascript,
    limits: limits ?? undefined,
  };
}

function isJsonObject(text: string): boolean {
  try {
    return JSON.parse(text).constructor === Object;
  } catch {
    return false;
  }
}

export function markupFaults(host: Host): Notice[] {
  const { varsFrom, layers } = host;
  const isUnused = ({ slot, dataset }: HTMLElement) =>
    !/^(?:|template|vars|output)$/.test(slot) && !(slot === 'file' && dataset.name);
  const faults: [Notice['key'], string][] = [
    ...(varsFrom && varsFrom !== host.id && layers.varsOwner === layers
      ? [['noVarsSource', varsFrom] as [Notice['key'], string]]
      : []),
    ...['env', 'files', 'disk', 'limits', 'strings']
      .filter((name) => !isJsonObject(host.getAttribute(name) || '{}'))
      .map((name): [Notice['key'], string] => ['badJson', name]),
    ...([...host.children] as HTMLElement[])
      .filter(isUnused)
      .map(({ slot }): [Notice['key'], string] => ['badSlot', slot]),
  ];
  return faults.map(([key, name]) => ({ key, values: { name }, isError: true }));
}
