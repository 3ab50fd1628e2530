// The tags that `site` adds to a page's head.
import { attribute, isLive } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';
import type { ParsedPage } from '../pages/index.js';
import { attributesText } from '../pages/markup.js';
import type { Assets } from './assets.js';
import { urlFrom } from './document.js';
import { permissionFor } from './policy.js';
import { OURS } from './saved-block.js';

const SCRIPT = 'jinja-live.js';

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

/** The way to our folder, as the page's own script has it, if that is the copy in this site. */
function ownUrl({ script }: ParsedPage, { folder }: Assets): string | undefined {
  const source = (script && attribute(script, 'src'))?.replace(/[?#].*/, '') ?? '';
  const isHere = !/^(?:\w+:)?\/\//.test(source) && `/${source}`.endsWith(`/${folder}/${SCRIPT}`);
  return isHere ? source.slice(0, -SCRIPT.length - 1) : undefined;
}

export function headFor(page: ParsedPage, path: string, site: string, assets: Assets): string {
  const { elements, script } = page;
  const url = ownUrl(page, assets) ?? urlFrom(elements, path, site, assets.folder);
  const data = Object.entries(assets.attributes).map(([name, value]) => [
    `data-${name}`,
    value?.replaceAll('./', `${url}/`),
  ]);
  // An element has its size only once the script has run. A saved block has it at once.
  const blocking = elements.some(isLive) ? 'render' : undefined;
  const link = attributesText({
    rel: 'stylesheet',
    href: `${url}/saved.css`,
    nonce: permissionFor('style', elements).nonce,
  });
  const ours = attributesText({
    type: 'module',
    src: `${url}/${SCRIPT}`,
    nonce: permissionFor('script', elements).nonce,
    blocking,
    ...Object.fromEntries(data),
  });
  return `<link${link} ${OURS}>${script ? earlyTag(script, blocking) : `<script${ours} ${OURS}></script>`}`;
}

/** Says that a page is up to date. It is a tag of its own, as a router loads a style sheet anew if its tag differs. */
export const stampFor = (digest: string): string =>
  `<meta${attributesText({ name: 'jinja-live', content: digest })} ${OURS}>`;
