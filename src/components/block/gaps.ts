// A text box lies over the lines that show its text. A value under a line makes a gap that the box does not have, so
// the box is moved down to fit the one line that the reader is at.

export const linesOf = (box: Element): Element[] => [...box.nextElementSibling!.children];

/** The line at a height in the window. */
export function lineAt(box: Element, y: number): number {
  return Math.max(
    0,
    linesOf(box).findLastIndex((line) => line.getBoundingClientRect().top <= y),
  );
}

/** How much of the room above a line is taken by values. */
export function gapAbove(box: Element, line: number): number {
  const height = (element: Element) => element.getBoundingClientRect().height;
  return linesOf(box)
    .slice(0, line)
    .reduce((sum, each) => sum + height(each) - height(each.firstElementChild!), 0);
}

export function alignTo(box: HTMLElement, line: number): void {
  box.style.paddingTop = `${gapAbove(box, line)}px`;
}

export function alignToPointer({ target, clientY }: PointerEvent): void {
  const box = target as HTMLElement;
  if (box.localName === 'textarea') alignTo(box, lineAt(box, clientY));
}
