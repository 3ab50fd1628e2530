// What `site` must know of a built page as a whole.
import { dirname, join, relative, sep } from 'node:path';
import { attribute, hasClass, textIn } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';
import { ASSETS_FOLDER } from './assets.js';

/** React and Vue take over the HTML under these only if it is as they left it. */
function isHydrated(element: Element): boolean {
  return (
    /^(?:__docusaurus|__next|__nuxt|___gatsby|__rspress_root)$/.test(attribute(element, 'id') ?? '') ||
    hasClass(element, /^(?:vp-doc|VPContent|theme-container|vp-theme-container)$/) ||
    ['data-reactroot', 'data-server-rendered', 'data-sveltekit-preload-data'].some(
      (name) => attribute(element, name) !== undefined,
    ) ||
    (element.tagName === 'script' &&
      /__next_f\b|__VP_HASH_MAP__|__(?:remix|reactRouter)Context|__sveltekit_/.test(textIn(element)))
  );
}

/** These bring in the next page without loading it, and so without its scripts. */
function isRouter(element: Element): boolean {
  return (
    (attribute(element, 'id') === '__config' && textIn(element).includes('"navigation.instant')) ||
    attribute(element, 'name') === 'astro-view-transitions-enabled'
  );
}

export function frameworkOf(elements: readonly Element[]): 'hydrates' | 'routes' | undefined {
  return elements.some(isHydrated) ? 'hydrates' : elements.some(isRouter) ? 'routes' : undefined;
}

/** Where the head ends, even if its tags are left out. A charset must stay near its start. */
export function endOfHead(elements: readonly Element[], source: string): number {
  const [html, head] = elements;
  const lastChild = head.childNodes.findLast((child) => 'tagName' in child);
  return (
    head.sourceCodeLocation?.endTag?.startOffset ??
    lastChild?.sourceCodeLocation?.endOffset ??
    (head.sourceCodeLocation ?? html.sourceCodeLocation)?.startTag?.endOffset ??
    /^(?:\s|<!--[^]*?-->|<[!?][^>]*>)*/.exec(source)![0].length
  );
}

/** The way from a page to our folder. A `<base>` that is not relative is taken to name the top of the site. */
export function assetsUrl(elements: readonly Element[], page: string, site: string): string {
  const base = elements.map((each) => each.tagName === 'base' && attribute(each, 'href')).find(Boolean) || '';
  const from = /^(?:\/|[a-z][a-z\d+.-]*:)/i.test(base)
    ? site
    : join(dirname(page), base.replace(/[^/]*[^/.][^/]*$/, ''));
  return relative(from, join(site, ASSETS_FOLDER)).replaceAll(sep, '/') || '.';
}
