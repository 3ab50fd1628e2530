// Reads one section's text as it now stands: what to evaluate, and what it defines. It must cope with any edit.
import { parsers } from '../../engine/index.js';
import type { ExampleSpec } from '../../example/spec.js';
import { isMarkComment } from '../classify/block.js';
import { headedFile, isTemplateName } from '../classify/file-names.js';
import { isPlay, variableEntries } from '../classify/yaml-blocks.js';
import { KEYED, definitionLines, isCommentedJinja, loneExpression } from '../expression-lines.js';
import { countLines, isCode, isComment, linesOf, textOf, trimmed, uncommented } from '../lines.js';
import type { Line } from '../lines.js';
import { sectionText } from '../sections.js';
import { hasTags } from '../tags.js';
import type { Section } from '../types.js';
import { columnAt, hasBareTag, isTemplated, itemsOf, lineAt, parseYaml, stringsIn } from '../yaml.js';
import type { Entry } from '../yaml.js';
import { fromComments, fromEntry, fromStatements, fromYaml } from './definitions.js';
import type { Definition } from './definitions.js';
import { namesIn } from './usage.js';
import type { Locals, Walk } from './usage.js';

export interface Reading extends Pick<ExampleSpec, 'template' | 'mode'> {
  /** Where the template starts in the section's text. */
  line: number;
  column: number;
  definitions: Definition[];
  /** Of a `value`: its key, and its definition if the template reads it by name. */
  key?: string;
  shown?: Definition;
  /** YAML that does not parse. The engine is given it as variables, and says where the fault is. */
  broken?: { text: string; line: number };
  /** Of tasks: adds what they use, in the order that they run. */
  walk?(walk: Walk, locals: Locals): void;
  /** The patterns of its plays, and the files that they must load. */
  patterns?: string[];
  varsFiles?: string[];
}

/** Adds all that a section evaluates. */
export function addUses(reading: Pick<Reading, 'template' | 'mode' | 'walk'>, walk: Walk): void {
  const { template, mode } = reading;
  if (reading.walk) reading.walk(walk, new Map());
  else if (mode === 'value' || mode === 'template' || hasTags(template)) walk.usage.addTemplate(template);
  else walk.usage.addExpression(template).isCondition = mode === 'condition';
}

const NOTHING: Reading = { template: '', mode: 'template', line: 0, column: 0, definitions: [] };
/** The name by which a value is read, where its own key would not do. */
const SHOWN = 'shown_value';

/** The lines up to the section's result. Only comments and variables come after it. */
function linesToResult({ parts }: Section): Line[] {
  const end = parts.findLastIndex(({ hasResult }) => hasResult) + 1;
  return linesOf(
    parts
      .slice(0, end)
      .map(({ text }) => text)
      .join('\n'),
  );
}

function startingAt(lines: readonly Line[]): Pick<Reading, 'template' | 'line' | 'column'> {
  return { template: textOf(lines), line: lines[0]?.number ?? 0, column: 0 };
}

function readExpression(section: Section): Reading {
  const all = linesToResult(section);
  const definitions = fromComments(linesOf(sectionText(section)));
  let code: Line[] = [];
  for (let at = 0; at < all.length; at++) {
    const isLastKey =
      KEYED.test(all[at].text) && !all.slice(at + 1).some(({ text }) => /^[\w"'{]/.test(text));
    const isBefore = code.length === 0 && !section.mode && !isLastKey;
    const defining = isBefore && isCode(all[at]) ? definitionLines(all, at) : [];
    definitions.push(...fromYaml(textOf(defining), at).filter(({ node }) => node!.tag !== '!!null'));
    if (defining.length > 0) at += defining.length - 1;
    else if (
      code.length > 0 ||
      (isCode(all[at]) && !/^---\s*$/.test(all[at].text) && !isMarkComment(all[at].text))
    )
      code.push(all[at]);
  }
  code = code.slice(0, code.findLastIndex(isCode) + 1);
  let column = 0;
  if (code.length === 0) {
    // The reader may have broken the last line of `# {{ … }}`, which is the expression all the same.
    const start = all.slice(0, -1).findLastIndex((line) => !isCommentedJinja(line)) + 1;
    const commented = hasTags(textOf(all.slice(start))) ? all.slice(start) : [];
    code = commented.map(uncommented);
    column = (commented[0]?.text.length ?? 0) - (code[0]?.text.length ?? 0);
  }
  const lone = code.length > 0 && !section.mode ? loneExpression(code) : undefined;
  const reading = { ...startingAt(code), column, definitions, mode: section.mode ?? 'auto' } as const;
  if (lone?.lineCount !== code.length) return reading;
  return {
    ...reading,
    template: lone.text,
    column: column + lone.column,
    mode: lone.isQuoted ? 'value' : 'auto',
  };
}

function readTemplate(section: Section): Reading {
  const all = linesToResult(section);
  const { stated } = section.parts.findLast(({ hasResult }) => hasResult)!;
  const isLabel = ({ text }: Line) => isMarkComment(text) || isTemplateName(headedFile(text));
  const start = all.findIndex((line) => isCode(line) && !isLabel(line));
  const before = all.slice(0, start < 0 ? undefined : start);
  const body = textOf(all.slice(before.length));
  const definitions = fromComments(before).filter(({ name }) => namesIn(body).has(name));
  // A line that starts with # is text like any other, unless it speaks of the example.
  const aboutEnd = Math.max(
    before.findLastIndex(isLabel) + 1,
    ...definitions.map(({ line, text }) => line + countLines(text)),
  );
  const lines = trimmed(
    all.slice(
      stated ? before.length : aboutEnd,
      stated?.form === 'plain' && isComment(all.at(-1)!) ? -1 : undefined,
    ),
  );
  const reading = startingAt(lines);
  const mode = section.mode ?? (section.file ? 'template' : 'auto');
  return { ...reading, mode, definitions: [...definitions, ...fromStatements(reading.template)] };
}

/** As in `user: "{{ user }}"`, which is a module's argument, or builds on an earlier value. */
export function usesOwnName({ name, node }: Definition): boolean {
  return (
    node !== undefined && stringsIn(node).some(({ text }) => text.includes(name) && namesIn(text).has(name))
  );
}

/** How to show a key's value. A lone string is evaluated itself, so that it may use an earlier value of its own name. */
function showing(entry: Entry, firstLine: number): Omit<Reading, 'definitions'> {
  const { key, node, source } = entry;
  const isQuoted = /["']/.test(source[node.offset]);
  const place = {
    key,
    line: firstLine + lineAt(source, node.offset),
    column: columnAt(source, node.offset) + Number(isQuoted),
  };
  if (parsers.conditionKeys.includes(key)) {
    const conditions = stringsIn(node).map(({ text }) => text);
    return {
      ...place,
      mode: 'condition',
      template: conditions.length > 1 ? `(${conditions.join(') and\n(')})` : (conditions[0] ?? ''),
    };
  }
  if (node.kind === 'str' && node.tag !== '!jinja' && isTemplated(node))
    return { ...place, mode: 'value', template: node.text };
  const shown = fromEntry(entry, firstLine);
  const isOwnName = /^[a-z_]\w*$/i.test(key) && !usesOwnName(shown);
  if (!isOwnName) Object.assign(shown, { name: SHOWN, text: shown.text.replace(/^.*?(?=:(?:\s|$))/, SHOWN) });
  return { ...place, mode: 'value', template: `{{ ${shown.name} }}`, shown };
}

function readVariables(section: Section): Reading {
  const reading = { ...NOTHING, definitions: fromComments(linesOf(sectionText(section))) };
  let line = 0;
  // Data is cut only at its stated results, and may not parse in pieces.
  const parts = section.kind === 'data' ? [{ text: sectionText(section), hasResult: false }] : section.parts;
  for (const { text, hasResult } of parts) {
    const root = parseYaml(text);
    const entries = root && !hasBareTag(root.node) ? variableEntries(root) : [];
    if (
      entries.length === 0 &&
      root?.node.kind !== 'seq' &&
      linesOf(text).some((each) => isCode(each) && !/^(?:---|\.\.\.)/.test(each.text))
    )
      reading.broken ??= { text, line };
    const form = root?.node.kind === 'seq' && !isPlay(itemsOf(root)[0]) ? 'item' : undefined;
    reading.definitions.push(...entries.map((entry) => fromEntry(entry, line, form)));
    if (hasResult && entries.length > 0)
      Object.assign(
        reading,
        showing(entries.findLast(({ node }) => isTemplated(node)) ?? entries.at(-1)!, line),
      );
    line += countLines(text);
  }
  return reading;
}

export type Readers = Partial<Record<Section['kind'], (section: Section) => Reading>>;

const READERS: Readers = {
  expression: readExpression,
  template: readTemplate,
  value: readVariables,
  data: readVariables,
  // Variables that hold `hosts` look like an inventory.
  inventory: (section) => ({ ...NOTHING, definitions: fromYaml(sectionText(section)) }),
};

export function readSection(section: Section, more?: Readers): Reading {
  return (READERS[section.kind] ?? more?.[section.kind])?.(section) ?? NOTHING;
}
