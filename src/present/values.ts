// How values are written, and named where there are several.
import type { ValueText } from '../engine/index.js';
import { countLines } from '../page/lines.js';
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

const NAMES = ['path', 'task', 'host', 'item'] as const;
/** Longer data is written over several lines, unless it is a list that would put only a few characters on each. */
const LONGEST_FLOW = 60;
const NARROWEST_BLOCK = 14;
const LONGEST_ITEM_NAME = 24;
const MOST_NAMES = 3;
/** Without quotes, such a string would be taken for another type, or its ends would not be seen. */
const AMBIGUOUS = /^(?:|\s.*|.*\s|[-+]?\d+(?:\.\d+)?|true|false|null|none|\[.*\]|\{.*\})$/i;

export function written({ type, text, block }: ValueText): string {
  const isNarrow = !text.includes('{') && text.length < NARROWEST_BLOCK * countLines(block ?? '');
  if (type !== 'str') return block && text.length > LONGEST_FLOW && !isNarrow ? block.trimEnd() : text;
  if (text.trim().includes('\n') || /^\S.*\n$/.test(text)) return text.replace(/\n$/, '');
  if (!text.includes('\n') && !AMBIGUOUS.test(text)) return text;
  return /^[^'\n]*"[^'\n]*$/.test(text) ? `'${text}'` : JSON.stringify(text);
}

/** Whether two entries that differ in nothing but this name have different texts. */
function matters(entries: readonly Entry[], name: (typeof NAMES)[number]): boolean {
  const texts = new Map<string, string>();
  // A path says which file it is, also where there is only one.
  if (name === 'path') return true;
  return entries.some((entry) => {
    const others = JSON.stringify(NAMES.map((each) => each !== name && entry[each]));
    if (!texts.has(others)) texts.set(others, entry.text);
    return texts.get(others) !== entry.text;
  });
}

function listed(labels: string[]): string {
  return labels.length > MOST_NAMES
    ? `${labels.slice(0, MOST_NAMES - 1).join(', ')} +${labels.length - MOST_NAMES + 1}`
    : labels.join(', ');
}

function valuesOf(entries: readonly Entry[]): Value[] {
  const names = NAMES.filter((name) => matters(entries, name));
  const distinct = new Map(
    entries.map((entry) => [JSON.stringify([entry.text, ...names.map((name) => entry[name])]), entry]),
  );
  const all = [...distinct.values()];
  // A name that each value holds says nothing, and the label of an item may be a whole dict.
  const helpful = names.filter((name) =>
    name === 'path'
      ? true
      : all.some((each) => !each.text.includes(each[name] ?? '')) &&
        (name !== 'item' || all.every(({ item = '' }) => item.length <= LONGEST_ITEM_NAME)),
  );
  const labelOf = (entry: Entry) => helpful.flatMap((name) => entry[name] ?? []).join(' ');
  if (!all.every(labelOf)) return all.map(({ text }) => ({ text }));
  const labels = new Map<string, Set<string>>();
  for (const entry of all)
    labels.set(entry.text, (labels.get(entry.text) ?? new Set<string>()).add(labelOf(entry)));
  return Array.from(labels, ([text, own]) => ({ text, label: listed([...own]) }));
}

/** Gathers the entries of each slot into one remark. */
export function remarksOf(entries: readonly Entry[]): Remark[] {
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
    const values = kind === 'note' ? [{ text: group[0].text }] : valuesOf(group);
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
