/** A node of any syntax tree, and all that are inside it. */
export function nodesIn(node) {
  return typeof node === 'object' && node !== null ? [node, ...Object.values(node).flatMap(nodesIn)] : [];
}
