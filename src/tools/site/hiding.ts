// A written block would show where the site hides the block itself, as in a closed tab. Only the script can follow
// that, so such blocks are left to it.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, attribute, childElements, textIn } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';

const HIDING_RULE = /(?<=^|[{};])([^{};]+)\{[^{}]*display\s*:\s*none/g;
const NEVER_ON_SCREEN = /\/\*[^]*?\*\/|@media print\s*\{(?:[^{}]*\{[^{}]*\})*/g;
/** What depends on a state or a place, and so may hold at some time. */
const MAY_HOLD =
  /:not\([^()]*\)|:(?:nth|first|last)-[\w-]+(?:\([^()]*\))?|:checked|:target|\[(?:aria|data)-[^\]]*\]/g;

const sheets = new Map<string, string[]>();

function hidingSelectors(css: string): string[] {
  return [...css.replace(NEVER_ON_SCREEN, '').matchAll(HIDING_RULE)].flatMap(([, list]) => list.split(','));
}

function inSheet(path: string): string[] {
  try {
    if (!sheets.has(path)) sheets.set(path, hidingSelectors(readFileSync(path, 'utf8')));
  } catch {
    // It is on another server.
    sheets.set(path, []);
  }
  return sheets.get(path)!;
}

/** Whether an element has the tag, id and classes of one step of a selector. */
function fits(element: Element, step: string): boolean {
  const own = [
    element.tagName,
    '*',
    `#${attribute(element, 'id')}`,
    ...(attribute(element, 'class') ?? '').split(/\s+/).map((name) => `.${name}`),
  ];
  return step.split(/(?=[.#])/).every((name) => !name || own.includes(name));
}

function mayMatch(element: Element, selector: string): boolean {
  const steps = selector
    .replace(MAY_HOLD, '')
    .trim()
    .split(/\s*[\s>+~]\s*/);
  // Without a class or an id, it is about every block, and so about a state that we cannot tell.
  if (!/[.#]/.test(steps.join('')) || !steps.at(-1) || !fits(element, steps.pop()!)) return false;
  const around = [element, ...ancestors(element)].flatMap((each) => childElements(each.parentNode!));
  return steps.every((step) => around.some((each) => each !== element && fits(each, step)));
}

/** Gives a test of whether the site may hide a block. `folder` is the site's. */
export function hidingIn(
  elements: readonly Element[],
  page: string,
  folder: string,
): (wrapper: Element) => boolean {
  const selectors = elements.flatMap((element) => {
    if (element.tagName === 'style') return hidingSelectors(textIn(element));
    const href =
      element.tagName === 'link' && attribute(element, 'rel') === 'stylesheet' && attribute(element, 'href');
    return href
      ? inSheet(join(href.startsWith('/') ? folder : dirname(page), href.replace(/[?#].*/, '')))
      : [];
  });
  const isHidden = (element: Element) =>
    attribute(element, 'hidden') !== undefined ||
    /display: *none/.test(attribute(element, 'style') ?? '') ||
    selectors.some((selector) => mayMatch(element, selector));
  return (wrapper) => {
    // The open tab is the one that no rule hides yet.
    const all = childElements(wrapper.parentNode!);
    const at = all.indexOf(wrapper);
    return all
      .slice(Math.max(0, at - 1), at + 2)
      .some((each) => each.tagName === wrapper.tagName && isHidden(each));
  };
}
