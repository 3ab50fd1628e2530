import { compileBare } from '../../compile/template.js';
import { Fault } from '../../core/errors.js';
import type { Source } from '../../core/source.js';
import { repr } from '../../python/ops/repr.js';
import { defined } from '../../python/types/marker.js';
import { plainStr, strip } from '../../python/types/str.js';
import { isTruthy, typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import { finalize } from '../../runtime/finalize.js';
import type { CompileContext, Program } from '../../runtime/session.js';
import { parseExpression, parseTemplate } from '../../syntax/parse.js';
import { compileText } from './text.js';

function refuse(source: Source, message: string, hint?: string): never {
  throw new Fault('invalid-condition', message, hint, { source, offset: source.text.search(/\S|$/) });
}

export function compileCondition(source: Source, compiling: CompileContext): Program {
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
  const parsed = parseTemplate(source, { header: 'strict', rawStrings: true });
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
