import { step } from '../../../core/budget.js';
import { toStr } from '../../../python/ops/repr.js';
import type { Dict } from '../../../python/types/dict.js';
import { strip } from '../../../python/types/str.js';
import type { Value } from '../../../python/types/value.js';
import { FILE_OPTIONS, pathInfo } from '../attributes.js';
import { EditedFile, textView } from '../editing.js';
import { OFF, ON, PRESENCE, TEXT, fail, module, pathOption } from '../module.js';
import type { Values } from '../module.js';
import { linesOf, withUnixNewlines } from '../text.js';

const LIST = { type: 'list', elements: 'str' } as const;

const options = {
  ...FILE_OPTIONS,
  path: pathOption('ini_file'),
  section: TEXT,
  section_has_values: {
    type: 'list',
    elements: 'dict',
    options: { option: { required: true }, value: TEXT, values: LIST },
    mutuallyExclusive: [['value', 'values']],
  },
  option: TEXT,
  value: TEXT,
  values: LIST,
  backup: OFF,
  state: PRESENCE,
  exclusive: ON,
  no_extra_spaces: OFF,
  ignore_spaces: OFF,
  allow_no_value: OFF,
  modify_inactive_option: ON,
  create: ON,
  follow: OFF,
} as const;

type Args = Values<typeof options>;

/** An option with the values that it should have. */
interface Setting {
  readonly option: string;
  readonly values: readonly string[];
}

/** A line that sets an option, or would if it were no comment. */
interface Assignment {
  readonly isActive: boolean;
  readonly hasSign: boolean;
  readonly value: string;
}

function valuesOf(value: Value, values: Value): string[] {
  return [...new Set([value ?? values ?? []].flat().map(toStr))];
}

function readAssignment(line: string, option: string): Assignment | undefined {
  const [start, comment] = /^[ \t]*([#;]?)[ \t]*/.exec(line) as RegExpExecArray;
  // An option's own name may start with what looks like a comment.
  const at = [start.length, start.indexOf(comment)].find((each) => line.startsWith(option, each));
  const rest =
    at === undefined ? null : /^[ \t]*(?:(=)[ \t]*([^\n]*))?\n$/.exec(line.slice(at + option.length));
  if (!rest) return undefined;
  return { isActive: !comment || at !== start.length, hasSign: Boolean(rest[1]), value: rest[2] ?? '' };
}

/** The lines of the first section that has the name and the settings, from its header up to the next. */
function findSection(
  lines: readonly string[],
  name: string | null,
  needs: readonly Setting[],
): [number, number] | undefined {
  const isNamed = (line: string): boolean =>
    line.startsWith('[') &&
    strip(line.slice(1), null, 'left').startsWith(name ?? '') &&
    /^\s*\]/.test(strip(line.slice(1), null, 'left').slice(name?.length));
  const meets = (part: readonly string[], { option, values }: Setting): boolean =>
    part.some((line) => {
      const found = readAssignment(line, option);
      return found && (values.length === 0 || values.includes(found.value));
    });
  const headers = lines.flatMap((line, at) => (line.startsWith('[') ? [at] : []));
  const spans = [0, ...headers].map((start, at): [number, number] => [start, headers[at] ?? lines.length]);
  step(lines.length * needs.length);
  return (name === null ? spans.slice(0, 1) : spans.slice(1).filter(([start]) => isNamed(lines[start]))).find(
    (span) => needs.every((setting) => meets(lines.slice(...span), setting)),
  );
}

/** One section's lines as they are edited. A line that is dropped becomes empty. */
class Section {
  /** What was last done to it. */
  done = '';

  constructor(
    readonly lines: string[],
    private readonly args: Args,
  ) {}

  private assignments(option: string, withInactive: boolean): (Assignment & { at: number })[] {
    return this.lines.flatMap((line, at) => {
      const found = readAssignment(line, option);
      return found && (found.isActive || withInactive) ? [{ ...found, at }] : [];
    });
  }

  private set(at: number, line: string, option: string): void {
    const [old, now] = [this.lines[at], line].map((each) => readAssignment(each, option));
    const isAlike = this.args.ignore_spaces && old?.isActive && old.value === now?.value;
    if (isAlike || this.lines[at] === line) return;
    this.lines[at] = line;
    this.done = 'option changed';
  }

  ensure({ option, values }: Setting): void {
    const { allow_no_value, exclusive, modify_inactive_option } = this.args;
    const missing = new Set(values);
    const found = this.assignments(option, modify_inactive_option);
    let hasBareName = false;
    const others = found.filter(({ at, value }) => {
      const isWanted = missing.delete(value);
      if (!isWanted && (missing.size > 0 || !allow_no_value || hasBareName)) return true;
      const isBare = allow_no_value && (!isWanted || !value);
      this.set(at, lineFor(option, isBare ? null : value, this.args), option);
      hasBareName ||= isBare;
      return false;
    });
    // A comment without a sign is prose that happens to be the option's name.
    if (exclusive && !allow_no_value)
      for (const { at } of others.filter(({ isActive, hasSign }) => isActive || hasSign)) {
        const [value] = missing;
        this.set(at, missing.delete(value) ? lineFor(option, value, this.args) : '', option);
      }
    const added = missing.size > 0 ? [...missing] : allow_no_value && !hasBareName ? [null] : [];
    if (added.length === 0) return;
    const last = this.lines.findLastIndex((line) => !/^[ \t]*([#;]|\n|$)/.test(line));
    this.lines.splice(last + 1, 0, added.map((value) => lineFor(option, value, this.args)).join(''));
    this.done = 'option added';
  }

  drop({ option, values }: Setting): void {
    for (const { at, value } of this.assignments(option, false))
      if (this.args.exclusive || values.includes(value)) this.set(at, '', option);
  }
}

function lineFor(option: string, value: string | null, { no_extra_spaces }: Args): string {
  return value === null ? `${option}\n` : `${option}${no_extra_spaces ? '=' : ' = '}${value}\n`;
}

function newSection(wanted: Setting, needs: readonly Setting[], args: Args): string {
  const linesFor = ({ option, values }: Setting): string[] =>
    (values.length > 0 ? values : args.allow_no_value ? [null] : []).map((value) =>
      lineFor(option, value, args),
    );
  const settings = [
    ...needs.filter(({ option }) => option !== wanted.option),
    ...(wanted.option ? [wanted] : []),
  ];
  return `[${args.section}]\n${settings.flatMap(linesFor).join('')}`;
}

/** The new text, and what was done. */
function edit(text: string, wanted: Setting, args: Args): [string, string] {
  const lines = linesOf(text.endsWith('\n') ? text : `${text}\n`);
  const needs = ((args.section_has_values ?? []) as Dict[]).map((each) => ({
    option: toStr(each.require('option')),
    values: valuesOf(each.require('value'), each.require('values')),
  }));
  const isPresent = args.state === 'present';
  const span = args.section ? findSection(lines, strip(args.section), needs) : findSection(lines, null, []);
  if (!span) {
    if (!isPresent) return [lines.join(''), ''];
    const done = wanted.option ? 'section and option added' : 'only section added';
    return [lines.join('') + newSection(wanted, needs, args), done];
  }
  const section = new Section(lines.slice(...span), args);
  const around = (middle: string): string =>
    lines.slice(0, span[0]).join('') + middle + lines.slice(span[1]).join('');
  if (!wanted.option && isPresent && args.exclusive && !args.allow_no_value) fail('A value needs an option.');
  if (!wanted.option) return isPresent ? [lines.join(''), ''] : [around(''), 'section removed'];
  if (isPresent) section.ensure(wanted);
  else section.drop(wanted);
  return [around(section.lines.join('')), section.done];
}

export default module({
  options,
  mutuallyExclusive: [['value', 'values']],
  run(args, job) {
    const { path } = args;
    const wanted = { option: args.option ?? '', values: valuesOf(args.value, args.values) };
    if (args.state === 'present' && !args.allow_no_value && wanted.values.length === 0)
      fail("Parameter 'value(s)' must be defined if state=present and allow_no_value=False.");
    const view = textView('utf-8', (text) => withUnixNewlines(text).replace(/^\ufeff/, ''));
    const file = new EditedFile(job, args, view);
    if (!file.exists) {
      if (!args.create) fail(`Destination ${path} does not exist!`, { rc: 257n });
      file.makeFolder();
    }
    const [text, done] = edit(file.text, wanted, args);
    const isEdited = done !== '' || /[^\n]$/.test(file.text);
    if (isEdited) file.save(text, args.follow);
    const { changed } = file.finish('');
    return {
      changed: changed || isEdited,
      msg: done || 'OK',
      diff: file.contentDiff(text),
      path,
      ...(file.backup && { backup_file: file.backup }),
      ...pathInfo(job.disk, path),
    };
  },
});
