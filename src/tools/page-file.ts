import { writeFileSync } from 'node:fs';
import type { Result } from '../engine/index.js';
import { withFile } from './call-error.js';
import { examplesIn } from './pages/index.js';
import type { PageExample } from './pages/index.js';
import { agrees } from './stated-result.js';
import type { TextFile } from './text-file.js';

const LINE_END = /\r\n?|\n/g;

/** A page on disk. It is read with \n for every line end, and written back with its own. */
export class PageFile {
  examples: PageExample[] = [];
  private text: string;
  private source: string;

  constructor(
    readonly path: string,
    private readonly file: TextFile,
  ) {
    this.text = file.text;
    this.source = file.text.replace(LINE_END, '\n');
  }

  async read(): Promise<void> {
    this.examples = await examplesIn(this.path, this.source);
  }

  /** Counts from 1. */
  lineAt(offset: number): number {
    return this.source.slice(0, offset).split('\n').length;
  }

  /** States another result for an example, if the page then reads as it did but for that. */
  async restate(index: number, spelling: string, result: Result): Promise<boolean> {
    const { start, end, rewrite } = this.examples[index].stated!;
    const lineEnds = this.text.match(LINE_END) ?? [];
    const inText = (offset: number) =>
      offset + lineEnds.slice(0, this.lineAt(offset) - 1).filter((each) => each === '\r\n').length;
    const lineEnd = lineEnds[this.lineAt(start) - 1] ?? lineEnds.at(-1) ?? '\n';
    const written = rewrite(spelling, this.source).replaceAll('\n', lineEnd);
    const text = this.text.slice(0, inText(start)) + written + this.text.slice(inText(end));
    const source = text.replace(LINE_END, '\n');
    const examples = await examplesIn(this.path, source);
    const others = (all: PageExample[]) =>
      JSON.stringify(all.map(({ input, stated }, at) => [input, at === index || stated?.text]));
    const stated = examples[index]?.stated;
    if (!stated || others(examples) !== others(this.examples) || !this.file.encode(text)) return false;
    if (!(await agrees(stated.text, result))) return false;
    Object.assign(this, { text, source, examples });
    return true;
  }

  save(): void {
    if (this.text !== this.file.text)
      withFile(this.path, (path) => writeFileSync(path, this.file.encode(this.text)!));
  }
}
