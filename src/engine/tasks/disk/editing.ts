// What `lineinfile`, `blockinfile`, `replace` and `ini_file` share.
import { compile } from '../../python/stdlib/re/index.js';
import type { Pattern } from '../../python/stdlib/re/index.js';
import { dirname } from '../../python/stdlib/posixpath.js';
import { Dict } from '../../python/types/dict.js';
import { dialect } from '../../runtime/dialect.js';
import { FILE_OPTIONS, backUp, makeFolders, setAttributes } from './attributes.js';
import type { Attributes } from './attributes.js';
import { OFF, TEXT, fail } from './module.js';
import type { Job } from './module.js';
import { dataOf, textOf, withUnixNewlines } from './text.js';

export const EDITING_OPTIONS = {
  ...FILE_OPTIONS,
  backup: OFF,
  validate: TEXT,
  encoding: { default: 'utf-8' },
} as const;

const ATTRIBUTES_CHANGED = 'ownership, perms or SE linux context changed';

/** How a module sees a file and the arguments that it looks for in it. */
export interface View {
  read(data: string): string;
  write(text: string): string;
  /** An argument in the same form as the file. */
  given(text: string): string;
  pattern(source: string, flags?: string): Pattern;
}

export function textView(encoding: string, readsNewlines = withUnixNewlines): View {
  return {
    read: (data) => readsNewlines(textOf(data, encoding, 'strict')),
    write: (text) => dataOf(text, encoding),
    given: (text) => text,
    pattern: compile,
  };
}

const BYTES_VIEW: View = {
  read: (data) => data,
  write: (text) => text,
  given: (text) => dataOf(text),
  pattern: (source, flags = '') => compile(dataOf(source), `${flags}a`),
};

/** The view of `lineinfile` and `blockinfile`. */
export function lineView(encoding: string, readsNewlines?: (text: string) => string): View {
  return dialect.tasks?.editsBytes ? BYTES_VIEW : textView(encoding, readsNewlines);
}

interface Target extends Attributes {
  readonly path: string;
  readonly backup: boolean;
}

/** A file that is being edited. */
export class EditedFile {
  readonly exists: boolean;
  readonly text: string;
  /** The name of the copy that `save` has made, if any. */
  backup = '';

  constructor(
    private readonly job: Job,
    private readonly target: Target,
    private readonly view: View,
  ) {
    const node = job.disk.at(target.path);
    if (node?.kind === 'directory') fail(`Path ${target.path} is a directory !`, { rc: 256n });
    this.exists = node !== undefined;
    this.text = view.read(node?.data ?? '');
  }

  makeFolder(): void {
    const { disk } = this.job;
    makeFolders(disk, dirname(disk.real(this.target.path, false)));
  }

  /** Without `follow`, a link is replaced by the file. */
  save(text: string, follow = true): void {
    const { job, target } = this;
    const data = this.view.write(text);
    if (target.backup) this.backup = backUp(job, target.path);
    job.disk.write(job.disk.real(target.path, follow), data);
  }

  /** The texts are in it only with the keyword `diff`. */
  contentDiff(after: string): Dict {
    const header = `${this.target.path} (content)`;
    const shown = (text: string): string =>
      !this.job.showsDiff ? '' : this.view === BYTES_VIEW ? textOf(text) : text;
    return Dict.of({
      before: shown(this.text),
      after: shown(after),
      before_header: header,
      after_header: header,
    });
  }

  /** Sets the mode and the owners. `done` says what has changed so far, and is empty if nothing has. */
  finish(done: string): { changed: boolean; msg: string; attributeDiff: Dict } {
    const { job, target } = this;
    const differences = setAttributes(job.disk, job.disk.real(target.path), target);
    const header = `${target.path} (file attributes)`;
    const msg = [done, differences && ATTRIBUTES_CHANGED].filter(Boolean).join(' and ');
    const sides = differences && { before: Dict.of(differences.before), after: Dict.of(differences.after) };
    return {
      changed: msg !== '',
      msg,
      attributeDiff: Dict.of({ ...sides, before_header: header, after_header: header }),
    };
  }
}
