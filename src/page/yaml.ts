// The parser tells where each node starts. This adds where it ends, so that its text can be cut out as written.
import type { YamlNode } from '../engine/index.js';
import { countLines, indentOf, isBlank, isComment, linesOf, textOf } from './lines.js';
import { remembering, yamlDocuments } from './parse.js';
import { hasTags } from './tags.js';

/** A node, and the stretch of text that it has to itself. */
export interface Placed {
  node: YamlNode;
  /** The whole text that was parsed. */
  source: string;
  start: number;
  end: number;
}

/** A key with its value. It starts at the key. */
export interface Entry extends Placed {
  key: string;
  isInFlow: boolean;
}

/** The one document of a text. It is undefined if there is none, or if the text is not YAML. */
export function parseYaml(source: string): Placed | undefined {
  const [node] = yamlDocuments(source)?.filter(({ tag }) => tag !== '!!null') ?? [];
  const end = node && source.slice(node.offset).search(/^(?:---|\.\.\.)\s*$|$(?![^])/m) + node.offset;
  return node && { node, source, start: node.offset, end };
}

const lineBreaksIn = remembering((source) => Array.from(source.matchAll(/\n/g), ({ index }) => index));

export function lineAt(source: string, offset: number): number {
  const breaks = lineBreaksIn(source);
  let [low, high] = [0, breaks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (breaks[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function columnAt(source: string, offset: number): number {
  return offset - (offset && source.lastIndexOf('\n', offset - 1) + 1);
}

/** The stretches of the children that start at `starts`. An alias has the place of its anchor, which is of no use. */
function stretches({ node, source, start, end }: Placed, starts: number[]): [number, number][] {
  if (starts.some((each, at) => each < (at ? starts[at - 1] : start)))
    return starts.map(() => [start, start]);
  const isFlow = node.text !== '';
  const last = isFlow ? node.offset + node.text.length - 1 : end;
  return starts.map((each, at) => {
    const next = starts.at(at + 1);
    return [each, next === undefined ? last : next - (isFlow ? 0 : columnAt(source, next))];
  });
}

export function entriesOf(parent: Placed | undefined): Entry[] {
  if (parent?.node.kind !== 'map') return [];
  const { node, source } = parent;
  const keys = node.items.filter((_, at) => at % 2 === 0);
  const starts = keys.map(({ offset }) => offset);
  return stretches(parent, starts).map(([start, end], at) => {
    return {
      key: keys[at].text,
      node: node.items[2 * at + 1],
      source,
      start,
      end,
      isInFlow: node.text !== '',
    };
  });
}

export function itemsOf(parent: Placed | undefined): Placed[] {
  if (parent?.node.kind !== 'seq') return [];
  const { node, source } = parent;
  const starts = node.items.map(({ offset }) => offset);
  return stretches(parent, starts).map(([start, end], at) => ({ node: node.items[at], source, start, end }));
}

export function entryOf(parent: Placed | undefined, key: string): Entry | undefined {
  return entriesOf(parent).findLast((entry) => entry.key === key);
}

/** Its text from its own column on, without the comments that lead up to what follows. */
export function writtenText({ source, start, end }: Placed): string {
  const column = columnAt(source, start);
  const lines = linesOf(' '.repeat(column) + source.slice(start, end));
  const last = lines.findLastIndex(
    (line) => !isBlank(line) && !(indentOf(line) <= column && (isComment(line) || line.text.trim() === '-')),
  );
  return textOf(
    lines
      .slice(0, last + 1)
      .map((line) => ({ ...line, text: line.text.slice(Math.min(column, indentOf(line))) })),
  );
}

export function lastLineOf(placed: Placed): number {
  return lineAt(placed.source, placed.start) + countLines(writtenText(placed)) - 1;
}

/** Every string in a node, keys aside, that Ansible would evaluate if it held a template. */
export function stringsIn(node: YamlNode): YamlNode[] {
  if (node.tag === '!unsafe') return [];
  if (node.kind === 'str' || node.tag === '!jinja') return [node];
  return node.items.filter((_, at) => node.kind === 'seq' || at % 2).flatMap(stringsIn);
}

export function isTemplated(node: YamlNode): boolean {
  return stringsIn(node).some(({ text, tag }) => tag === '!jinja' || hasTags(text));
}

/** `key: {{ x }}` parses as a mapping with a mapping for its key, which Ansible refuses. */
export function hasBareTag({ kind, items }: YamlNode): boolean {
  return items.some(
    (item, at) => (kind === 'map' && at % 2 === 0 && item.kind === 'map') || hasBareTag(item),
  );
}
