import { catalogue } from '../../../engine/catalogue.js';
import type { CatalogueEntry } from '../../../engine/catalogue.js';
import type { PluginInfo } from '../../../engine/index.js';
import { describeDialect } from '../../../example/dialects.js';
import { tokenize } from '../../../present/tokens.js';
import type { Editor } from './editor.js';

export interface Suggestion {
  /** What replaces the word before the caret. */
  name: string;
  /** Its collection or its type. */
  note: string;
  signature?: string;
  summary?: string;
}

export interface Suggestions {
  /** What is typed of the word so far. */
  word: string;
  items: Suggestion[];
}

const MOST = 50;
/** No name is longer, and patterns that end at the caret are slow on long text. */
const LOOK_BACK = 200;
const BUILTIN = 'ansible.builtin';
export const VARIABLE_NAMES = "query('ansible.builtin.varnames', '')";

/** What stands before the name of a plugin of each kind: in code, and in a string. */
const IN_CODE: [CatalogueEntry['kind'], RegExp][] = [
  ['filter', /(?:\||\{%[-+]?\s*filter\s)\s*([\w.]*)$/],
  ['test', /\bis\s+(?:not\s+)?([\w.]*)$/],
];
const IN_STRING: typeof IN_CODE = [
  ['lookup', /\b(?:lookup|query|q)\(\s*['"]([\w.]*)$/],
  ['filter', /\bmap\(\s*['"]([\w.]*)$/],
  ['test', /\b(?:select|reject)(?:\(|attr\([^,()]+,)\s*['"]([\w.]*)$/],
];
/** A path such as `users[0].` and the start of a key, or only the start of a variable. */
const PATH = /(?<![\w.\])'"])(?:([a-z_]\w*)((?:\.\w+|\[(?:\d+|'[^']*'|"[^"]*")\])*)\.)?([a-z_]\w*)?$/i;

type Kind = CatalogueEntry['kind'];

function builtIn(editor: Editor, kind: Kind, word: string): Suggestion[] {
  return catalogue
    .filter((entry) => entry.kind === kind && entry.dialects.includes(editor.dialect()))
    .flatMap(({ name, aliases, collection, signature, summary }) =>
      [name, ...aliases]
        .filter((each) => /^\w+$/.test(each))
        .map((each) => {
          const isShort =
            collection === BUILTIN && (!word.includes('.') || !describeDialect(editor.dialect()).isAnsible);
          return { name: isShort ? each : `${collection}.${each}`, note: kind, signature, summary };
        }),
    );
}

function signatureOf({ name, kind, params, options = [] }: PluginInfo): string | undefined {
  const positional = params?.slice(kind === 'lookup' ? 0 : 1) ?? [];
  const names = new Set([
    ...positional,
    ...options.map((option) => option.name).filter((each) => !each.startsWith('_')),
  ]);
  const shown = [...names].map((each) =>
    [each, options.find((option) => option.name === each)?.default ?? []].flat().join('='),
  );
  return params || options.length > 0 ? `${name}(${shown.join(', ')})` : undefined;
}

/** Those that are built in, and those of the page and the example. A collection's answer only to their full names. */
async function plugins(editor: Editor, kind: Kind, word: string): Promise<Suggestion[]> {
  const own = (await editor.describe()).filter((each) => each.kind === kind);
  return [
    ...builtIn(editor, kind, word),
    ...own.map((each) => ({
      name:
        each.collection && (each.options || word.includes('.'))
          ? `${each.collection}.${each.name}`
          : each.name,
      note: kind,
      signature: signatureOf(each),
      summary: each.summary,
    })),
  ];
}

/** The engine is asked, since variables may be JSON, use anchors, or be templates themselves. */
async function names(editor: Editor, expression: string, note: string): Promise<Suggestion[]> {
  const outcome = await editor.probe(expression);
  const value = outcome.result.ok ? outcome.result.value : undefined;
  return (Array.isArray(value) ? value : [])
    .filter((name) => typeof name === 'string' && /^[a-z_]\w*$/i.test(name))
    .map((name) => ({ name, note }));
}

/** What the tasks so far have set, by their looks: half-typed tasks do not run. */
function namesInTasks(text: string): string[] {
  const blocks = [...text.matchAll(/^( *(?:- )?)(?:vars|[\w.]*set_fact):\n( +)(?:.*\n\2)*.*/gm)];
  const set = blocks.flatMap(
    ([block, , indent]) => block.match(new RegExp(`(?<=\\n${indent})\\w+(?=:)`, 'g')) ?? [],
  );
  return [...set, ...(text.match(/(?<=\b(?:register|loop_var|index_var): )\w+/g) ?? []), 'item'];
}

async function variables(editor: Editor, text: string): Promise<Suggestion[]> {
  const locals = [...text.matchAll(/\{%[-+]?\s*(?:set|for|macro)\s+(\w+(?:\s*,\s*\w+)*)/g)]
    .flatMap(([, targets]) => targets.split(','))
    .concat(editor.language() === 'yaml' ? namesInTasks(text) : [])
    .map((name) => ({ name: name.trim(), note: 'variable' }));
  const given = await names(editor, VARIABLE_NAMES, 'variable');
  return [...locals, ...given, ...builtIn(editor, 'function', '')];
}

function keys(editor: Editor, text: string, root: string, path: string): Promise<Suggestion[]> {
  // The variable of a loop has the keys of the first item.
  const loops = [...text.matchAll(new RegExp(String.raw`\bfor\s+${root}\s+in\s+([\w.]+)`, 'g'))];
  const start = loops.length ? `(${loops.at(-1)![1]} | first)` : root;
  return names(editor, `${start}${path}.keys() | list`, 'key');
}

/** Names that start with the word come first, then those with a part that does, then those that hold it. */
function matching(word: string, candidates: Suggestion[]): Suggestions {
  const typed = word.toLowerCase();
  const rank = (each: Suggestion) => {
    const name = each.name.toLowerCase();
    return [
      name === typed,
      name.startsWith(typed),
      name.includes(`.${typed}`),
      name.includes(`_${typed}`),
      typed.length > 2 && name.slice(name.lastIndexOf('.') + 1).includes(typed.replace('base64', 'b64')),
    ].indexOf(true);
  };
  const unique = [...new Map(candidates.map((each) => [each.name, each])).values()];
  const isQualified = ({ name }: Suggestion) => Number(name.includes('.'));
  const items = unique
    .filter((each) => rank(each) >= 0)
    .sort((left, right) => rank(left) - rank(right) || isQualified(left) - isQualified(right));
  return { word, items: items.slice(0, MOST) };
}

/** What could follow `text`, which is all that stands before the caret. Unasked, it waits for a letter or a dot. */
export async function suggest(
  editor: Editor,
  text: string,
  isAsked: boolean,
): Promise<Suggestions | undefined> {
  // A letter more shows whether Jinja starts here, as after `when: `.
  const token = tokenize(/\s$/.test(text) ? `${text}a` : text, editor.language()).at(-1) ?? {
    kind: 'code',
    isJinja: editor.language() === 'expression',
  };
  if (!token.isJinja || (!isAsked && !/[\w.]/.test(text.slice(-1)))) return undefined;
  const recent = text.slice(-LOOK_BACK);
  for (const [kind, pattern] of token.kind === 'string' ? IN_STRING : IN_CODE) {
    const word = pattern.exec(recent)?.[1];
    if (word !== undefined) return matching(word, await plugins(editor, kind, word));
  }
  const path = token.kind === 'string' || token.kind === 'keyword' ? null : PATH.exec(recent);
  if (!path) return undefined;
  const [, root, rest, word = ''] = path;
  return matching(word, await (root ? keys(editor, text, root, rest) : variables(editor, text)));
}

/** The filter, test, lookup or function in whose brackets `text` ends. */
export async function callAt(editor: Editor, text: string): Promise<Suggestion | undefined> {
  const tokens = tokenize(text, editor.language());
  const code = tokens.slice(tokens.findLastIndex(({ isJinja }) => !isJinja) + 1);
  let depth = 0;
  const open = code.findLastIndex(
    ({ kind, text }) => kind === 'code' && (depth += Number(text === ')') - Number(text === '(')) < 0,
  );
  if (open < 0) return undefined;
  const [before, inside] = [code.slice(0, open), code.slice(open + 1)].map((some) =>
    some.map((token) => token.text).join(''),
  );
  const lookup = /\b(?:lookup|query|q)\s*$/.test(before) && /^\s*['"]([\w.]+)['"]/.exec(inside)?.[1];
  const [kind, pattern] = IN_CODE.find(([, each]) => each.test(before)) ?? ['function', /(?<![\w.])(\w+)$/];
  const name = lookup || pattern.exec(before.slice(-LOOK_BACK))?.[1];
  const all = name ? await plugins(editor, lookup ? 'lookup' : kind, name) : [];
  const found = all.find((each) => each.name === name) ?? all.find((each) => each.name.endsWith(`.${name}`));
  return found?.signature ? found : undefined;
}
