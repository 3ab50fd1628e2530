// Why two versions of Ansible answer an example differently.
import type { Dialect, PlacedValue, Result, ResultError } from '../engine/index.js';
import { describeDialect } from './dialects.js';
import { faultOnlyIn, reportOf } from './same-answer.js';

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
  types: 'Before 2.19, a value here has another type, which this operation does not take.',
  views: 'Before 2.19, keys(), values() and items() give views of a dict; since then they give lists.',
  undefinedShown:
    'Since 2.19, debug says what is undefined, where before it printed VARIABLE IS NOT DEFINED!.',
};
const OF_PLAIN_JINJA =
  'Ansible adds its own filters to Jinja, is strict about what is undefined, and treats line ends differently.';

/** By the type that a template has given in the newer version and in the older. */
const BY_TYPES: [RegExp, string][] = [
  [/^(int|float) str$/, REASONS.number],
  [/^NoneType str$/, REASONS.none],
  [/^str (list|dict|bool)$/, REASONS.readBack],
];

function whyNewerFails(error: ResultError, { mode }: Result, template: string): string | undefined {
  if (error.code === 'invalid-condition')
    return /\{\{/.test(mode === 'condition' ? template : '') ? REASONS.nested : REASONS.condition;
  if (error.code === 'not-storable') return REASONS.storable;
  if (error.kind === 'undefined') return REASONS.strict;
  const line = error.source === 'template' ? template.split('\n')[error.line - 1] : '';
  const isCondition = mode === 'condition' || (mode === 'tasks' && /\b(when|that|until):/.test(line));
  return error.kind === 'syntax' && isCondition && /\{\{/.test(line) ? REASONS.nested : undefined;
}

function whyOlderFails(error: ResultError, template: string): string | undefined {
  if (error.kind === 'undefined') return REASONS.lazy;
  if (/^unknown-(filter|test)$/.test(error.code)) return REASONS.name;
  if (error.code === 'bad-arguments') return REASONS.argument;
  const hasView = /\.(keys|values|items)\(\)(?! *\| *list)/.test(template);
  return hasView && /^(type-error|not-serializable)$/.test(error.code) ? REASONS.views : undefined;
}

/** From the first place where two plain values differ. */
function whyValuesDiffer(newer: unknown, older: unknown): string | undefined {
  if (newer === undefined || older === undefined) return undefined;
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

/** From a variable that the run has read, or else another template, whose value has another type in each version. */
function whyPartsDiffer(newer: Result, older: Result): string | undefined {
  const placeOf = ({ source, line, column, task, host, item }: PlacedValue): string =>
    JSON.stringify([source, line, column, task, host, item]);
  const olderTypes = new Map(older.values?.map((each) => [placeOf(each), each.value.type]));
  const read = new Set(newer.reads?.map(({ name }) => name));
  const found = (newer.values ?? []).flatMap((each) => {
    const types = `${each.value.type} ${olderTypes.get(placeOf(each))}`;
    const why = BY_TYPES.find(([pattern]) => pattern.test(types))?.[1];
    return why ? { why, name: read.has(each.key ?? '') && each.key } : [];
  });
  const variable = found.find(({ name }) => name);
  return variable ? `${variable.why} That happens to '${variable.name}' here.` : found[0]?.why;
}

/** The newer dialect comes first. The results should have their `values` and `reads`. */
export function explainDifference(
  [newer, older]: [Result, Result],
  dialects: [Dialect, Dialect],
  template: string,
): string {
  if (!dialects.every((name) => describeDialect(name).isAnsible)) return OF_PLAIN_JINJA;
  const [newerFault, olderFault] = [faultOnlyIn(newer, older), faultOnlyIn(older, newer)];
  const ofParts = whyPartsDiffer(newer, older);
  if (newerFault && !olderFault) return whyNewerFails(newerFault, newer, template) ?? ofParts ?? GENERAL;
  if (olderFault && !newerFault)
    return (
      whyOlderFails(olderFault, template) ??
      ofParts ??
      (olderFault.code === 'type-error' ? REASONS.types : GENERAL)
    );
  const ofWhole =
    newer.tasks && older.tasks
      ? whyValuesDiffer(newer.tasks.map(reportOf), older.tasks.map(reportOf))
      : newer.ok && older.ok && whyValuesDiffer(newer.value, older.value);
  return ofWhole || ofParts || (newer.ok && older.ok && whyValuesDiffer(newer.repr, older.repr)) || GENERAL;
}
