// Whether two dialects have given one answer. How a release words an error, or lays out a result, is no difference.
import type { Result, ResultError, Success, TaskOutcome, TaskOutput } from '../engine/index.js';

/** Keys of a task's result that only keep its books, and that differ between releases. */
const BOOKKEEPING =
  /^(exception|failed|skipped|skip_reason|ansible_loop(_var)?|ansible_index_var|\w+_when_\w+)$/;

/** The error that ended a run, and those of the tasks that it went on after. */
function faultsOf(result: Result): ResultError[] {
  const outcomes = result.tasks?.flatMap((task) => task.outcomes) ?? [];
  return [...(result.ok ? [] : [result.error]), ...outcomes.flatMap(({ error }) => error ?? [])];
}

/** The first error that a run has had and the other has not. */
export function faultOnlyIn(result: Result, other: Result): ResultError | undefined {
  const keyOf = ({ kind, source, line }: ResultError): string => `${kind} ${line} ${source}`;
  const shared = new Set(faultsOf(other).map(keyOf));
  return faultsOf(result).find((fault) => !shared.has(keyOf(fault)));
}

function withoutBookkeeping(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBookkeeping);
  if (typeof value !== 'object' || value === null) return value;
  const isResult = 'changed' in value || 'ansible_loop_var' in value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !(isResult && BOOKKEEPING.test(key)))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, part]) => [key, withoutBookkeeping(part)]),
  );
}

/** The message of `debug`, `assert`, `fail` or a module that has failed, or the arguments of one that is not run. */
function saidBy({ status, message, details, error }: TaskOutcome): unknown {
  if (error) return error.kind;
  if (message?.type === 'NoneType') return null;
  if (!message && status !== 'not-run') return undefined;
  return withoutBookkeeping(message && 'msg' in details ? details.msg : details);
}

/** All that is printed for a task, as data. */
export function reportOf({ name, status, facts, files, outcomes }: TaskOutput): unknown {
  const lines = outcomes
    .filter(({ isSummary }) => !isSummary)
    .map((outcome) => {
      const { host, delegate, item, details, changes } = outcome;
      const label = 'censored' in details ? undefined : item;
      return { host, delegate, status: outcome.status, said: saidBy(outcome), label, changes };
    });
  return { status, lines, name, facts, files };
}

/** Markup is text too. */
const plainRepr = ({ type, repr, text }: Success): string =>
  type === 'Markup' || type === 'str'
    ? JSON.stringify(text)
    : repr.replace(/\bMarkup\(('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\)/g, '$1');

/** The text of a value, in which none is nothing and a tuple is a list. */
const plainText = (text: string): string =>
  text
    .replace(/^(None|null)$/, '')
    .replace(/,?\)/g, ']')
    .replaceAll('(', '[')
    .trim();

function withoutTypes(_: string, value: unknown): unknown {
  return typeof value === 'object' && value !== null ? value : plainText(String(value));
}

function agree(first: Result, second: Result, mindsTypes: boolean): boolean {
  const kindOf = (result: Result): string | undefined => (result.ok ? undefined : result.error.kind);
  if (kindOf(first) !== kindOf(second)) return false;
  if (first.tasks && second.tasks) {
    const [a, b] = [first.tasks, second.tasks].map((tasks) =>
      JSON.stringify(tasks.map(reportOf), mindsTypes ? undefined : withoutTypes),
    );
    return a === b;
  }
  if (!first.ok || !second.ok) return true;
  return mindsTypes
    ? plainRepr(first) === plainRepr(second)
    : plainText(first.text) === plainText(second.text);
}

/** The same type and value, or two errors of one kind. Tasks must have printed the same, also before an error. */
export const isSameAnswer = (first: Result, second: Result): boolean => agree(first, second, true);

/** The same but for types, as `2` and `'2'` are. */
export const readsAlike = (first: Result, second: Result): boolean => agree(first, second, false);
