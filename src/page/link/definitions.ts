// The variables that a text defines, each cut out as YAML of its own.
import type { YamlNode } from '../../engine/index.js';
import { variableEntries } from '../classify/yaml-blocks.js';
import { definitionLines } from '../expression-lines.js';
import { isComment, textOf } from '../lines.js';
import type { Line } from '../lines.js';
import { allSteps, factsSetBy, loopOf } from '../playbook.js';
import type { Step } from '../playbook.js';
import { columnAt, entriesOf, entryOf, isTemplated, lineAt, parseYaml, writtenText } from '../yaml.js';
import type { Entry } from '../yaml.js';

export interface Definition {
  name: string;
  /** `name: value` in YAML, or for a `statement` its Jinja. */
  text: string;
  node?: YamlNode;
  /** Where it starts in its section's text. */
  line: number;
  column: number;
  /**
   * - `comment`: counts only if its own block uses the name, as it may be mere words
   * - `item`: a key of a list's item, which holds only in its own block
   * - `task`: holds only for the files that its task names
   * - `fact`: its value is known only once its tasks have run
   * - `statement`: a `{% set %}` or a macro
   */
  form?: 'comment' | 'item' | 'task' | 'fact' | 'statement';
}

/** `# name => value` and, within a sentence, `name == value` or `name = value`. */
const IN_WORDS =
  /^\s*#\s*([a-z_]\w*)\s*=>\s*(.+)|(?<![\w.(,])([a-z_]\w*) ==? ('[^']*'|"[^"]*"|\[.*\]|\{.*\}|-?\d[\d.]*\b)/i;
const STATEMENT = /^\{%[-+]?\s*(?:set\s+(\w+)[\w, ]*=[^]*?|macro\s+(\w+)[^]*?endmacro\s*[-+]?)%\}$/gm;

export function fromEntry(entry: Entry, firstLine = 0, form?: Definition['form']): Definition {
  const { key, node, source, start, isInFlow } = entry;
  const written = writtenText(entry);
  // In JSON a value may touch its colon, and a closing bracket may stand in any column.
  const text = isInFlow
    ? written
        .replace(/,\s*$/, '')
        .replace(/^("[^"]*"|'[^']*'|[^:]*)\s*:\s*/, '$1: ')
        .replaceAll('\n', '\n ')
    : written;
  return {
    name: key,
    text,
    node,
    line: firstLine + lineAt(source, start),
    column: columnAt(source, start),
    form,
  };
}

export function fromYaml(text: string, firstLine = 0, form?: Definition['form']): Definition[] {
  return variableEntries(parseYaml(text)).map((entry) => fromEntry(entry, firstLine, form));
}

export function fromComments(lines: readonly Line[]): Definition[] {
  return lines.flatMap((line, at) => {
    if (!isComment(line)) return [];
    const [, name, value, nameInWords, valueInWords] = IN_WORDS.exec(line.text) ?? [];
    const text =
      textOf(definitionLines(lines.slice(at))) ||
      ((name ?? nameInWords) && `${name ?? nameInWords}: ${value ?? valueInWords}`);
    const found = text ? fromYaml(text, line.number, 'comment') : [];
    const column = /^\s*# ?/.exec(line.text)![0].length;
    return found
      .filter(({ node }) => node!.tag !== '!!null')
      .map((each) => ({ ...each, column: each.column + column }));
  });
}

export function fromTasks(steps: readonly Step[]): Definition[] {
  return allSteps(steps).flatMap((step) => {
    const vars = entriesOf(entryOf(step, 'vars')).map((entry) =>
      fromEntry(entry, 0, step.isPlay ? undefined : 'task'),
    );
    const facts = factsSetBy(step).map((name): Definition => {
      const entry = entryOf(step.args, name);
      const isPlain = entry && !isTemplated(entry.node) && !loopOf(step) && !entryOf(step, 'when');
      return isPlain ? fromEntry(entry) : { name, text: '', line: 0, column: 0, form: 'fact' };
    });
    return [...vars, ...facts];
  });
}

export function fromStatements(template: string): Definition[] {
  return [...template.matchAll(STATEMENT)].map(([text, name, macro]) => {
    return { name: name ?? macro, text, line: 0, column: 0, form: 'statement' };
  });
}
