/** A page's nodes, as the reader needs them. The DOM and parse5 each have an adapter. */
export interface Tree<Node> {
  /** In lower case. Only an element has one. */
  tag(node: Node): string | undefined;
  /** Only a text node has one. */
  text(node: Node): string | undefined;
  attribute(element: Node, name: string): string | undefined;
  /** The element that holds it. */
  parent(node: Node): Node | undefined;
  /** For a `<template>`, its content. */
  children(element: Node): readonly Node[];
  /** The elements in it that have one of these tags, or any tag, in the page's order. */
  find(element: Node, tags?: readonly string[]): Node[];
}

export function hasClass<Node>(tree: Tree<Node>, element: Node, pattern: RegExp): boolean {
  return (tree.attribute(element, 'class') ?? '').split(/\s+/).some((name) => pattern.test(name));
}

export function textIn<Node>(tree: Tree<Node>, node: Node): string {
  return (
    tree.text(node) ?? (tree.tag(node) ? tree.children(node) : []).map((each) => textIn(tree, each)).join('')
  );
}

/** The nearest first. */
export function ancestors<Node>(tree: Tree<Node>, node: Node): Node[] {
  const parent = tree.parent(node);
  return parent ? [parent, ...ancestors(tree, parent)] : [];
}
