// Hides a site's block behind its examples, in a way that leaves the site's own styles and scripts in charge of it.
import { adopt } from '../parts/styles.js';
import { GROUP_CLASS } from '../../page/read/blocks.js';
import styles from './page.css';

const REPLACED = 'data-jinja-live-replaced';

/** Some elements, and what stands in their place. */
export interface Replacement {
  /** The elements that are hidden now. */
  readonly replaced: readonly Element[];
  readonly wrapper: Element;
  readonly group: HTMLElement;
}

export function setReplaced(elements: Iterable<Element>, isReplaced: boolean): void {
  for (const element of elements) element.toggleAttribute(REPLACED, isReplaced);
}

/** An example is hidden where the site hides its block, as in a closed tab. */
export function followHiding(all: readonly Replacement[]): void {
  for (const { replaced } of all) setReplaced(replaced, false);
  const hidden = all.map(({ wrapper }) => getComputedStyle(wrapper).display === 'none');
  all.forEach(({ replaced, group }, at) => {
    setReplaced(replaced, true);
    group.toggleAttribute('hidden', hidden[at]);
  });
}

/** A router may put back its copy of a page, with copies of our elements that know nothing of their blocks. */
export function removeCopiedGroups(own: readonly Element[]): void {
  const known = new Set(own);
  for (const group of document.querySelectorAll(`.${GROUP_CLASS}`)) {
    if (known.has(group)) continue;
    const place = group.parentElement!;
    for (const note of place.querySelectorAll(':scope > .jinja-live-stated:not(.jinja-live-saved)'))
      note.remove();
    setReplaced(place.querySelectorAll(`:scope > [${REPLACED}]`), false);
    group.remove();
  }
}

/** A link to a block that is hidden leads to what stands in its place. */
export function landOnTarget(all: Iterable<Replacement>): void {
  const target = document.querySelector(':target');
  const found = target && [...all].find(({ replaced }) => replaced.some((each) => each.contains(target)));
  found?.group.scrollIntoView();
}

export function watchPage(all: () => Iterable<Replacement>): void {
  adopt(document, styles);
  const follow = (changed: readonly Node[]) => {
    const isNear = ({ wrapper }: Replacement) =>
      changed.some((node) => node.contains(wrapper) || node.parentNode?.contains(wrapper));
    followHiding([...all()].filter(isNear));
  };
  const isOurs = (node: Node) => (node as Element).closest(`.${GROUP_CLASS}, jinja-live`);
  new MutationObserver((changes) =>
    follow(changes.map(({ target }) => target).filter((node) => !isOurs(node))),
  ).observe(document, {
    subtree: true,
    attributeFilter: ['class', 'style', 'hidden', 'aria-selected', 'aria-hidden'],
  });
  // Tabs that are made of radio buttons change no attribute.
  addEventListener('change', () => followHiding([...all()]));
  addEventListener('hashchange', () => landOnTarget(all()));
  addEventListener('click', ({ target }) => {
    if ((target as Element).closest?.('a')?.href === location.href) setTimeout(() => landOnTarget(all()));
  });
}
