import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { repr } from '../python/ops/repr.js';
import { defined } from '../python/types/marker.js';
import { hasAt, plainStr, strip } from '../python/types/str.js';
import { isTruthy, typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { JinjaMode } from '../runtime/context.js';
import { finalize } from '../runtime/finalize.js';
import { Output } from '../runtime/output.js';
import { Rendering } from '../runtime/rendering.js';
import type { Program } from '../runtime/session.js';
import type { Statement } from '../syntax/nodes.js';
import { defaultSyntax, isTemplate } from '../syntax/options.js';
import type { SyntaxOptions } from '../syntax/options.js';
import { parseExpression, parseTemplate } from '../syntax/parse.js';
import type { Parsed } from '../syntax/parse.js';
import { compileBare, compileTemplate } from './template.js';
import type { CompileContext } from './template.js';

const FILE_VARIABLES = { ansible_managed: 'Ansible managed' };

/** Compiles a text as Ansible reads it in one of its places. */
export function compileProgram(
  source: Source,
  mode: JinjaMode,
  compiling: CompileContext,
  options: SyntaxOptions = defaultSyntax,
): Program {
  if (mode === 'condition') return compileCondition(source, compiling);
  if (mode === 'expression') return compileBare(parseExpression(source), compiling);
  if (!isTemplate(source.text, options)) return () => source.text;
  const parsed = parseTemplate(source, { options, header: true, rawStrings: mode === 'value' });
  return (mode === 'value' ? compileText : compileFile)(source, parsed, compiling, options.newline_sequence);
}

/** The `template` mode. */
export function compileFile(
  source: Source,
  parsed: Parsed<Statement[]>,
  compiling: CompileContext,
  newline = '\n',
): Program {
  const program = compileText(source, parsed, compiling, newline);
  return (evaluation) => program(evaluation.addDefaults(FILE_VARIABLES));
}

function trailingNewlines(text: string, most = text.length): number {
  const bound = Math.min(most, text.length);
  let count = 0;
  while (count < bound && hasAt(text, '\n', text.length - 1 - count)) count++;
  return count;
}

function compileText(
  source: Source,
  parsed: Parsed<Statement[]>,
  compiling: CompileContext,
  newline = '\n',
): Program {
  const template = compileTemplate(parsed, compiling);
  const newlines = trailingNewlines(source.text);
  return (evaluation) => {
    const output = new Output();
    evaluation.newline = parsed.options.newline_sequence;
    new Rendering(evaluation).render(template, output);
    const value = output.result();
    const text = plainStr(value);
    // Ansible puts back the last line ends that Jinja took. A header does not change their form.
    if (newlines === 0 || typeof text !== 'string') return value;
    // Reading the whole text would make JavaScript join its pieces.
    const ending = output.lastPiece.length >= newlines ? output.lastPiece : text;
    return text + newline.repeat(newlines - trailingNewlines(ending, newlines));
  };
}

function refuse(source: Source, message: string, hint?: string): never {
  throw new Fault('invalid-condition', message, hint, { source, offset: source.text.search(/\S|$/) });
}

function compileCondition(source: Source, compiling: CompileContext): Program {
  const text = strip(source.text);
  const isDelimited = /^(#jinja2:|\{[{%#])/.test(text) && /[}%#]\}$/.test(text);
  const program = !text
    ? () => ''
    : isDelimited
      ? compileDelimited(source, compiling)
      : compileBare(parseExpression(source), compiling, true);
  return (evaluation) => {
    if (!text) refuse(source, 'The condition is empty.');
    const value = finalize(program(evaluation));
    if (typeof value === 'boolean') return value;
    refuse(
      source,
      `A condition must give a boolean, and this one gives the ${typeName(value)} ${repr(value).slice(0, 80)}.`,
      `Before ansible-core 2.19 it counted as ${isTruthy(value)}. Say what is meant: ${booleanForm(value)}.`,
    );
  };
}

function booleanForm(value: Value): string {
  if (typeof value === 'bigint' || typeof value === 'number') return "'… != 0' or '… is truthy'";
  if (value === null) return "'… is not none' or '… is truthy'";
  return typeof value === 'string'
    ? "'… | bool', '… | length > 0' or '… is truthy'"
    : "'… | length > 0' or '… is truthy'";
}

/** A condition in `{{ }}`. Text that it takes straight from a variable is evaluated once more, as an expression. */
function compileDelimited(given: Source, compiling: CompileContext): Program {
  const start = given.text.search(/\S/);
  const source = { name: given.name, text: strip(given.text), within: { source: given, offset: start } };
  const parsed = parseTemplate(source, { header: true, rawStrings: true });
  const program = compileText(source, parsed, compiling);
  const [only, ...others] = parsed.tree;
  const isVerbatim =
    only?.typename === 'Print' &&
    others.length === 0 &&
    ['Name', 'Attribute', 'Item', 'InlineIf'].includes(only.value.typename);
  return (evaluation) => {
    const value = plainStr(defined(program(evaluation)));
    if (value === null || value === '') refuse(given, 'The condition is empty.');
    if (typeof value !== 'string') {
      evaluation.warn('A condition in {{ }} is deprecated.', 'Write the expression without the braces.');
      return value;
    }
    if (!isVerbatim) {
      refuse(
        given,
        'Ansible does not evaluate text that a template made as a condition.',
        'Write one expression, without {{ }}.',
      );
    }
    return compileBare(parseExpression({ ...source, text: value }), compiling, true)(evaluation);
  };
}
