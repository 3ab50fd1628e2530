// How values are written, and gathered at their lines.
import type { ValueText } from '../engine/index.js';
import { countLines } from './places.js';
import type { Remark, Value } from './types.js';

/** One thing to show at a line of the joined parts, and what it was evaluated for. */
export interface Entry extends Omit<Remark, 'values'> {
  /** Entries of one line and kind that have the same slot are shown together. */
  slot?: string | number;
  text: string;
  path?: string;
  task?: string;
  host?: string;
  item?: string;
}

/** Longer data is written over several lines, unless it is a list that would put only a few characters on each. */
const LONGEST_FLOW = 60;
const NARROWEST_BLOCK = 14;
/** Without quotes, such a string would be taken for another type, or its ends would not be seen. */
const AMBIGUOUS = /^(?:|\s.*|.*\s|[-+]?\d+(?:\.\d+)?|true|false|null|none|\[.*\]|\{.*\})$/i;

export function written({ type, text, block }: ValueText): string {
  const isNarrow = !text.includes('{') && text.length < NARROWEST_BLOCK * countLines(block ?? '');
  if (type !== 'str') return block && text.length > LONGEST_FLOW && !isNarrow ? block.trimEnd() : text;
  if (text.trim().includes('\n') || /^\S.*\n$/.test(text)) return text.replace(/\n$/, '');
  if (!text.includes('\n') && !AMBIGUOUS.test(text)) return text;
  return /^[^'\n]*"[^'\n]*$/.test(text) ? `'${text}'` : JSON.stringify(text);
}

/** Gathers the entries of each slot into one remark. Without `valuesOf`, it has the first one's text. */
export function remarksOf(entries: readonly Entry[], valuesOf?: (group: Entry[]) => Value[]): Remark[] {
  const groups = new Map<string, Entry[]>();
  const slotsInLine = new Map<number, number>();
  for (const entry of entries) {
    const id = JSON.stringify([entry.line, entry.kind, entry.slot]);
    if (!groups.has(id) && entry.kind === 'value')
      slotsInLine.set(entry.line, (slotsInLine.get(entry.line) ?? 0) + 1);
    if (!groups.get(id)?.push(entry)) groups.set(id, [entry]);
  }
  return Array.from(groups.values(), (group) => {
    const [{ line, kind, key, variable, isWarning }] = group;
    const values = kind === 'note' || !valuesOf ? [{ text: group[0].text }] : valuesOf(group);
    return {
      line,
      kind,
      values,
      ...(key && slotsInLine.get(line)! > 1 && { key }),
      variable,
      isWarning,
    };
  });
}
