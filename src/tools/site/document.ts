// What `site` must know of a built page as a whole.
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { isFolder } from '../bounds.js';
import type { Edit } from '../page-file.js';
import { attribute, hasClass, textIn } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';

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

/** Twenty or more items of a list, each only a link. With no brace in them, they are no part of an example. */
const MENU =
  /(?:<li\b[^<>{]*>\s*<a\b[^<>{]*>[^<>{]*(?:<\/?(?:span|code)\b[^<>{]*>[^<>{]*)*<\/a>\s*<\/li>\s*){20,500}/g;

/** The edits that take a page's menus out. */
export function menusIn(source: string): Edit[] {
  return Array.from(source.matchAll(MENU), ({ 0: menu, index }) => ({
    start: index,
    end: index + menu.length,
    text: '',
  }));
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

const NOT_RELATIVE = /^(?:\/|[a-z][a-z\d+.-]*:)/i;

/**
 * The folder that an absolute `<base>` names. We are not told where the site is served, so it is the longest end of
 * the path that the site has, unless the page's relative links lead to files only from a shorter one.
 */
function folderNamedBy(base: string, elements: readonly Element[], page: string, site: string): string {
  const path = URL.canParse(base, 'file:///') ? new URL(base, 'file:///').pathname : '/';
  const names = path.split('/').slice(1, -1).map(unescape);
  const folders = [...names.map((_, at) => join(site, ...names.slice(at))), site].filter(
    // Many servers give a/b.html as a/b/.
    (folder) => isFolder(folder) || relative(`${folder}.html`, page) === '',
  );
  const links = elements
    .map((each) => (attribute(each, 'src') ?? attribute(each, 'href'))?.replace(/[?#].*/, ''))
    .filter((url) => url && !NOT_RELATIVE.test(url));
  const countFrom = (folder: string) =>
    links.filter((url) => existsSync(join(folder, unescape(url!)))).length;
  return folders.reduce((best, folder) => (countFrom(folder) > countFrom(best) ? folder : best));
}

/** The way from a page to a folder of its site. */
export function urlFrom(elements: readonly Element[], page: string, site: string, target: string): string {
  const href = elements.map((each) => each.tagName === 'base' && attribute(each, 'href')).find(Boolean) || '';
  const base = href.replace(/[?#].*/, '');
  const from = NOT_RELATIVE.test(base)
    ? folderNamedBy(base, elements, page, site)
    : join(dirname(page), base.replace(/[^/]*[^/.][^/]*$/, ''));
  return relative(from, join(site, target)).split(sep).map(encodeURIComponent).join('/') || '.';
}
