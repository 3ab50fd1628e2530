// Guesses at how to write a template so that two versions of Ansible agree. Each must be run before it is offered.
import { parsers } from '../engine/index.js';
import type { Mode, ResultError } from '../engine/index.js';

export interface Guess {
  template: string;
  /** Set if the template itself shows that this is what its author meant, whichever version's answer it gives. */
  statesMeaning: boolean;
}

type Rewrite = (expression: string) => string;
/** Where an expression starts and ends. */
type Span = [number, number];

const MOST_PLACES_ALONE = 4;
const CONDITION_KEY = `(?:${parsers.conditionKeys.join('|')}):`;
// In each of these, the group `code` is the expression.
const PRINT = /\{\{[-+]?\s*(?<code>(?:(?!\}\}(?!\}))[^])+?)\s*-?\}\}(?!\})/dg;
const BRANCH = /\{%[-+]?\s*(?:el)?if\s+(?<code>[^]+?)\s*[-+]?%\}/dg;
/** A line of YAML after its key or its dash. */
const SCALAR = String.raw`(["']?)(?<code>[^\s>|].*?)\1(?: +#.*| *)$`;
const CONDITIONS = [
  String.raw`^ *(?:- )?${CONDITION_KEY} +${SCALAR}`,
  String.raw`^(?<=${CONDITION_KEY} *\r?\n(?: *- .*\r?\n)*) *- (?!\w+:\s)${SCALAR}`,
  String.raw`${CONDITION_KEY} +[>|]-?\r?\n *(?<code>.+)$`,
  String.raw`[{,] *${CONDITION_KEY} +(["']?)(?<code>[^,{}\n]+?)\1 *[,}]`,
].map((source) => new RegExp(source, 'dgm'));

/** A string, which is passed over, or a variable with its keys and filters. */
const OPERAND =
  /'[^']*'|"[^"]*"|(?<![\w.]|\| *|\bis +(?:not +)?)(?!(?:and|or|not|in|is|if|else|true|false|none)\b)([a-z_]\w*(?:\.\w+|\[[^[\]]*\]| *\| *[\w.]+|\([^()]*\))*)/gi;
const HAS_ONE_TYPE = /\| *(?:int|float|length|count|string)$/;
/** Operators bind less tightly than a filter, so an expression with one needs brackets. */
const OPERATOR = /[-+*/%~<>=,]|\b(?:and|or|not|in|is|if)\b/;

function isSimple(expression: string): boolean {
  let outside = expression.replace(/'[^']*'|"[^"]*"/g, '');
  for (let before = ''; before !== outside;)
    [before, outside] = [outside, outside.replace(/[([{][^()[\]{}]*[)\]}]/g, '')];
  return !OPERATOR.test(outside);
}

function adding(ending: string): Rewrite {
  return (expression) => `${isSimple(expression) ? expression : `(${expression})`} ${ending}`;
}

/** Adds a filter to operands, as one may be text in one version. `choose` sees the code on both sides of each. */
function converting(choose: (before: string, after: string) => string | undefined): Rewrite {
  return (expression) =>
    expression.replace(OPERAND, (whole, operand: string | undefined, at: number) => {
      if (!operand || HAS_ONE_TYPE.test(operand)) return whole;
      const filter = choose(expression.slice(0, at), expression.slice(at + whole.length));
      return filter ? `${operand} | ${filter}` : whole;
    });
}

/** Whoever compares a variable with 2 takes it for a number, and whoever compares it with '2' for text. */
const asItsLiteral = converting((before, after) => {
  const literal =
    /^ *(?:(?:[=!]=|[<>]=?) *|(?:not )?in *[[(] *)(-?[\d.]+|['"])/.exec(after) ??
    /((?<![\w.])[\d.]+|['"]) *(?:[=!]=|[<>]=?) *$/.exec(before);
  if (!literal) return undefined;
  return /['"]/.test(literal[1]) ? 'string' : literal[1].includes('.') ? 'float' : 'int';
});

const precedesOperator = (after: string): boolean => /^ *(?:[-+*/%<>]|[=!]=|(?:not )?in\b)/.test(after);
const followsOperator = (before: string): boolean => /(?:[-+*/%<>]|[=!<>]=) *$/.test(before);

const AS_NUMBERS = ['int', 'float'].flatMap((filter) => [
  converting((_, after) => (precedesOperator(after) ? filter : undefined)),
  converting((before, after) => (followsOperator(before) || precedesOperator(after) ? filter : undefined)),
]);

const addElse: Rewrite = (expression) =>
  /\bif\b(?!.*\belse\b)/s.test(expression) ? `${expression} else ''` : expression;
const listViews: Rewrite = (expression) =>
  expression.replace(/[\w.]+\.(?:keys|values|items)\(\)(?! *\| *list)/g, '($& | list)');
const shortNames: Rewrite = (expression) =>
  expression.replace(/(?<=\| *|\bis (?:not )?)ansible\.builtin\./g, '');
const defaulting: Rewrite = (expression) => expression.replace(/^[\w.]+(?= is )/, "$& | default('')");
const unwrapping: Rewrite = (expression) =>
  expression.replace(/(["']?)\{\{ *(.+?) *\}\}\1/g, (_, quote, inner) =>
    isSimple(inner) ? inner : `(${inner})`,
  );

const OF_VALUES: Rewrite[] = [
  addElse,
  adding('| list'),
  adding("| map('list') | list"),
  adding("| default('', true)"),
  adding('| string'),
  adding('| from_json'),
  adding('| from_yaml'),
  adding('| bool'),
  listViews,
  shortNames,
  defaulting,
];

/** What counted before 2.19 was whether there is anything, so `| bool` comes after the forms that ask that. */
const OF_CONDITIONS: Rewrite[] = [
  unwrapping,
  adding('| length > 0'),
  adding('is truthy'),
  adding('| bool'),
  (expression) => adding('is truthy')(unwrapping(expression)),
  shortNames,
  defaulting,
];

function spansIn(template: string, patterns: readonly RegExp[]): Span[] {
  return patterns
    .flatMap((pattern) => Array.from(template.matchAll(pattern), ({ indices }) => indices!.groups!.code))
    .sort(([a], [b]) => a - b)
    .filter(([start], at, spans) => at === 0 || start >= spans[at - 1][1]);
}

/** Ways of applying a rewrite: to each place that it changes alone, and to all at once. */
function applied(template: string, spans: readonly Span[], rewrite: Rewrite): string[] {
  const edits = spans
    .map(([start, end]) => ({ start, end, code: rewrite(template.slice(start, end)) }))
    .filter(({ start, end, code }) => code !== template.slice(start, end));
  const apply = (some: typeof edits): string =>
    some.reduceRight((text, { start, end, code }) => text.slice(0, start) + code + text.slice(end), template);
  if (edits.length === 0) return [];
  return [...(edits.length > MOST_PLACES_ALONE ? [] : edits.map((edit) => apply([edit]))), apply(edits)];
}

/** The likeliest first. `fault` is the error that only one version has. */
export function rewritesOf(template: string, mode: Mode, fault?: ResultError): Guess[] {
  const whole: Span[] = [[template.search(/\S/), template.trimEnd().length]];
  const isBare = mode === 'expression' && !template.includes('{{');
  const conditions = mode === 'condition' ? whole : mode === 'tasks' ? spansIn(template, CONDITIONS) : [];
  const values = mode === 'condition' ? [] : isBare ? whole : spansIn(template, [PRINT]);
  const compared =
    mode === 'condition' || isBare
      ? whole
      : spansIn(template, [PRINT, BRANCH, ...(mode === 'tasks' ? CONDITIONS : [])]);
  const hasFaultyCondition = /^(invalid-condition|unexpected-token)$/.test(fault?.code ?? '');
  const all = (spans: readonly Span[], rewrites: readonly Rewrite[]): string[] =>
    rewrites.flatMap((rewrite) => applied(template, spans, rewrite));
  const stated = all(compared, [asItsLiteral]);
  const others = hasFaultyCondition
    ? all(conditions, OF_CONDITIONS)
    : [...all(compared, AS_NUMBERS), ...all(values, OF_VALUES), ...all(conditions, OF_CONDITIONS)];
  return Array.from(new Set([...stated, ...others]), (each) => ({
    template: each,
    statesMeaning: stated.includes(each),
  }));
}
