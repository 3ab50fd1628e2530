import { step } from '../core/budget.js';
import { typeError } from '../core/errors.js';
import { PyFunction } from '../python/types/function.js';
import { copyIfLiteral } from '../python/types/literals.js';
import { PyObject, typeName } from '../python/types/value.js';
import { toMarker } from '../runtime/faults.js';
import { GlobalFunction } from '../runtime/rendering.js';
import type { Evaluator, Scope } from '../runtime/scope.js';
import { recorded } from '../runtime/steps.js';
import type { Arguments, CallNode, Expression, FilterNode } from '../syntax/nodes.js';
import { isTemplate } from '../syntax/options.js';
import { PositionalArguments, compileKeywords } from './arguments.js';
import { compileExpression } from './expression.js';

type PluginNode = Extract<Expression, { typename: 'Filter' | 'Test' }>;

/** An unknown name is an error at once, unless it may never be reached or is a real plugin that we lack. */
function compileUnknown({ typename, name, colno }: PluginNode, scope: Scope): Evaluator {
  const { registry } = scope.unit;
  const fault = registry.explainer(typename === 'Filter' ? 'filter' : 'test', name, registry);
  fault.place ??= scope.place({ colno });
  if (fault.kind === 'syntax' && !scope.isConditional) throw fault;
  return () => {
    throw fault.with({ kind: fault.kind === 'syntax' ? 'runtime' : fault.kind });
  };
}

export function compilePluginCall(node: PluginNode, scope: Scope, input: Evaluator): Evaluator {
  const entry = scope.unit.registry.find(node.typename === 'Filter' ? 'filter' : 'test', node.name);
  if (!entry) return compileUnknown(node, scope);
  if (entry.chunk) scope.unit.needs.push(entry.chunk);
  const positional = new PositionalArguments(node.args, scope);
  const named = compileKeywords(node.args, scope);
  return (frame) => {
    const args = positional.after(input(frame), frame);
    const keywords = named?.(frame);
    try {
      step();
      const { evaluation, locals } = frame.rendering;
      evaluation.assigned = locals;
      return entry.declaration.call(evaluation, args, keywords);
    } catch (error) {
      return toMarker(error, scope.place(node), node.name);
    }
  };
}

/** A chain of filters that tells the session's recorder what each one gave. */
export function compileRecordedChain(last: FilterNode, scope: Scope): Evaluator {
  const chain = [last];
  for (let { input } = last; input.typename === 'Filter' && input.start === last.start; { input } = input) {
    chain.unshift(input);
  }
  const { text } = scope.unit.source;
  const start = scope.place({ colno: last.start });
  const record = (evaluate: Evaluator, index: number, code: string): Evaluator =>
    recorded(evaluate, start, last.end, index, code);
  const [{ input, pipe }] = chain;
  return chain.reduce(
    (before, node, at) =>
      record(compilePluginCall(node, scope, before), at + 1, text.slice(node.colno, node.end)),
    record(compileExpression(input, scope), 0, text.slice(last.start, pipe)),
  );
}

function holdsTemplate(node: Expression): boolean {
  if (node.typename === 'Literal') return typeof node.value === 'string' && isTemplate(node.value);
  if (node.typename === 'Dict') return node.pairs.some(([, value]) => holdsTemplate(value));
  return node.typename === 'List' && node.items.some(holdsTemplate);
}

/** The same arguments for a function that evaluates the templates in its literals. */
function compileEvaluatedLiterals(args: Arguments, scope: Scope): PositionalArguments | undefined {
  const { unit } = scope;
  if (unit.evaluatesLiterals || !args.positional.some(holdsTemplate)) return undefined;
  unit.evaluatesLiterals = true;
  const positional = new PositionalArguments(args, scope);
  unit.evaluatesLiterals = false;
  return positional;
}

export function compileCall(node: CallNode, scope: Scope): Evaluator {
  const chunk =
    node.callee.typename === 'Name' && scope.unit.registry.find('function', node.callee.name)?.chunk;
  if (chunk) scope.unit.needs.push(chunk);
  const callee = compileExpression(node.callee, scope);
  const positional = new PositionalArguments(node.args, scope);
  const evaluated = compileEvaluatedLiterals(node.args, scope);
  const named = compileKeywords(node.args, scope);
  return (frame) => {
    const target = callee(frame);
    const evaluates = evaluated && target instanceof GlobalFunction && target.declaration.evaluatesLiterals;
    const args = (evaluates ? evaluated : positional).alone(frame);
    const keywords = named?.(frame);
    try {
      step();
      if (target instanceof PyObject && target.call)
        return target.call(
          args.map((value) => copyIfLiteral(value)),
          keywords && new Map(Array.from(keywords, ([name, value]) => [name, copyIfLiteral(value)])),
        );
      typeError(`A value of type '${typeName(target)}' cannot be called.`);
    } catch (error) {
      return toMarker(
        error,
        scope.place(node),
        target instanceof PyFunction ? `${target.name}()` : undefined,
      );
    }
  };
}
