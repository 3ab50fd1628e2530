// Guesses at how to write a template so that two versions of Ansible agree. Each must be run before it is offered.
import type { Mode, Result } from '../engine/index.js';

type Rewrite = (expression: string) => string;

const PRINT = /(\{\{[-+]?\s*)((?:(?!\}\}(?!\}))[^])+?)(\s*-?\}\}(?!\}))/g;
const CONDITION = /^(\s*(?:- )?(?:when|that|until|failed_when|changed_when): +)(["']?)(\S.*?)\2( *)$/gm;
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

/** Converts each name that stands before an operator, as it may be text in one version. */
function converting(filter: string): Rewrite {
  return (expression) =>
    expression.replace(
      /(?<![\w.'"|] ?)\b(?!(?:and|or|not|in|is|if|else)\b)[a-z_][\w.]*(?= *[-+*/%<>])/gi,
      `$& | ${filter}`,
    );
}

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
  converting('int'),
  converting('float'),
  listViews,
  shortNames,
  defaulting,
];

/** What counted before 2.19 was whether there is anything, so `| bool` comes after the forms that ask that. */
const OF_CONDITIONS: Rewrite[] = [
  unwrapping,
  converting('int'),
  adding('| length > 0'),
  adding('is truthy'),
  adding('| bool'),
  (expression) => adding('is truthy')(unwrapping(expression)),
  shortNames,
  defaulting,
];

/** Ways of applying a rewrite to what a pattern finds: to each place alone, and to all at once. */
function applied(template: string, pattern: RegExp, rewrite: Rewrite, group: number): string[] {
  const count = template.match(pattern)?.length ?? 0;
  const apply = (only?: number): string => {
    let at = 0;
    return template.replace(pattern, (whole: string, ...parts: string[]) => {
      const start = parts.slice(0, group).join('').length;
      const expression = parts[group];
      if (only !== undefined && only !== at++) return whole;
      return whole.slice(0, start) + rewrite(expression) + whole.slice(start + expression.length);
    });
  };
  return count > 4 ? [apply()] : [...Array.from({ length: count }, (_, at) => apply(at)), apply()];
}

/** The likeliest first. */
export function rewritesOf(template: string, mode: Mode, results: readonly Result[]): string[] {
  const isBare = !template.includes('{{');
  const isOfCondition = results.some(
    (result) => !result.ok && /^(invalid-condition|unexpected-token)$/.test(result.error.code),
  );
  const ofConditions =
    mode === 'tasks' ? OF_CONDITIONS.flatMap((rewrite) => applied(template, CONDITION, rewrite, 2)) : [];
  const ofValues = OF_VALUES.flatMap((rewrite) =>
    isBare && mode === 'expression' ? rewrite(template.trim()) : applied(template, PRINT, rewrite, 1),
  );
  const all =
    mode === 'condition'
      ? OF_CONDITIONS.map((rewrite) => rewrite(template.trim()))
      : isOfCondition
        ? ofConditions
        : [...ofValues, ...ofConditions];
  return [...new Set(all)].filter((each) => each.trim() !== template.trim());
}
