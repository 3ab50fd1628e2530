import type { Entry } from './values.js';

/**
 * For a template that has only `{{ }}`, what each line that has one has become. Nothing if its lines cannot be paired
 * with the result's, or if all of them change.
 */
export function changedLines(template: string, result: string): Entry[] | undefined {
  const [lines, given] = [template, result].map((text) => text.replace(/\n+$/, '').split('\n'));
  const isTagged = (line?: string) => Boolean(line?.includes('{{'));
  if (/\{[%#]/.test(template) || lines.every((line) => isTagged(line) || !line.trim())) return undefined;
  const entries: Entry[] = [];
  let next = 0;
  for (let line = 0; line < lines.length; line++) {
    if (!isTagged(lines[line])) {
      if (lines[line] !== given[next++]) return undefined;
      continue;
    }
    const first = line;
    while (isTagged(lines[line + 1])) line++;
    const count = line - first + 1;
    const end = line + 1 < lines.length ? given.indexOf(lines[line + 1], next + count) : given.length;
    if (end < 0) return undefined;
    const own = given.slice(next, (next = end));
    // A value of several lines does not say which tag it is from.
    const texts = own.length === count ? own.map((text) => text.trimStart()) : [own.join('\n')];
    entries.push(
      ...texts.map((text, at) => ({ line: line - texts.length + 1 + at, kind: 'value', text }) as const),
    );
  }
  return next === given.length && entries.length > 0 ? entries : undefined;
}
