import { failWith, isAnsibleError } from './core/errors.js';
import { OnDemand } from './core/on-demand.js';
import type { Source } from './core/source.js';
import { dialect } from './runtime/dialect.js';
import type { CompileContext, Program } from './runtime/session.js';
import { isTemplate } from './syntax/options.js';
import { parseTemplate } from './syntax/parse.js';
import { looksLikeTasks } from './tasks/detect.js';
import type { Mode } from './types.js';

export const MODES: readonly string[] = ['auto', 'template', 'value', 'expression', 'condition', 'tasks'];
const KEYWORDS = ['and', 'or', 'not', 'in', 'is', 'if', 'else'];

/** After any comments, a list whose first item has a key. */
const MAY_BE_TASKS = /^(?:[ \t]*(?:#.*|---)?\r?\n)* *- *\{? *[a-z_][\w.]*:/;

const slips = new OnDemand(() => import('./tasks/slips.js'));

/** A text with the mode that it is in. */
export interface Reading {
  readonly source: Source;
  readonly mode: Mode;
  /** Set if the text is not compiled as its mode would have it. */
  readonly compile?: (compiling: CompileContext) => Program;
}

/** A sentence, or two words side by side before any sign of code. No expression starts so, however much is typed. */
function isProse(text: string): boolean {
  const [start] = text.slice(0, 200).split(/[|([{"=~]|\B'/);
  const words = start.trim().split(/\s+/);
  if (words.length < 2) return false;
  const isPlain = (word = 'is'): boolean =>
    /^[\p{L}\d][^]*(?<![,:+*/%<>-])$/u.test(word) && !KEYWORDS.includes(word);
  return (
    /^\s*\p{Lu}\p{Ll}*,? .*\p{L}[.!?]\s*$/su.test(start) ||
    words.some(
      (word, at) =>
        isPlain(word) &&
        /^[\p{L}\d]/u.test(words[at + 1] ?? '') &&
        // The second may be a keyword that is being typed, and a test may take an argument without brackets.
        !KEYWORDS.some((keyword) =>
          at + 2 < words.length ? keyword === words[at + 1] : keyword.startsWith(words[at + 1]),
        ) &&
        !/\bis( not)?$/.test(words.slice(0, at).join(' ')),
    )
  );
}

/** A template that is one lone `{{ }}`, with nothing but white space around it. */
function readLone(source: Source): Reading | undefined {
  const { lone } = dialect;
  const text = source.text.trim();
  if (!lone || !text.startsWith('{{') || !text.endsWith('}}')) return undefined;
  const { mode } = lone;
  try {
    const parsed = parseTemplate(source);
    const [only, ...others] = parsed.tree.filter((node) => node.typename !== 'Text' || node.text.trim());
    if (only.typename !== 'Print' || others.length > 0) return undefined;
    return { source, mode, compile: (compiling) => lone.compile({ ...parsed, tree: only.value }, compiling) };
  } catch (error) {
    if (!isAnsibleError(error)) throw error;
    if (text.includes('{{', 2)) return undefined;
    return { source, mode, compile: (compiling) => dialect.compile(source, 'template', compiling) };
  }
}

/** Settles the mode, even of a text that has an error. */
export function readMode(source: Source, mode: Mode | 'auto'): Reading {
  if (!MODES.includes(mode))
    failWith('unknown-mode', `There is no mode '${mode}'.`, `The modes are ${MODES.join(', ')}.`);
  if (mode !== 'auto') return { source, mode };
  const { text } = source;
  const isNearlyTasks = (): boolean => MAY_BE_TASKS.test(text) && slips.get().isNearlyTasks(text);
  if (dialect.tasks && (looksLikeTasks(text) || isNearlyTasks())) return { source, mode: 'tasks' };
  if (isTemplate(text)) return readLone(source) ?? { source, mode: 'template' };
  if (!text.trim() || isProse(text)) return { source, mode: 'template' };
  return { source: { ...source, text: text.replace(/^\ufeff/, ' ') }, mode: 'expression' };
}
