// Blocks of YAML: variables that hold templates, tasks and playbooks.
import { indentOf, isBlank, isCode, join, joinVars, outdent, yamlText } from './lines.js';
import type { Line } from './lines.js';
import type { Passage } from './stated.js';
import type { BlockExample, Stated } from './types.js';

const KEY = /^([\w.-]+):(?:\s|$)/;
const LIST = '-';
const TEMPLATED = /\{[{%]|!jinja\s/;
/** Tasks can show Jinja at work without any braces. */
const EVALUATING_KEY = /^[\s-]*(?:when|(?:ansible\.builtin\.)?(?:debug|assert|set_fact)):/m;

/** A key at the top level, or a list there, with the comments before it and the lines beneath it. */
interface Entry {
  key: string;
  lines: Line[];
  stated?: Stated;
}

const codeOf = (entry: Entry): Line[] => entry.lines.filter(isCode);
const linesOf = (entries: readonly Entry[]): Line[] => entries.flatMap(({ lines }) => lines);
const isTemplated = (entry: Entry): boolean => TEMPLATED.test(join(codeOf(entry)));
const bodyOf = (entry: Entry): Line[] =>
  outdent(
    entry.lines
      .slice(entry.lines.findIndex(isCode) + 1)
      .filter((line) => isCode(line) || isBlank(line) || indentOf(line) > 0),
  );

/** Whether a tag stands where YAML would not take it for a string. Then the block is a template that makes YAML. */
function hasBareTag(lines: readonly Line[]): boolean {
  let scalarIndent = Infinity;
  return lines.filter(isCode).some((line) => {
    if (indentOf(line) > scalarIndent) return false;
    const opensScalar = /(?:^|\s)[|>][-+\d]*\s*(?:#.*)?$|:\s+(?:"[^"]*|'[^']*)$/.test(line.text);
    scalarIndent = opensScalar ? indentOf(line) : Infinity;
    return /^[\s-]*(?:[\w.-]+:\s+)?\{[{%]/.test(line.text);
  });
}

function entriesOf(passages: readonly Passage[]): Entry[] | undefined {
  const entries: Entry[] = [];
  let waiting: Line[] = [];
  for (const { lines, stated } of passages) {
    for (const line of lines.filter(({ text }) => !/^(?:---|\.\.\.)\s*$/.test(text))) {
      waiting.push(line);
      if (!isCode(line)) continue;
      const last = entries.at(-1);
      const key = KEY.exec(line.text)?.[1];
      const isItem = /^-(?:\s|$)/.test(line.text);
      const followsVars = last?.key === 'vars' && codeOf(last).length > 1;
      if (key || (isItem && (!last || followsVars))) entries.push({ key: key ?? LIST, lines: [] });
      else if (!last || !(isItem || /^[\s\]}]/.test(line.text))) return undefined;
      else if (last.stated) {
        // It was about something inside the entry, so it stays there as a comment.
        const comment = {
          number: last.stated.line,
          text: `# => ${last.stated.text.replaceAll('\n', '\n#    ')}`,
        };
        last.lines.push(comment);
        last.stated = undefined;
      }
      entries.at(-1)!.lines.push(...waiting);
      waiting = [];
    }
    if (stated && entries.length > 0) entries.at(-1)!.stated ??= stated;
  }
  entries.at(-1)?.lines.push(...waiting);
  return entries.length > 0 ? entries : undefined;
}

function taskExample(tasks: Entry, others: readonly Entry[], givenVars: string): BlockExample[] {
  const template = yamlText(tasks.key === LIST ? tasks.lines : bodyOf(tasks));
  if (!TEMPLATED.test(template) && !EVALUATING_KEY.test(template)) return [];
  const own = others.map((entry) => yamlText(entry.key === 'vars' ? bodyOf(entry) : entry.lines));
  const mode = tasks.key === LIST ? 'auto' : 'tasks';
  return [
    {
      template,
      vars: joinVars(givenVars, ...own),
      mode,
      line: codeOf(tasks)[0].number,
      stated: tasks.stated,
    },
  ];
}

function reference(key: string): string {
  return /^(?!(?:not|true|false|none)$)[a-z_]\w*$/i.test(key) ? key : `lookup('vars', '${key}')`;
}

function showing(shown: readonly Entry[], vars: string): BlockExample {
  const [{ key, stated }] = shown;
  const pairs = shown.map((entry) => `'${entry.key}': ${reference(entry.key)}`);
  const template = `{{ ${shown.length > 1 ? `{${pairs.join(', ')}}` : reference(key)} }}`;
  return { template, vars, mode: 'auto', line: codeOf(shown[0])[0].number, stated };
}

/** A value with a stated result is an example of its own, and the others are shown together. */
function valueExamples(entries: readonly Entry[], givenVars: string): BlockExample[] {
  // As in `user: "{{ user }}"`: these are a module's arguments, and as variables they would never end.
  const namesItself = ({ key, lines }: Entry) =>
    new RegExp(`\\{\\{\\s*${key}\\b`).test(join(lines.filter(isCode)));
  if (entries.some(namesItself)) return [];
  // A block may give one name several times, to show several ways.
  const runs: Entry[][] = [[]];
  for (const entry of entries) {
    if (runs.at(-1)!.some(({ key }) => key === entry.key)) runs.push([]);
    runs.at(-1)!.push(entry);
  }
  const known = new Map<string, Entry>();
  return runs.flatMap((run) => {
    for (const entry of run) known.set(entry.key, entry);
    const vars = joinVars(givenVars, yamlText(linesOf([...known.values()])));
    const shown = run.filter(isTemplated);
    const groups = [
      ...shown.filter(({ stated }) => stated).map((entry) => [entry]),
      shown.filter(({ stated }) => !stated),
    ];
    return groups
      .filter((group) => group.length > 0)
      .map((group) => showing(group, vars))
      .sort((a, b) => a.line - b.line);
  });
}

/** The examples in a block of YAML. Gives undefined if it is not YAML. */
export function yamlExamples(passages: readonly Passage[], givenVars: string): BlockExample[] | undefined {
  const entries = entriesOf(passages);
  if (!entries || hasBareTag(linesOf(entries))) return undefined;
  const tasks = entries.find(({ key }) => key === LIST || key === 'tasks');
  if (tasks)
    return taskExample(
      tasks,
      entries.filter((entry) => entry !== tasks),
      givenVars,
    );
  if (entries.length > 1 || entries[0].key !== 'vars') return valueExamples(entries, givenVars);
  const body = new Map(
    outdent(passages.flatMap(({ lines }) => lines).filter((line) => indentOf(line) > 0)).map((line) => [
      line.number,
      line,
    ]),
  );
  const inner = passages.map(({ lines, stated }) => ({
    stated,
    lines: lines.flatMap(({ number }) => body.get(number) ?? []),
  }));
  return yamlExamples(inner, givenVars);
}
