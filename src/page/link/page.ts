// Where on a page to look for a name or a file, and in which order.
import { statesResult } from '../classify/index.js';
import type { Section } from '../types.js';
import type { Definition } from './definitions.js';
import { readSection, sectionText } from './reading.js';
import type { Reading } from './reading.js';

/** A definition, and the section that has it. */
export interface Found {
  definition: Definition;
  section: number;
}

const baseName = (path: string): string => path.split('/').at(-1)!;

function usesName(text: string, name: string): boolean {
  return (
    /^\w+$/.test(name) &&
    new RegExp(String.raw`(?:\{[{%][^}]*|(?:when|var): .*)(?<![\w.'"])${name}\b`).test(text)
  );
}

export class Page {
  private readonly readings: Reading[];
  private readonly definitions = new Map<string, Found[]>();
  private readonly files: number[];

  constructor(readonly sections: readonly Section[]) {
    this.readings = sections.map(readSection);
    this.files = sections.flatMap(({ file }, at) => (file && sections[at - 1]?.file !== file ? [at] : []));
    this.readings.forEach(({ definitions }, section) => {
      for (const definition of definitions) {
        const all = this.definitions.get(definition.name) ?? [];
        this.definitions.set(definition.name, all);
        all.push({ definition, section });
      }
    });
  }

  reading(section: number): Reading {
    return this.readings[section];
  }

  get names(): Iterable<string> {
    return this.definitions.keys();
  }

  /** The text of the file that starts with a section. */
  fileText(first: number): string {
    const { block, file, kind } = this.sections[first];
    const own = this.sections.filter(
      (each, at) => at === first || (file && each.block === block && each.file === file),
    );
    return `${kind === 'template' ? this.readings[first].template : own.map(sectionText).join('\n')}\n`;
  }

  /** How good a definition is for a section: lower is nearer. It is undefined if the section cannot see it. */
  private rank({ definition, section }: Found, user: number): number | undefined {
    const { form, name, text } = definition;
    const [own, other] = [this.sections[user], this.sections[section]];
    const distance = Math.abs(user - section);
    // As in `user: "{{ user }}"`, which is a module's argument, or builds on an earlier value.
    if (form !== 'statement' && usesName(text, name)) return undefined;
    if (form === 'statement' && (section >= user || !/^(?:expression|template)$/.test(own.kind)))
      return undefined;
    if (section === user) return own.kind !== 'tasks' || form === 'comment' ? 0 : undefined;
    const isNamedBy = own.file && other.kind === 'tasks' && sectionText(other).includes(baseName(own.file));
    if (isNamedBy && form !== 'fact' && own.kind === 'template') return 3000 + distance;
    if (form === 'task' || (form === 'fact' && section > user)) return undefined;
    if (other.block === own.block)
      return section < user ? distance : other.kind === 'tasks' ? undefined : 1000 + distance;
    if (form === 'item') return undefined;
    if (other.isFor === 'previous' && other.block === own.block + 1) return 2000;
    // What was made from samples is of no use under another heading, where the name is only a placeholder again.
    if (
      form === 'fact' &&
      other.isLacking &&
      !/^\s*-? *hosts:/m.test(sectionText(other)) &&
      other.heading !== own.heading
    )
      return undefined;
    if (section > user || (form === 'comment' && !this.blockUses(other.block, name))) return undefined;
    return 1e6 + distance;
  }

  private blockUses(block: number, name: string): boolean {
    return this.sections.some((each) => each.block === block && usesName(sectionText(each), name));
  }

  /** The definition that a section gets for a name. Of several in one place, the last counts. */
  definitionOf(name: string, user: number): Found | undefined {
    let best: [Found, number] | undefined;
    for (const found of this.definitions.get(name) ?? []) {
      const rank = this.rank(found, user);
      if (rank !== undefined && (!best || rank <= best[1])) best = [found, rank];
    }
    return best?.[0];
  }

  /** The files whose names pass a test: those of a section's own block, then earlier ones, then later ones. */
  filesFor(user: number, test: (name: string) => boolean): number[] {
    const { block, file } = this.sections[user];
    const rank = (at: number) => (this.sections[at].block === block ? 0 : at < user ? user - at : 1e6 + at);
    return this.files
      .filter(
        (at) =>
          test(this.sections[at].file!) &&
          !(this.sections[at].file === file && this.sections[at].block === block),
      )
      .sort((left, right) => rank(left) - rank(right));
  }

  /** The file that a path names. Prose often gives only the last part of a path, and so does a task. */
  fileNamed(path: string, user: number): number | undefined {
    const endsWith = (long: string, short: string) => long === short || long.endsWith(`/${short}`);
    const wanted = path.replace(/^\.\//, '');
    return this.filesFor(user, (name) => endsWith(name, wanted) || endsWith(wanted, name))[0];
  }

  /** The sections that have one set of samples: the expressions and values of a block, as far as they state no result. */
  sampledWith(user: number): number[] {
    const own = this.sections[user];
    const shares = (each: Section) =>
      each.block === own.block && /^(?:expression|value)$/.test(each.kind) && !statesResult(each);
    return shares(own) ? this.sections.flatMap((each, at) => (shares(each) ? [at] : [])) : [user];
  }

  /** The section whose samples one uses. */
  samplesOwner(user: number): number | undefined {
    return this.sampledWith(user).find((at) => this.sections[at].samples);
  }

  /** The sections of a kind that come before one, nearest first. */
  before(user: number, kind: Section['kind']): number[] {
    return this.sections.flatMap((each, at) => (at < user && each.kind === kind ? [at] : [])).reverse();
  }
}
