import { Reader } from './reader.js';

/** Reads a replacement such as `\1-\g<name>` into text and group numbers. */
export function parseReplacement(
  replacement: string,
  groupCount: number,
  groupNumbers: ReadonlyMap<string, number>,
): (string | number)[] {
  const reader = new Reader(replacement, 'replacement');
  const named = (name: string): number =>
    /^\d+$/.test(name)
      ? Number(name)
      : (groupNumbers.get(name) ?? reader.fail(`unknown group name '${name}'`));
  const escaped = (): string | number => {
    const group = reader.skip('g<') ? named(reader.name('>')) : reader.groupNumber();
    if (group !== undefined) {
      if (group <= groupCount) return group;
      reader.fail(
        `invalid group reference ${group}`,
        group > 9 ? 'Before a digit, write \\g<1> for \\1.' : undefined,
      );
    }
    const code = reader.simpleEscape();
    if (code !== undefined) return String.fromCharCode(code);
    return reader.skip('\\') ? '\\' : `\\${reader.next('a lone backslash')}`;
  };
  const parts: (string | number)[] = [];
  while (!reader.atEnd) parts.push(reader.take(/[^\\]+/y)?.[0] ?? (reader.next(), escaped()));
  return parts;
}
