import type { Bounds } from './bounds.js';
import { FileError } from './call-error.js';
import type { TextFile } from './encodings.js';
import { readBytes, replaceFile, whyUnwritable } from './text-file.js';

/** Puts `text` in place of a stretch of another text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits may not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  let cursor = 0;
  let done = '';
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    done += text.slice(cursor, edit.start) + edit.text;
    cursor = edit.end;
  }
  return done + text.slice(cursor);
}

/** A page on disk. It is read with \n for every line end, and written back with its own. */
export class PageFile {
  readonly source: string;
  /** For each line: where it starts in `source` and in the file's own text, and how it ends there. */
  private readonly lines: { start: number; ownStart: number; end?: string }[] = [{ start: 0, ownStart: 0 }];

  constructor(
    readonly path: string,
    private readonly file: TextFile,
    private readonly bounds: Bounds,
  ) {
    this.source = file.text.replace(/\r\n?|\n/g, (end, offset: number) => {
      const line = this.lines.at(-1)!;
      line.end = end;
      this.lines.push({ start: line.start + offset - line.ownStart + 1, ownStart: offset + end.length });
      return '\n';
    });
  }

  /** Counts from 1. */
  lineAt(offset: number): number {
    let [low, high] = [0, this.lines.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lines[middle].start <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** Set if the encoding is a guess. */
  get doubt(): string | undefined {
    return this.file.doubt;
  }

  whyUnwritable(): string | undefined {
    const isSame = this.file.encode(this.file.text)?.equals(readBytes(this.path));
    return isSame ? whyUnwritable(this.path, this.bounds) : 'the rest of the file would not stay the same';
  }

  /** Whether the file's encoding has all the characters of a text. */
  canHold(text: string): boolean {
    return this.file.encode(text) !== undefined;
  }

  /** Makes edits of `source` in the file. Gives whether that changed it. */
  save(edits: readonly Edit[]): boolean {
    const lineOf = (offset: number) => this.lines[this.lineAt(offset) - 1];
    const own = (offset: number) => offset - lineOf(offset).start + lineOf(offset).ownStart;
    const text = edited(
      this.file.text,
      edits.map(({ start, end, text }) => ({
        start: own(start),
        end: own(end),
        text: text.replaceAll('\n', lineOf(start).end ?? this.lines.at(-2)?.end ?? '\n'),
      })),
    );
    if (text === this.file.text) return false;
    const refusal = this.whyUnwritable();
    if (refusal) throw new FileError(`${this.path}: ${refusal}.`);
    replaceFile(this.path, this.file.encode(text)!, this.bounds);
    return true;
  }
}
