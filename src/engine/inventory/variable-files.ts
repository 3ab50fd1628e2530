import { nested } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { entryAt } from '../plugins/shared/files.js';
import { splitext } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import { compareStrings } from '../python/types/str.js';
import type { Session } from '../runtime/session.js';
import { asVariables } from '../runtime/variables/read.js';
import { openIfVault } from '../runtime/vault.js';
import { loadWithPlaces } from './places.js';

const EXTENSIONS = ['', '.yml', '.yaml', '.json'];

/** The files of variables of one run. Each is loaded once, when it is first needed. */
export class VariableFiles {
  private readonly loaded = new Map<string, Dict>();
  private readonly found = new Map<string, Dict[]>();

  constructor(private readonly session: Session) {}

  load({ name, text }: Source): Dict {
    let variables = this.loaded.get(name);
    if (!variables) {
      const source = { name, text: openIfVault(text, this.session.controller) };
      variables = asVariables(loadWithPlaces(source, this.session.warnings), source);
      this.loaded.set(name, variables);
    }
    return variables;
  }

  /** The file with exactly this name. */
  named(name: string): Dict {
    const entry = entryAt(this.session.controller, name);
    if (!entry || entry instanceof Set) failWith('file-not-found', `There is no file '${name}'.`);
    return this.load(entry);
  }

  /** What a path such as `group_vars/web` stands for: a folder of files, or one file with or without an extension. */
  at(path: string): Dict[] {
    let sets = this.found.get(path);
    if (!sets) {
      const [existing] = withExtensions(this.session, path);
      this.found.set(path, (sets = existing ? this.under(existing) : []));
    }
    return sets;
  }

  /** The variables of the file at exactly this path, or of each file in the folder there. */
  under(path: string): Dict[] {
    const entry = entryAt(this.session.controller, path) as Source | Set<string>;
    if (!(entry instanceof Set)) return [this.load(entry)];
    const names = [...entry].filter((name) => !/^\.|~$/.test(name) && EXTENSIONS.includes(splitext(name)[1]));
    return nested(() => names.sort(compareStrings).flatMap((name) => this.under(`${path}/${name}`)));
  }
}

/** Those of the path and the path with an extension of YAML's that exist, in that order. */
export function withExtensions({ controller }: Session, path: string): string[] {
  return EXTENSIONS.map((extension) => path + extension).filter((each) => entryAt(controller, each));
}
