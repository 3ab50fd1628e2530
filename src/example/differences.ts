// Whether two results are one answer, and if not, why.
import type { Dialect, Failure, Result, Success, TaskOutput } from '../engine/index.js';

const GENERAL =
  'Templating was rewritten in ansible-core 2.19, and this is one of the places where the answer changed.';
const REASONS = {
  number:
    'Before 2.19, Ansible turns a number that a template works out into text; since then it stays a number.',
  printed: 'Before 2.19, Ansible prints this value as text; since then it keeps its type.',
  readBack:
    'Before 2.19, text that looks like a list, a dict or a boolean becomes one; since then it stays text.',
  tuple: 'Since 2.19, a tuple becomes a list in a result.',
  none: 'Before 2.19, a template that gives none, or nothing at all, gives empty text; since then it gives none.',
  newline: 'Before 2.19, a line end after a lone value, or after nothing, is kept; since then it is dropped.',
  condition: 'Since 2.19, a condition must give a boolean; before, any value counted as true or false.',
  nested: 'Since 2.19, a condition cannot have {{ }} inside it; before, that was filled in first.',
  storable:
    'Since 2.19, a result can hold only plain data, so a lone range, a time span or an if without else is an error.',
  strict: 'Since 2.19, any test or filter that is given an undefined value fails; before, some let it pass.',
  lazy: 'Before 2.19, an undefined value fails at once, or makes the whole variable that holds it undefined; since then only using it fails.',
  name: 'Before 2.19, this filter or test does not exist under this name, even in a branch that is never taken.',
  argument: 'This call has an argument that only 2.19 and later accept.',
  types: 'Before 2.19, a value here has another type: above all, a number that a template works out is text.',
  views: 'Before 2.19, keys(), values() and items() give views of a dict; since then they give lists.',
  undefinedShown:
    'Since 2.19, debug says what is undefined, where before it printed VARIABLE IS NOT DEFINED!.',
};
/** Keys of a task's result that only keep its books, and that differ between releases. */
const BOOKKEEPING =
  /^(exception|failed|skipped|skip_reason|ansible_loop(_var)?|ansible_index_var|\w+_when_\w+)$/;

/** What each line under a task's banner says, without what differs only in how a release prints. */
function messagesOf({ text, status, facts, files }: TaskOutput): unknown {
  const results = Array.from(text.matchAll(/ => (\{\n[^]*?\n\}|\{".*\})$/gm), ([, json]) => {
    try {
      return JSON.parse(
        json.replace(/(?<=^\s*(?:".*": )?)-?\d+\.0(?=,?$)/gm, '{"float": $&}'),
        withoutBookkeeping,
      );
    } catch {
      return json;
    }
  });
  const said = results.map((result) => (result?.msg === undefined ? result : result.msg));
  return {
    status,
    facts,
    files,
    said: status === 'failed' ? said.length : said,
    lines: text.match(/^\w+(?=: \[)/gm),
  };
}

function withoutBookkeeping(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const isResult = 'changed' in value || 'ansible_loop_var' in value;
  const hidden = (key: string): boolean => BOOKKEEPING.test(key);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !(isResult && hidden(key)))
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}

const taskSummary = (task: TaskOutput): string => JSON.stringify(messagesOf(task));

/** Markup is text too. */
const plainRepr = ({ type, repr, text }: Success): string =>
  type === 'Markup' || type === 'str'
    ? JSON.stringify(text)
    : repr.replace(/\bMarkup\(('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\)/g, '$1');

/** The same type and value; for tasks the same messages and statuses; or two errors of one kind. */
export function isSameAnswer(first: Result, second: Result): boolean {
  if (!first.ok || !second.ok) return !first.ok && !second.ok && first.error.kind === second.error.kind;
  if (first.tasks && second.tasks)
    return String(first.tasks.map(taskSummary)) === String(second.tasks.map(taskSummary));
  return plainRepr(first) === plainRepr(second);
}

function whyNewerFails({ error, mode }: Failure, template: string): string {
  if (error.code === 'invalid-condition')
    return /\{\{/.test(mode === 'condition' ? template : '') ? REASONS.nested : REASONS.condition;
  if (error.code === 'not-storable') return REASONS.storable;
  if (error.kind === 'undefined') return REASONS.strict;
  const line = error.source === 'template' ? template.split('\n')[error.line - 1] : '';
  const isCondition = mode === 'condition' || (mode === 'tasks' && /\b(when|that|until):/.test(line));
  return error.kind === 'syntax' && isCondition && /\{\{/.test(line) ? REASONS.nested : GENERAL;
}

function whyOlderFails({ error }: Failure, template: string): string {
  if (error.kind === 'undefined') return REASONS.lazy;
  if (/^unknown-(filter|test)$/.test(error.code)) return REASONS.name;
  if (error.code === 'bad-arguments') return REASONS.argument;
  const hasView = /\.(keys|values|items)\(\)(?! *\| *list)/.test(template);
  if (hasView && /^(type-error|not-serializable)$/.test(error.code)) return REASONS.views;
  return error.code === 'type-error' ? REASONS.types : GENERAL;
}

/** From the first place where two plain values differ. */
function whyValuesDiffer(newer: unknown, older: unknown): string | undefined {
  if (typeof older === 'string' && typeof newer !== 'string') {
    if (newer === null) return REASONS.none;
    if (older.startsWith('(') && Array.isArray(newer)) return REASONS.tuple;
    return typeof newer === 'number' || typeof newer === 'bigint' ? REASONS.number : REASONS.printed;
  }
  if (typeof newer === 'string' && typeof older === 'string') {
    if (newer === older) return undefined;
    if (older === 'VARIABLE IS NOT DEFINED!') return REASONS.undefinedShown;
    if (newer.trimEnd() === older.trimEnd()) return REASONS.newline;
    const withoutBrackets = (text: string): string => text.replace(/,?\)|[[\](]/g, '');
    return withoutBrackets(newer) === withoutBrackets(older) ? REASONS.tuple : undefined;
  }
  if (typeof newer === 'string') return older === null ? undefined : REASONS.readBack;
  if (typeof newer !== 'object' || typeof older !== 'object' || !newer || !older) return undefined;
  return Object.entries(newer)
    .map(
      ([key, part]) =>
        Object.hasOwn(older, key) && whyValuesDiffer(part, (older as Record<string, unknown>)[key]),
    )
    .find(Boolean) as string | undefined;
}

/** One sentence. The newer dialect comes first. */
export function explainDifference(
  [newer, older]: [Result, Result],
  dialects: [Dialect, Dialect],
  template: string,
): string {
  if (dialects.includes('jinja2'))
    return 'Ansible adds its own filters to Jinja, is strict about what is undefined, and treats line ends differently.';
  if (!newer.ok) return older.ok ? whyNewerFails(newer, template) : GENERAL;
  if (!older.ok) return whyOlderFails(older, template);
  if (newer.tasks && older.tasks)
    return whyValuesDiffer(newer.tasks.map(messagesOf), older.tasks.map(messagesOf)) ?? GENERAL;
  return whyValuesDiffer(newer.value, older.value) ?? whyValuesDiffer(newer.repr, older.repr) ?? GENERAL;
}
