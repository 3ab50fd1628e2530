// A text box cannot tell where its characters are drawn, but the coloured copy of its text can.

/** The ranges of the copy, one for each of its elements, that show the text between two offsets. */
export function rangesIn(box: Element, from: number, to: number): Range[] {
  const copy = box.nextElementSibling!;
  const ranges: Range[] = [];
  let at = 0;
  // In a code block, each line is an element.
  for (const element of copy.localName === 'pre' ? [copy] : copy.querySelectorAll('.line > .code')) {
    const range = new Range();
    const start = at;
    range.selectNodeContents(element);
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode() as Text | null); at += node.length) {
      if (!node.length) continue;
      if (from >= at && from <= at + node.length) range.setStart(node, from - at);
      if (to >= at && to <= at + node.length) range.setEnd(node, to - at);
    }
    if (from <= at++ && to >= start) ranges.push(range);
  }
  return ranges;
}

export function rectangleAt(box: Element, offset: number): DOMRect {
  const [range] = rangesIn(box, offset, offset);
  const around = (
    range?.startContainer instanceof Element ? range.startContainer : box
  ).getBoundingClientRect();
  return [...(range?.getClientRects() ?? [])].at(-1) ?? around;
}
