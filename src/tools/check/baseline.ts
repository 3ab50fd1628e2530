// The faults that a site already had. Each is known by its file and its text, so that it may move within the file.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { Bounds } from '../bounds.js';
import { CallError } from '../call-error.js';
import { runPlain } from '../evaluate.js';
import { readTextFile, replaceFile } from '../text-file.js';
import type { Finding } from './report.js';

interface Fault {
  /** From the baseline's folder. */
  file: string;
  id: string;
  /** For people: the start of the example. */
  example: string;
}

async function faultsIn(text: string, path: string): Promise<Fault[]> {
  let reason = "it needs a list 'faults', each with a file and an id";
  try {
    const faults = JSON.parse(text)?.faults;
    if (
      Array.isArray(faults) &&
      faults.every((each) => typeof each?.file === 'string' && typeof each.id === 'string')
    )
      return faults;
  } catch (error) {
    // Unlike JavaScript's, the engine's message has the line and column.
    const parsed = await runPlain({ template: "{{ lookup('file', 'text') | from_json }}", files: { text } });
    reason = (parsed.ok ? (error as Error) : parsed.error).message.replace(/\s+/g, ' ');
  }
  throw new CallError(
    `${path}: this is not a baseline: ${reason}. Mend it, or delete it to have a new one written.`,
  );
}

export class Baseline {
  private readonly found: Fault[] = [];
  private readonly checked = new Set<string>();

  /** `unseen` holds the faults that have not been met again. Without it, the baseline is new and takes every fault. */
  private constructor(
    readonly path: string,
    private readonly unseen: Fault[] | undefined,
    private readonly isRewritten: boolean,
  ) {}

  static async open(path: string, isRewritten: boolean): Promise<Baseline> {
    const known = existsSync(path) ? await faultsIn((await readTextFile(path)).text, path) : undefined;
    return new Baseline(path, known, isRewritten || !known);
  }

  /** Marks those of a page's faults that are known. */
  mark(page: string, findings: Finding[]): void {
    const file = relative(dirname(resolve(this.path)), page).replaceAll(sep, '/');
    this.checked.add(file);
    for (const finding of findings.filter(({ status }) => status === 'wrong')) {
      const { code, stated } = finding;
      const lines = code
        .split('\n')
        .filter((line) => /^\s*[^\s#]/.test(line))
        .map((line) => line.trim());
      const id = createHash('sha256')
        .update(JSON.stringify([lines, stated?.replace(/\s+$/gm, '')]))
        .digest('hex')
        .slice(0, 16);
      const at = this.unseen?.findIndex((each) => each.file === file && each.id === id) ?? -1;
      if (at >= 0) this.unseen!.splice(at, 1);
      if (at >= 0 || this.isRewritten) finding.status = 'known';
      this.found.push({ file, id, example: lines.join(' ').slice(0, 80) });
    }
  }

  /** Writes it if that is due. Gives what there is to say. */
  close(): string | undefined {
    const others = (this.unseen ?? []).filter(({ file }) => !this.checked.has(file));
    const mended = (this.unseen?.length ?? 0) - others.length;
    if (!this.isRewritten)
      return mended > 0
        ? `${this.path}: ${mended} of its faults are gone. --update-baseline drops them.`
        : undefined;
    const stays = ({ file }: Fault) => existsSync(resolve(dirname(this.path), file));
    const faults = [...others.filter(stays), ...this.found].sort(
      (a, b) => Number(a.file > b.file) - Number(a.file < b.file),
    );
    replaceFile(
      this.path,
      Buffer.from(`${JSON.stringify({ faults }, null, 2)}\n`),
      Bounds.forWriting([this.path]),
    );
    return `${this.path}: written. Commit it, and check fails only on faults that it does not list.`;
  }
}
