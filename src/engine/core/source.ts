/** A position in a text, as a UTF-16 offset. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** Where something is, as people count: lines and columns from 1. */
export interface Position {
  source: string;
  line: number;
  column: number;
}

/** A text that errors can point into. */
export interface Source {
  /** `template`, `vars` or a file's name. */
  readonly name: string;
  readonly text: string;
  /** Set when the text was read out of another, as a template is out of a YAML string. */
  readonly within?: Place;
  /** The key that it stands under there. */
  readonly key?: string;
  /** Set on a plugin's own code. A fault there is the plugin's, and not that of what it was given. */
  readonly isPluginCode?: boolean;
  /** A prefix for the names that it includes, which is tried before the usual places. */
  readonly includePrefix?: string;
}

const LONGEST_LINE = 500;
const NUMBERED_ESCAPE = /^.?\\(x..|u.{4}|U.{8})/;
/** More than a quote and the longest escape. */
const LONGEST_DETOUR = 12;

/** Where the character at `offset` stands in the text that it was read from, before unquoting, folding and unindenting. */
function outerPlace(text: string, offset: number, within: Place): Place {
  const outer = within.source.text;
  let at = within.offset;
  for (const character of text.slice(0, offset).replace(/\s/g, '') + (text[offset] ?? '').trim()) {
    while (/\s/.test(outer[at] ?? '')) at++;
    const ahead = outer.slice(at, at + LONGEST_DETOUR).indexOf(character);
    if (ahead >= 0) at += ahead + character.length;
    else at += NUMBERED_ESCAPE.exec(outer.slice(at, at + LONGEST_DETOUR))?.[0].length ?? 0;
  }
  return { source: within.source, offset: /\S/.test(text[offset] ?? '') ? at - 1 : at };
}

/** The start of the line that a place is on, in the text that it is in. */
export function lineAt({ source: { text }, offset }: Place): string {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  return text.slice(start, start + LONGEST_LINE).split('\n', 1)[0];
}

const lineStarts = new WeakMap<Source, number[]>();

export function positionOf({ source, offset }: Place): Position {
  const { name, text, within } = source;
  if (within) return positionOf(outerPlace(text, offset, within));
  let starts = lineStarts.get(source);
  if (!starts)
    lineStarts.set(source, (starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]));
  let line = 1;
  for (let last = starts.length; line < last;) {
    const middle = (line + last) >> 1;
    if (starts[middle] <= offset) line = middle + 1;
    else last = middle;
  }
  return { source: name, line, column: Math.min(offset, text.length) - starts[line - 1] + 1 };
}
