// The packages that Pyodide distributes, such as numpy. Its lock file names them, and each is fetched on first import.
import type { LockfilePackage, PyodideAPI } from 'pyodide';
import { checkPresence, reasonOf } from './host.js';

/** Milliseconds after which a package that did not load is tried again. */
const RETRY_AFTER = 60_000;

/** `name` is that of a package in the lock file, or the URL of a wheel. */
export async function loadPackage(pyodide: PyodideAPI, name: string): Promise<void> {
  const errors: string[] = [];
  await pyodide.loadPackage(name, {
    messageCallback: () => undefined,
    errorCallback: (line) => errors.push(line),
  });
  if (errors.length > 0) throw new Error(errors.at(-1));
}

export class Packages {
  private readonly failures = new Map<string, { reason: string; time: number }>();
  private readonly loaded = new Set<string>();

  /** `folder` is where their files are. */
  constructor(
    private readonly pyodide: PyodideAPI,
    private readonly folder: string,
  ) {}

  /** The package that has a module, unless that has been loaded, or has just failed to. */
  toLoadFor(module: string): string | undefined {
    const name = this.nameFor(module);
    const failedAt = this.failures.get(name ?? '')?.time ?? -Infinity;
    return name && !this.loaded.has(name) && Date.now() - failedAt > RETRY_AFTER ? name : undefined;
  }

  whyLacking(module: string): string | undefined {
    return this.failures.get(this.nameFor(module) ?? '')?.reason;
  }

  isCompiled(name: string): boolean {
    return this.withDependencies(name).some((each) => !each.file_name.endsWith('-none-any.whl'));
  }

  /** Gives whether its files are there. */
  isAvailable(name: string): Promise<boolean> {
    const urls = this.withDependencies(name).map(({ file_name: file }) =>
      file.includes('://') ? file : this.folder + file,
    );
    return this.attempt(name, () => Promise.all(urls.map(checkPresence)));
  }

  async load(name: string): Promise<void> {
    if (await this.attempt(name, () => loadPackage(this.pyodide, name))) this.loaded.add(name);
  }

  private nameFor(module: string): string | undefined {
    return Object.entries(this.pyodide.lockfile.packages).find(([, { imports }]) =>
      imports?.includes(module),
    )?.[0];
  }

  private withDependencies(name: string): LockfilePackage[] {
    const { packages } = this.pyodide.lockfile;
    const names = new Set([name]);
    for (const each of names)
      for (const needed of packages[each]?.depends ?? [])
        names.add(needed.toLowerCase().replace(/[-_.]+/g, '-'));
    return [...names].flatMap((each) => packages[each] ?? []);
  }

  private async attempt(name: string, work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
      this.failures.delete(name);
      return true;
    } catch (error) {
      this.failures.set(name, {
        reason: `The package ${name} did not load: ${reasonOf(error)}.`,
        time: Date.now(),
      });
      return false;
    }
  }
}
