import { reserveString, step } from '../../core/budget.js';
import { failWith } from '../../core/errors.js';
import { repr } from '../ops/repr.js';
import { replaceEach, strip } from '../types/str.js';

export interface ConfigOptions {
  delimiters?: readonly string[];
  allowNoValue?: boolean;
  /** Otherwise the names of options are put in lower case. */
  keepCase?: boolean;
  /** Whether `%(name)s` stands for another option. */
  interpolate?: boolean;
}

/** An option that has no delimiter has the value None. */
type Section = Map<string, string | null>;

export const DEFAULT_SECTION = 'DEFAULT';
const DEEPEST_INTERPOLATION = 10;

/** The reading half of Python's `configparser.ConfigParser`. */
export class Config {
  readonly defaults: Section = new Map();
  readonly sections = new Map<string, Section>();

  constructor(
    text: string,
    private readonly options: ConfigOptions,
  ) {
    let section: Section | undefined;
    let name = '';
    let indent = 0;
    text.split('\n').forEach((written, at) => {
      step();
      const refuse = (problem: string): never =>
        failWith('unreadable-text', `line ${at + 1} of the INI text ${problem}: ${repr(strip(written))}`);
      const line = strip(written);
      const held = section?.get(name);
      if (line[0] === '#' || line[0] === ';') return;
      if (held !== undefined && (!line || written.indexOf(line) > indent)) {
        if (held !== null) section?.set(name, `${held}\n${line}`);
        else if (line) refuse('continues an option that has no value');
      } else if (line) {
        indent = written.indexOf(line);
        const header = /^\[(.+)\]/s.exec(line)?.[1];
        if (header !== undefined) {
          if (this.sections.has(header)) refuse('repeats a section');
          section = header === DEFAULT_SECTION ? this.defaults : new Map();
          if (section !== this.defaults) this.sections.set(header, section);
          name = '';
          return;
        }
        const [key, value] = this.split(line);
        if (!section) return refuse('comes before any [section]');
        if (!key || (value === null && !options.allowNoValue)) refuse('is not a name with a value');
        name = this.fold(key);
        if (section.has(name)) refuse('repeats an option');
        section.set(name, value);
      }
    });
  }

  private fold(name: string): string {
    return this.options.keepCase ? name : name.toLowerCase();
  }

  private split(line: string): [name: string, value: string | null] {
    const { delimiters = ['=', ':'] } = this.options;
    step(delimiters.length);
    const at = delimiters.reduce(
      (least, each) => (line.includes(each) ? Math.min(least, line.indexOf(each)) : least),
      Infinity,
    );
    const delimiter = delimiters.find((each) => line.indexOf(each) === at);
    return delimiter === undefined
      ? [line, null]
      : [strip(line.slice(0, at)), strip(line.slice(at + delimiter.length))];
  }

  private raw(section: Section, name: string): string | null | undefined {
    const value = (section.has(name) ? section : this.defaults).get(name);
    return value && strip(value, null, 'right');
  }

  private expand(section: Section, text: string, depth = 1): string {
    if (depth > DEEPEST_INTERPOLATION)
      failWith('unreadable-text', `${repr(text)} refers to other options too deeply, or to itself`);
    let length = text.length;
    return replaceEach(text, /%(?:%|\(([^)]+)\)s)?/g, (whole, name?: string) => {
      step();
      const hint = 'Write a percent sign as %%, or set interpolation=false.';
      if (!name)
        return whole === '%%'
          ? '%'
          : failWith('unreadable-text', `'%' must be followed by '%' or '(name)s' in ${repr(text)}`, hint);
      const other =
        this.raw(section, this.fold(name)) ??
        failWith('unreadable-text', `${repr(text)} refers to an option that has no value`, hint);
      const expanded = other.includes('%') ? this.expand(section, other, depth + 1) : other;
      reserveString((length += expanded.length));
      return expanded;
    });
  }

  /** An option of a section or of the defaults; undefined if there is none. */
  get(section: Section, name: string): string | null | undefined {
    const value = this.raw(section, this.fold(name));
    return value && this.options.interpolate ? this.expand(section, value) : value;
  }

  /** The options of a section, after the defaults. */
  items(section: Section): [string, string | null][] {
    step(this.defaults.size + section.size);
    const names = new Set([...this.defaults.keys(), ...section.keys()]);
    return Array.from(names, (name) => [
      name,
      this.get(section, name) ?? (this.options.interpolate ? '' : null),
    ]);
  }
}
