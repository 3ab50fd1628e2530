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
}

export function positionOf({ source, offset }: Place): Position {
  const { name, text, within } = source;
  const lineStart = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  if (!within) {
    return {
      source: name,
      line: text.slice(0, lineStart).split('\n').length,
      column: offset - lineStart + 1,
    };
  }
  // YAML may have unquoted or unindented the text, so look for the line itself.
  const line = text.slice(lineStart).split('\n', 1)[0];
  const found = within.source.text.indexOf(line, within.offset + lineStart);
  const isNear = found >= 0 && found - within.offset < lineStart * 4 + 200;
  return positionOf(isNear ? { source: within.source, offset: found + offset - lineStart } : within);
}
