// Names the values of one line by their hosts and items, where that helps.
import type { Value } from './types.js';
import type { Entry } from './values.js';

const NAMES = ['path', 'task', 'host', 'item'] as const;
const LONGEST_ITEM_NAME = 24;
const MOST_NAMES = 3;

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

export function labelled(entries: readonly Entry[]): Value[] {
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
