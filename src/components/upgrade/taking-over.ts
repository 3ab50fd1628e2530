// What a live block takes over from the block that it replaces.
import { boxNamed } from '../parts/box-named.js';
import { create } from './blocks.js';
import type { LiveSection } from './live-section.js';

/** The site's own size, font and spacing of code, so that a block keeps its place as it goes live. */
export function copyStyle(pre: HTMLElement, wrapper: HTMLElement, group: HTMLElement): void {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(pre.querySelector('code') ?? pre);
  const margin = (side: 'marginTop' | 'marginBottom') =>
    `${Math.max(8, ...[pre, wrapper].map((each) => parseFloat(getComputedStyle(each)[side]) || 0))}px`;
  const values = {
    font: fontFamily,
    size: fontSize,
    line: lineHeight === 'normal' ? '1.25' : lineHeight,
    margin: `${margin('marginTop')} 0 ${margin('marginBottom')}`,
    gap: `${Math.max(0, group.getBoundingClientRect().top - wrapper.getBoundingClientRect().bottom)}px`,
  };
  for (const [name, value] of Object.entries(values)) group.style.setProperty(`--_jinja-live-${name}`, value);
}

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

/** Notes what the reader has done to a written block. Gives a function that does the same to the live one. */
export function noteReadersWork(saved: Element, sections: readonly LiveSection[]): () => void {
  const { activeElement } = document;
  const frames = [...saved.querySelectorAll('.jl-frame')].slice(0, sections.length);
  return () =>
    frames.forEach((frame, at) => {
      const { element } = sections[at];
      for (const standIn of frame.querySelectorAll('textarea')) {
        const name = standIn.parentElement!.dataset.name!;
        const { value, selectionStart, selectionEnd, selectionDirection } = standIn;
        if (value !== standIn.defaultValue) sections[at].type(name, (standIn.defaultValue = value));
        if (standIn !== activeElement) continue;
        element.drawNow();
        boxNamed(element.renderRoot, name)?.focus({ preventScroll: true });
        boxNamed(element.renderRoot, name)?.setSelectionRange(
          selectionStart,
          selectionEnd,
          selectionDirection,
        );
      }
      const pressed = frame.querySelector('[data-pressed]');
      pressed?.removeAttribute('data-pressed');
      const controls = [...element.renderRoot.querySelectorAll('button')];
      controls.find(({ textContent }) => textContent === pressed?.textContent)?.click();
    });
}
