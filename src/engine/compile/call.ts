import { step } from '../core/budget.js';
import { typeError } from '../core/errors.js';
import { PyFunction } from '../python/types/function.js';
import { copyIfLiteral } from '../python/types/literals.js';
import { PyObject, typeName } from '../python/types/value.js';
import { dialect } from '../runtime/dialect.js';
import { toMarker } from '../runtime/faults.js';
import { GlobalFunction } from '../runtime/rendering.js';
import type { Evaluator, Scope } from '../runtime/scope.js';
import type { Arguments, CallNode, Expression } from '../syntax/nodes.js';
import { isTemplate } from '../syntax/options.js';
import { PositionalArguments, compileKeywords } from './arguments.js';
import { compileExpression } from './expression.js';

type PluginNode = Extract<Expression, { typename: 'Filter' | 'Test' }>;

/** An unknown name is an error at once, unless it may never be reached or is a real plugin that we lack. */
function compileUnknown({ typename, name, colno }: PluginNode, scope: Scope): Evaluator {
  const { registry } = scope.unit;
  const fault = registry.explainer(typename === 'Filter' ? 'filter' : 'test', name, registry);
  fault.place ??= scope.place({ colno });
  if (fault.kind === 'syntax' && (!scope.isConditional || dialect.checksAllBranches)) throw fault;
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
      return dialect.failed(toMarker(error, scope.place(node), node.name));
    }
  };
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
      const culprit = target instanceof PyFunction ? `${target.name}()` : undefined;
      return dialect.failed(toMarker(error, scope.place(node), culprit));
    }
  };
}
