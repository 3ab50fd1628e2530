// The variables that a text defines, each cut out as YAML of its own.
import type { YamlNode } from '../../engine/index.js';
import { variableEntries } from '../classify/yaml-blocks.js';
import { definitionLines } from '../expression-lines.js';
import { isComment, textOf } from '../lines.js';
import type { Line } from '../lines.js';
import { templateTree } from '../parse.js';
import { tagsIn } from '../tags.js';
import { columnAt, lineAt, parseYaml, writtenText } from '../yaml.js';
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
  /** Whether a comment's sentence gives it, as in "if n == 3". That speaks only of its own block. */
  isSupposed?: boolean;
  /** Of a fact that one plain task sets: the same as a variable. */
  asVariable?: Definition;
}

/** `# name => value` and, within a sentence, `name == value` or `name = value`. */
const IN_WORDS =
  /^\s*#\s*([a-z_]\w*)\s*=>\s*(.+)|(?<![\w.(,])([a-z_]\w*) ==? ('[^']*'|"[^"]*"|\[.*\]|\{.*\}|-?\d[\d.]*\b)/gi;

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
    const asYaml = textOf(definitionLines(lines, at));
    const inWords = Array.from(
      line.text.matchAll(IN_WORDS),
      (found) => `${found[1] ?? found[3]}: ${found[2] ?? found[4]}`,
    );
    const found = (asYaml ? [asYaml] : inWords).flatMap((text) => fromYaml(text, line.number, 'comment'));
    const column = /^\s*# ?/.exec(line.text)![0].length;
    const isSupposed = !asYaml && !line.text.includes('=>');
    return found
      .filter(({ node }) => node!.tag !== '!!null')
      .map((each) => ({ ...each, column: each.column + column, isSupposed }));
  });
}

/** Each `{% set %}` and macro that starts a line and parses by itself. */
export function fromStatements(template: string): Definition[] {
  const tags = tagsIn(template).map((tag) => ({
    ...tag,
    word: /\w+/.exec(template.slice(tag.start, tag.end))?.[0],
  }));
  return tags.flatMap(({ start, word }, at): Definition[] => {
    if (columnAt(template, start) > 0 || (word !== 'set' && word !== 'macro')) return [];
    const last = word === 'set' ? tags[at] : tags.find((tag) => tag.start > start && tag.word === 'endmacro');
    const text = template.slice(start, last?.end);
    const [statement] = templateTree(text) ?? [];
    const target = statement?.typename === 'Set' ? statement.target : undefined;
    const names = (target?.typename === 'Unpack' ? target.items.slice(0, 1) : [target]).filter(
      (each) => each?.typename === 'Name',
    );
    return names.map(({ name }) => ({ name, text, line: 0, column: 0, form: 'statement' }));
  });
}
