// A block's code, and apart from it all that the author's tools have added to its lines.
import { piecesOf } from './text.js';
import type { Piece } from './text.js';
import { ancestors, hasClass, textIn } from './tree.js';
import type { Tree } from './tree.js';

/** What one line has besides its code. */
export interface Decoration {
  isEmphasised?: boolean;
  /** `from` and `to` are columns. */
  links?: { from: number; to: number; href: string }[];
  /** Such as `(1)`, with the sign of the comment that it stands in. */
  callout?: string;
}

export interface Decorations {
  /** Set if the lines are numbered. */
  firstNumber?: number;
  /** By the line, from 0. */
  lines: Record<number, Decoration>;
}

export interface ReadCode<Node> {
  code: string;
  decorations: Decorations;
  /** The code is their text, without the `cuts`. */
  pieces: Piece<Node>[];
  cuts: [from: number, to: number][];
}

const EMPHASISED = /^(?:hll?|mark|highlighted|highlight-line|theme-code-block-highlighted-line)$/;
/** A comment that holds only the numbers of callouts, as Material's are before its script has run. */
const WRITTEN_CALLOUTS = /(?<!\S)(?:#|\/\/|;) *(?:\(\d+\)!? *)+$/;
const EMPTY_COMMENT = /(?<!\S)(?:#|\/\/|;;?) *$/;

function isEmphasis<Node>(tree: Tree<Node>, element: Node): boolean {
  // A token may have a background too, but only a line's takes in its end.
  const hasBackground = tree.attribute(element, 'style')?.includes('background');
  return (
    hasClass(tree, element, EMPHASISED) || Boolean(hasBackground && textIn(tree, element).endsWith('\n'))
  );
}

function calloutOf<Node>(tree: Tree<Node>, element: Node): string {
  if (tree.tag(element) === 'b') return textIn(tree, element);
  if (!hasClass(tree, element, /^md-annotation$/)) return '';
  const numbers = tree.find(element).map((each) => tree.attribute(each, 'data-md-annotation-id'));
  return `(${numbers.findLast(Boolean) ?? '+'})`;
}

export function readCode<Node>(tree: Tree<Node>, pre: Node): ReadCode<Node> {
  const pieces = piecesOf(tree, pre);
  const decorations: Decorations = { lines: {} };
  const lines = [''];
  const decorate = () => (decorations.lines[lines.length - 1] ??= {});
  const hasLinks = tree.find(pre, ['a']).length > 0;
  const around = (node: Node) => {
    const all = ancestors(tree, node);
    return all.slice(0, all.indexOf(pre)).filter((each) => tree.tag(each) !== 'code');
  };
  for (const { node, text } of pieces) {
    const callout = text ? '' : calloutOf(tree, node);
    if (callout) decorate().callout = (decorate().callout ?? '') + callout;
    else if (!text && lines.join('') === '' && /^\s*\d+\s*$/.test(textIn(tree, node)))
      decorations.firstNumber ??= Number(textIn(tree, node));
    const link = hasLinks && around(node).find((each) => tree.tag(each) === 'a');
    const href = link && tree.attribute(link, 'href');
    text.split('\n').forEach((part, at) => {
      if (at > 0) lines.push('');
      const line = lines.at(-1)!;
      lines[lines.length - 1] += part;
      if (!part.trim()) return;
      if (href) (decorate().links ??= []).push({ from: line.length, to: line.length + part.length, href });
      if (!line.trim() && around(node).some((each) => isEmphasis(tree, each))) decorate().isEmphasised = true;
    });
  }
  const cuts: ReadCode<Node>['cuts'] = [];
  let end = -1;
  const kept = lines.map((line, at) => {
    end += line.length + 1;
    const { callout = '' } = decorations.lines[at] ?? {};
    const comment = (callout ? EMPTY_COMMENT : WRITTEN_CALLOUTS).exec(line)?.[0] ?? '';
    if (!callout && !comment) return line;
    const code = line.slice(0, line.length - comment.length).trimEnd();
    (decorations.lines[at] ??= {}).callout = comment + callout;
    cuts.push([end - line.length + code.length, end]);
    return code;
  });
  return { code: kept.join('\n'), decorations, pieces, cuts };
}
