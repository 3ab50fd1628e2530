import { checkLimit, step } from '../core/budget.js';
import { strLength } from '../python/types/str.js';

/** The text that is being emitted, and where its last line stands. */
export class Writer {
  text = '';
  column = 0;
  /** The column at which the present node's lines start, or -1 outside any node. */
  indent = -1;
  /** The last thing written needs no space after it. */
  isSpaced = true;
  /** The line holds nothing yet but indentation and the marks `-`, `?` and `:`. */
  isIndenting = true;

  constructor(
    readonly indentStep: number,
    private readonly width: number,
    private readonly lineBreak: string,
  ) {}

  get isPastWidth(): boolean {
    return this.column > this.width;
  }

  write(text: string): void {
    step();
    checkLimit('string', this.text.length + text.length);
    this.text += text;
    this.column += strLength(text);
    this.isSpaced = this.isIndenting = false;
  }

  /** Writes after a space, unless there is one. */
  word(text: string): void {
    this.write(this.isSpaced ? text : ` ${text}`);
  }

  /** A mark that a block collection may follow on the same line. */
  entryMark(mark: string): void {
    const { isIndenting } = this;
    this.word(mark);
    this.isIndenting = isIndenting;
  }

  breakLine(character = '\n'): void {
    this.write(character === '\n' ? this.lineBreak : character);
    this.column = 0;
    this.isSpaced = this.isIndenting = true;
  }

  /** Moves to the indentation: on this line if it can, else on the next. */
  align(): void {
    const indent = Math.max(this.indent, 0);
    if (!this.isIndenting || this.column > indent || (this.column === indent && !this.isSpaced))
      this.breakLine();
    this.write(' '.repeat(indent - this.column));
    this.isSpaced = this.isIndenting = true;
  }

  /** Runs `work` at another indentation. */
  indented(indent: number, work: () => void): void {
    const outer = this.indent;
    this.indent = indent;
    work();
    this.indent = outer;
  }
}
