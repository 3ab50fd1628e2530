import { create } from './blocks.js';

/** Material moves the list after a block into the block's own tooltips, which are hidden with it. */
export function copyAnnotations(pre: HTMLElement, group: HTMLElement): void {
  const items = [...pre.querySelectorAll('.md-annotation')].map((aside) => {
    const item = create(
      'li',
      '',
      ...(aside.querySelector('.md-tooltip__inner')?.cloneNode(true).childNodes ?? []),
    );
    item.setAttribute(
      'value',
      aside.querySelector('[data-md-annotation-id]')?.getAttribute('data-md-annotation-id') ?? '',
    );
    return item;
  });
  const [shown, list] = [group.querySelector(':scope > ol'), create('ol', '', ...items)];
  if ((shown?.textContent ?? '') === list.textContent) return;
  shown?.remove();
  if (list.textContent) group.append(list);
}
