// The text of a piece of code, without what highlighters and themes put in it.
import { hasClass, textIn } from './tree.js';
import type { Tree } from './tree.js';

/** A text node, the line break that an element stands for, or with no text an element that is no code. */
export interface Piece<Node> {
  node: Node;
  text: string;
}

/** Line numbers, Asciidoctor's callouts and Material's annotations. */
const ADDED = /^(?:linenos?|lnt?|gutter|conum|md-annotation)$/;

function isAdded<Node>(tree: Tree<Node>, element: Node, previous?: Node): boolean {
  const style = tree.attribute(element, 'style') ?? '';
  return (
    tree.tag(element) === 'button' ||
    hasClass(tree, element, ADDED) ||
    /user-select: ?none/.test(style) ||
    // Without classes, Pygments tells a line's number by its padding.
    (style.includes('padding') && /^[\d ]+$/.test(textIn(tree, element))) ||
    // Asciidoctor draws a callout as an icon, and hides its text after it.
    (previous !== undefined && tree.tag(previous) === 'i' && hasClass(tree, previous, /^conum$/))
  );
}

export function piecesOf<Node>(tree: Tree<Node>, element: Node, pieces: Piece<Node>[] = []): Piece<Node>[] {
  tree.children(element).forEach((node, at, all) => {
    const [tag, text] = [tree.tag(node), tree.text(node)];
    if (text) pieces.push({ node, text });
    if (!tag) return;
    if (tag === 'br') return pieces.push({ node, text: '\n' });
    if (isAdded(tree, node, all[at - 1])) return pieces.push({ node, text: '' });
    const before = pieces.length;
    piecesOf(tree, node, pieces);
    if (tag !== 'div' || (all[at + 1] && tree.text(all[at + 1]))) return;
    // Some highlighters make a block of each line, with no line break between them.
    if (
      !pieces
        .slice(before)
        .findLast((each) => each.text)
        ?.text.endsWith('\n')
    )
      pieces.push({ node, text: '\n' });
  });
  return pieces;
}

/** The element that holds the code. Where a wrapper has two blocks, the first has the line numbers. */
export function codeElement<Node>(tree: Tree<Node>, element: Node): Node {
  return tree.tag(element) === 'pre' && !tree.find(element, ['table']).length
    ? element
    : (tree.find(element, ['pre']).at(-1) ?? element);
}

export function codeOf<Node>(tree: Tree<Node>, element: Node): string {
  return piecesOf(tree, codeElement(tree, element))
    .map(({ text }) => text)
    .join('');
}
