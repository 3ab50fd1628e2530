// The files that a run reads only when it needs them: see MoreFiles.
import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import type { Controller } from './context.js';

/** A file that is there and cannot be read must not pass for one that is missing. */
function reading<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Fault('unsupported', (error as Error).message);
  }
}

/** The file at a path, or the names in the folder there. */
export function moreAt({ moreFiles }: Controller, path: string): Source | Set<string> | undefined {
  const entry = moreFiles && reading(() => moreFiles.at(path));
  if (!entry || Array.isArray(entry)) return entry && new Set(entry);
  return {
    name: entry.name,
    get text() {
      return reading(entry.read);
    },
  };
}

export function moreText(controller: Controller, path: string): string | undefined {
  const entry = moreAt(controller, path);
  return entry instanceof Set ? undefined : entry?.text;
}

/** What a name that is in none of these folders may be a slip for. */
export function namesNear(controller: Controller, name: string, folders: readonly string[]): string[] {
  const start = name.slice(0, name.lastIndexOf('/') + 1);
  const near = folders.map((folder) => moreAt(controller, `${folder}${start}.`));
  return [
    ...controller.files.keys(),
    ...near.flatMap((names) => (names instanceof Set ? Array.from(names, (each) => start + each) : [])),
  ];
}
