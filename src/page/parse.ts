// A page is read in several passes, and again at each edit, so the trees of recent texts are kept.
import { parsers } from '../engine/index.js';

const MOST_KEPT = 5000;

export function remembering<Tree>(parse: (text: string) => Tree): (text: string) => Tree {
  const trees = new Map<string, Tree>();
  return (text) => {
    if (trees.size > MOST_KEPT) trees.clear();
    if (!trees.has(text)) trees.set(text, parse(text));
    return trees.get(text)!;
  };
}

export const yamlDocuments = remembering(parsers.yaml);
export const templateTree = remembering(parsers.template);
export const expressionTree = remembering(parsers.expression);
