// What an element's attributes say about the code that it may load.
import type { Setup } from '../../example/job.js';
import type { Host } from './host.js';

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
