// Data as YAML for a person to read: keys in their own order, and no line folded.
import type { Value } from '../python/types/value.js';
import { emit } from './emit.js';
import { represent } from './represent.js';
import type { OutputNode, RepresentOptions } from './represent.js';

function withStyle(node: OutputNode, style: '"' | '|'): OutputNode {
  if ('items' in node) return { ...node, items: node.items.map((item) => withStyle(item, style)) };
  return node.text.includes('\n') ? { ...node, style } : node;
}

export function displayYaml(value: Value, isOneLine: boolean, replace: RepresentOptions['replace']): string {
  const root = represent(value, { sortKeys: false, flowStyle: isOneLine, scalarStyle: '', replace });
  return emit(withStyle(root, isOneLine ? '"' : '|'), {
    indent: 2,
    width: -1,
    lineBreak: '',
    scalarStyle: '',
    canonical: false,
    explicitStart: false,
    explicitEnd: false,
    handles: [],
  }).replace(/\n(\.\.\.\n)?$/, '');
}
