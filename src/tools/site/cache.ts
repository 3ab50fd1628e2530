// What an earlier run did to each page, so that a page which is built again alike is neither parsed nor run.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export class Cache<Entry> {
  private readonly old: Map<string, Entry>;
  private readonly kept = new Map<string, Entry>();

  /** Without a `path`, nothing is remembered. Entries count only for the `version` that wrote them. */
  constructor(
    private readonly path: string | undefined,
    private readonly version: string,
  ) {
    try {
      const saved = JSON.parse(readFileSync(path!, 'utf8'));
      this.old = new Map(saved.version === version ? saved.entries : []);
    } catch {
      this.old = new Map();
    }
  }

  get(key: string): Entry | undefined {
    return this.old.get(key);
  }

  set(key: string, entry: Entry): void {
    if (this.path) this.kept.set(key, entry);
  }

  /** Keeps only what this run has set. A site is right without its cache, so a failure is only a warning. */
  save(): void {
    if (!this.path) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(this.path, JSON.stringify({ version: this.version, entries: [...this.kept] }));
    } catch (error) {
      console.error(`${this.path}: warning: the cache was not written: ${(error as Error).message}`);
    }
  }
}
