// Keeps a text box at the line of the pointer, or else at that of its caret. Away from that line the browser would
// draw the caret and the selection in the wrong place, so there they are drawn on the lines themselves.
import { rangesIn, rectangleAt } from '../parts/copy.js';
import { alignTo, gapAbove, lineAt, linesOf } from './gaps.js';

const HIGHLIGHT = 'jinja-live';
const EVENTS = [
  'pointermove',
  'pointerdown',
  'pointerleave',
  'keydown',
  'keyup',
  'input',
  'selectionchange',
  'focus',
  'blur',
];

const pointed = new WeakMap<Element, number | undefined>();
let highlighted: Element | undefined;

function align(box: HTMLTextAreaElement): void {
  const { selectionStart: from, selectionEnd: to, selectionDirection, value } = box;
  const editor = box.parentElement!;
  const caret = selectionDirection === 'backward' ? from : to;
  const caretLine = value.slice(0, caret).split('\n').length - 1;
  const line = pointed.get(box) ?? caretLine;
  const hasGaps = box.matches(':focus') && gapAbove(box, linesOf(box).length - 1) > 1;
  const isAway = hasGaps && from === to && Math.abs(gapAbove(box, line) - gapAbove(box, caretLine)) > 1;
  const drawsSelection = hasGaps && from < to && 'highlights' in CSS;
  alignTo(box, line);
  editor.toggleAttribute('data-draws-caret', isAway);
  editor.toggleAttribute('data-draws-selection', drawsSelection);
  if (isAway) {
    const [at, around] = [rectangleAt(box, caret), editor.getBoundingClientRect()];
    editor.style.setProperty('--_caret', `${at.left - around.left}px ${at.top - around.top}px`);
  }
  if (drawsSelection)
    CSS.highlights.set(HIGHLIGHT, new Highlight(...rangesIn((highlighted = box), from, to)));
  else if (highlighted === box) CSS.highlights.delete(HIGHLIGHT);
}

function follow(event: Event): void {
  const box = event.target as HTMLTextAreaElement;
  const { type, clientY, pointerType } = event as PointerEvent;
  // A finger has left before its tap places the caret.
  const isGone = type === 'pointerleave' && pointerType === 'mouse';
  if (type === 'pointermove' || type === 'pointerdown') pointed.set(box, lineAt(box, clientY));
  else if (
    isGone ||
    type === 'keydown' ||
    type === 'input' ||
    (type === 'selectionchange' && !box.matches(':hover'))
  )
    pointed.delete(box);
  align(box);
}

/** Call it after each drawing, as the gaps may have changed. */
export function keepAligned(root: ParentNode): void {
  for (const box of root.querySelectorAll<HTMLTextAreaElement>('textarea:has(+ .lines)')) {
    for (const type of EVENTS) box.addEventListener(type, follow);
    if (box.matches(':focus') || pointed.has(box)) align(box);
  }
}
