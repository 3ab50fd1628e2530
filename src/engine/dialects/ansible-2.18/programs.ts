import { asFile, compileOutput, trailingNewlines, withNewlines } from '../../compile/program.js';
import { compileBare } from '../../compile/template.js';
import { failWith } from '../../core/errors.js';
import type { Source } from '../../core/source.js';
import { converted, converting, unrolled } from '../../plugins/variants/ansible-2.18/conversion.js';
import { wholly } from '../../plugins/variants/ansible-2.18/lookups.js';
import { plainStr } from '../../python/types/str.js';
import { isTruthy } from '../../python/types/value.js';
import type { DialectRules } from '../../runtime/dialect.js';
import type { CompileContext, Program } from '../../runtime/session.js';
import type { Expression, Statement } from '../../syntax/nodes.js';
import { defaultSyntax, isTemplate } from '../../syntax/options.js';
import { parseExpression, parseTemplate } from '../../syntax/parse.js';
import type { Parsed } from '../../syntax/parse.js';
import { loneScalar, namesRead, readAhead } from './variables.js';

function readingAhead({ tree }: Parsed<unknown>, program: Program): Program {
  const names = namesRead(tree);
  return (evaluation) => (readAhead(names, evaluation), program(evaluation));
}

function compileText(parsed: Parsed<Statement[]>, compiling: CompileContext, text: string): Program {
  const render = compileOutput(parsed, compiling);
  const newlines = trailingNewlines(text);
  return readingAhead(parsed, (evaluation) => {
    const output = render(evaluation);
    return withNewlines(
      converted(output.result()),
      newlines,
      parsed.options.newline_sequence,
      output.lastPiece,
    );
  });
}

function compileValue(parsed: Parsed<Statement[]>, compiling: CompileContext, text: string): Program {
  const program = compileText(parsed, compiling, text);
  return (evaluation) => {
    const scalar = loneScalar(text, evaluation);
    return scalar === undefined ? converting(true, () => program(evaluation)) : scalar;
  };
}

/** A lone `{{ }}` gives what a playbook gets for it. */
export function compileLone(parsed: Parsed<Expression>, compiling: CompileContext): Program {
  const tree: Statement[] = [{ typename: 'Print', colno: parsed.tree.colno, value: parsed.tree }];
  return compileValue({ ...parsed, tree }, compiling, parsed.source.text.trim());
}

function compileExpression(source: Source, compiling: CompileContext): Program {
  const parsed = parseExpression(source);
  return readingAhead(parsed, compileBare(parsed, compiling));
}

/** A condition is templated like any value. If that gives text, the text is the expression. Any value counts as true or false. */
function compileCondition(source: Source, compiling: CompileContext): Program {
  if (source.text === '') return () => true;
  if (!isTemplate(source.text)) {
    const program = compileExpression(source, compiling);
    return (evaluation) => isTruthy(program(evaluation));
  }
  const program = compile(source, 'value', compiling);
  const hasLookup = /\{[{%](?:(?![}%]\})[^])*\b(?:lookup|query|q)\s*\(/.test(source.text);
  return (evaluation) => {
    const text = plainStr(program(evaluation));
    if (typeof text !== 'string' || text === '') return isTruthy(text);
    const within = { source, offset: 0 };
    if (hasLookup)
      failWith(
        'invalid-condition',
        'Ansible does not evaluate text from a lookup as a condition.',
        'Write one expression, without {{ }}.',
        within,
      );
    return isTruthy(compileExpression({ name: source.name, text, within }, compiling)(evaluation));
  };
}

export const compile: DialectRules['compile'] = (source, mode, compiling, options = defaultSyntax) => {
  if (mode === 'condition') return compileCondition(source, compiling);
  if (mode === 'expression') {
    const program = compileExpression(source, compiling);
    return (evaluation) => wholly(unrolled(program(evaluation)));
  }
  const { text } = source;
  if (mode === 'value' && !isTemplate(text, options)) return () => text;
  const parsed = parseTemplate(source, { options, header: 'lenient', rawStrings: mode === 'value' });
  return mode === 'value'
    ? compileValue(parsed, compiling, text)
    : asFile(compileText(parsed, compiling, text));
};
