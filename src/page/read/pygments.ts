// Material for MkDocs drops a fence's label unless it is asked not to. The classes of its tokens still give it away.
import { ancestors, hasClass } from './tree.js';
import type { Tree } from './tree.js';

/** The first row that has the class of any token decides. */
const LANGUAGES: [tokens: RegExp, language: string][] = [
  // The lexers of Jinja, YAML, JSON, INI and sessions. Their blocks are judged by their looks.
  [/^(?:cp|x|nt|na|l|p-Indicator|go|gp)$/, ''],
  [/^(?:nx|kd|kt)$/, 'a programming language'],
  [/^(?:n|nn|nc|kn)$/, 'python'],
  [/^(?:o|s1|s2|nb)$/, 'shell'],
];

/** The language of a block that Pygments has highlighted and that has no label, or ''. */
export function languageByTokens<Node>(tree: Tree<Node>, pre: Node): string {
  if (!ancestors(tree, pre).some((each) => hasClass(tree, each, /^(?:highlight|codehilite)$/))) return '';
  const spans = tree.find(pre, ['span']);
  return LANGUAGES.find(([tokens]) => spans.some((span) => hasClass(tree, span, tokens)))?.[1] ?? '';
}
