import { isAnsibleError, typeError } from '../../core/errors.js';
import type { Source } from '../../core/source.js';
import { toStr } from '../../python/ops/repr.js';
import { Dict } from '../../python/types/dict.js';
import { Undefined, defined } from '../../python/types/marker.js';
import { plainStr } from '../../python/types/str.js';
import { sequenceItems } from '../../python/types/tuple.js';
import { isTruthy, typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import { finalize } from '../../runtime/finalize.js';
import { omit } from '../../runtime/special-values.js';
import type { TaskRules } from '../../runtime/task-rules.js';
import { isTemplate } from '../../syntax/options.js';

const NOT_DEFINED = 'VARIABLE IS NOT DEFINED!';
const LATER_KEYS = ['exception', 'failed_when_suppressed_exception', 'break_when_result'];

/** A name that cannot be evaluated stays as it is written. One that is no text counts as none. */
function title(context: Context, source: Source): string {
  try {
    const name = plainStr(context.evaluate(source, 'value'));
    return typeof name === 'string' ? name : '';
  } catch (error) {
    if (isAnsibleError(error)) return source.text;
    throw error;
  }
}

/** `var` is put in `{{ }}`, so it is printed and read back like any value. */
function debugVariable(
  context: Context,
  given: Value,
  sourceOf: (text: string) => Source,
): Record<string, Value> {
  if (typeof given !== 'string') {
    const isCollection = given instanceof Dict || Array.isArray(given);
    return { [isCollection ? `<class '${typeName(given)}'>` : toStr(given)]: NOT_DEFINED };
  }
  const source = sourceOf(given);
  try {
    const value = finalize(
      context.evaluate(isTemplate(given) ? source : { ...source, text: `{{${given}}}` }, 'value'),
    );
    return { [given]: value === omit ? toStr(value) : value };
  } catch (error) {
    if (isAnsibleError(error) && error.kind === 'undefined') return { [given]: NOT_DEFINED };
    throw error;
  }
}

/** `with_first_found` passes over whatever is undefined, at any depth. */
function definedParts(context: Context, data: Value): Value {
  const isDefined = (value: Value): boolean => !(value instanceof Undefined);
  if (Array.isArray(data)) return data.map((item) => definedParts(context, item)).filter(isDefined);
  if (!(data instanceof Dict)) return context.resolve(data);
  const entries = data.peekEntries().map(([key, item]) => [key, definedParts(context, item)] as const);
  return new Dict(entries.filter(([, item]) => isDefined(item)));
}

/** A dict is not wrapped in a list, so most lookups go over its keys. */
function lookupTerms(context: Context, name: string, data: Value): Value[] {
  const given = defined(name.endsWith('first_found') ? definedParts(context, data) : context.resolve(data));
  if (!(given instanceof Dict)) return [...(sequenceItems(given) ?? [given])];
  if (/(^|\.)(list|indexed_items)$/.test(name)) typeError(`with_${name} expects a list`);
  return /(^|\.)(dict|first_found)$/.test(name) ? [given] : given.keys();
}

/** The keys that come first, in their order. */
function leadingKeys(result: Dict): string[] {
  if (result.has('skip_reason') || result.has('skipped_reason'))
    return result.has('failed')
      ? ['skipped_reason', 'skipped', 'failed']
      : ['changed', 'skipped', 'skip_reason', 'skipped_reason', 'false_condition', 'item'];
  if (result.has('results')) return ['results', 'skipped', 'failed', 'msg'];
  const own = ['evaluated_to', 'assertion', 'ansible_facts', 'msg'];
  const hasFailedByItself = result.peek('failed') === true && !result.has('failed_when_result');
  return [
    ...(hasFailedByItself ? ['failed', ...own] : [...own, 'failed']),
    'changed',
    'failed_when_result',
    'item',
  ];
}

function reshape(result: Dict): void {
  for (const key of LATER_KEYS) result.delete(key);
  // It is there only to hold the message of a fault.
  if (typeof result.peek('changed_when_result') === 'boolean') result.delete('changed_when_result');
  // What has not run says nothing of failing, and a loop says so only if it has failed.
  if ((result.has('skip_reason') || result.has('results')) && result.peek('failed') === false)
    result.delete('failed');
  if (result.has('results')) {
    result.delete('skip_reason');
    if (!result.has('skipped')) result.set('skipped', false);
  }
  const ordered = [...leadingKeys(result).filter((key) => result.has(key)), ...result.keys()];
  const entries = ordered.map((key) => [key, result.peek(key) as Value] as const);
  result.clear();
  for (const [key, value] of entries) result.set(key, value);
}

export const tasks: TaskRules = {
  title,
  debugVariable,
  hiddenByDebug: /^(changed|skip_reason)$/,
  fact: (value) =>
    typeof value === 'string' && /^(true|false|yes|no)$/i.test(value) ? /^[ty]/i.test(value) : value,
  lookupTerms,
  holds: (condition) => condition === null || isTruthy(condition),
  reshape,
  rendersAssertions: true,
  showsNoneAsMessage: true,
  sortsKeysByValue: true,
  leavesFailuresUnexplained: true,
  numbersRetriesByLast: true,
  registersOnlyNames: true,
  censorsItemsAsNone: true,
  editsBytes: true,
};
