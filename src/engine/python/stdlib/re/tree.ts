import type { CharacterTest } from './characters.js';

/** Whether a condition such as `^` or `\b` holds at an offset. */
export type PositionTest = (text: string, at: number) => boolean;

export interface Repeat {
  type: 'repeat';
  body: Node;
  min: number;
  max: number;
  lazy: boolean;
}

/** A parsed pattern, with its flags already applied. */
export type Node =
  | { type: 'character'; test: CharacterTest }
  | { type: 'position'; test: PositionTest }
  | { type: 'sequence' | 'choice'; parts: Node[] }
  | { type: 'group'; group: number; body: Node }
  | { type: 'reference'; group: number; fold: (text: string) => string }
  | { type: 'condition'; group: number; parts: Node[] }
  | { type: 'atomic'; body: Node }
  /** `behind` is how many characters back the body starts. */
  | { type: 'look'; body: Node; negated: boolean; behind: number }
  | Repeat;

/** The fewest and the most characters that something can match. */
export type Width = readonly [number, number];

export function widthOf(node: Node, groupWidths: ReadonlyMap<number, Width>): Width {
  switch (node.type) {
    case 'character':
      return [1, 1];
    case 'position':
    case 'look':
      return [0, 0];
    case 'group':
    case 'reference':
      return groupWidths.get(node.group) ?? [0, 0];
    case 'atomic':
      return widthOf(node.body, groupWidths);
    case 'repeat': {
      const [least, most] = widthOf(node.body, groupWidths);
      return [least * node.min, most * node.max || 0];
    }
  }
  const widths = node.parts.map((part) => widthOf(part, groupWidths));
  return node.type === 'sequence'
    ? widths.reduce((sum, width) => [sum[0] + width[0], sum[1] + width[1]], [0, 0])
    : widths.reduce((all, width) => [Math.min(all[0], width[0]), Math.max(all[1], width[1])]);
}
