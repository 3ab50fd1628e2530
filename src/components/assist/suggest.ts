import { catalogue } from '../../engine/catalogue.js';
import type { CatalogueEntry } from '../../engine/catalogue.js';
import { tokenize } from '../view/tokens.js';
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

function plugins(kind: CatalogueEntry['kind'], word: string): Suggestion[] {
  return catalogue
    .filter((entry) => entry.kind === kind)
    .flatMap(({ name, aliases, collection, signature, summary }) =>
      [name, ...aliases]
        .filter((each) => /^\w+$/.test(each))
        .map((each) => {
          const isShort = collection === BUILTIN && !word.includes('.');
          return { name: isShort ? each : `${collection}.${each}`, note: kind, signature, summary };
        }),
    );
}

/** Those of the example's plugin modules, which only the worker has loaded. */
async function custom(editor: Editor, kind: CatalogueEntry['kind'], word: string): Promise<Suggestion[]> {
  const outcome = await editor.probe('none');
  const all = outcome.plugins ?? [];
  return all
    .filter((each) => each.kind === kind)
    .map(({ name, collection, params, summary }) => ({
      name: collection && word.includes('.') ? `${collection}.${name}` : name,
      note: kind,
      signature: params && `${name}(${params.slice(kind === 'lookup' ? 0 : 1).join(', ')})`,
      summary,
    }));
}

/** The engine is asked, since variables may be JSON, use anchors, or be templates themselves. */
async function names(editor: Editor, expression: string, note: string): Promise<Suggestion[]> {
  const outcome = await editor.probe(expression);
  const value = outcome.result.ok ? outcome.result.value : undefined;
  return (Array.isArray(value) ? value : [])
    .filter((name) => typeof name === 'string' && /^[a-z_]\w*$/i.test(name))
    .map((name) => ({ name, note }));
}

async function variables(editor: Editor, text: string): Promise<Suggestion[]> {
  const locals = [...text.matchAll(/\{%[-+]?\s*(?:set|for|macro)\s+(\w+(?:\s*,\s*\w+)*)/g)]
    .flatMap(([, targets]) => targets.split(','))
    .map((name) => ({ name: name.trim(), note: 'variable' }));
  const given = await names(editor, VARIABLE_NAMES, 'variable');
  return [...locals, ...given, ...plugins('function', '')];
}

function keys(editor: Editor, text: string, root: string, path: string): Promise<Suggestion[]> {
  // The variable of a loop has the keys of the first item.
  const loops = [...text.matchAll(new RegExp(String.raw`\bfor\s+${root}\s+in\s+([\w.]+)`, 'g'))];
  const start = loops.length ? `(${loops.at(-1)![1]} | first)` : root;
  return names(editor, `${start}${path}.keys() | list`, 'key');
}

/** Names that start with the word come first, then those with a part that does. */
function matching(word: string, candidates: Suggestion[]): Suggestions {
  const rank = ({ name }: Suggestion) =>
    [name === word, name.startsWith(word), name.includes(`.${word}`), name.includes(`_${word}`)].indexOf(
      true,
    );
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
  const token = tokenize(text, editor.language()).at(-1) ?? {
    kind: 'code',
    isJinja: editor.language() === 'expression',
  };
  if (!token.isJinja || (!isAsked && !/[\w.]/.test(text.slice(-1)))) return undefined;
  const recent = text.slice(-LOOK_BACK);
  for (const [kind, pattern] of token.kind === 'string' ? IN_STRING : IN_CODE) {
    const word = pattern.exec(recent)?.[1];
    if (word !== undefined)
      return matching(word, [...plugins(kind, word), ...(await custom(editor, kind, word))]);
  }
  const path = token.kind === 'string' || token.kind === 'keyword' ? null : PATH.exec(recent);
  if (!path) return undefined;
  const [, root, rest, word = ''] = path;
  return matching(word, await (root ? keys(editor, text, root, rest) : variables(editor, text)));
}
