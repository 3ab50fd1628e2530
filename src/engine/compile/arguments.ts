import { argumentError, typeError } from '../core/errors.js';
import { toListWithMarkers } from '../python/ops/iterate.js';
import { Dict } from '../python/types/dict.js';
import { defined } from '../python/types/marker.js';
import { typeName } from '../python/types/value.js';
import type { Keywords, Value } from '../python/types/value.js';
import type { Evaluator, Frame, Scope } from '../runtime/scope.js';
import type { Arguments, Expression } from '../syntax/nodes.js';
import { compileExpression } from './expression.js';

/** Most arguments are literals, which need no function to give them. */
type Operand = Value | Evaluator;

function compileOperand(node: Expression, scope: Scope): Operand {
  return node.typename === 'Literal' && !scope.unit.evaluatesLiterals
    ? node.value
    : compileExpression(node, scope);
}

function valueOf(operand: Operand, frame: Frame): Value {
  return typeof operand === 'function' ? operand(frame) : operand;
}

/** The positional arguments of a call. Few calls have more than two, so those are held without a list. */
export class PositionalArguments {
  private readonly first: Operand | undefined;
  private readonly second: Operand | undefined;
  private readonly others: ((frame: Frame) => Value[]) | undefined;

  constructor(args: Arguments, scope: Scope) {
    const { positional } = args;
    this.first = positional.length > 0 ? compileOperand(positional[0], scope) : undefined;
    this.second = positional.length > 1 ? compileOperand(positional[1], scope) : undefined;
    this.others = positional.length > 2 || args.spread ? compileOthers(args, scope) : undefined;
  }

  /** Their values after `input`, which is what a filter or a test is applied to. */
  after(input: Value, frame: Frame): Value[] {
    const { first, second, others } = this;
    const values =
      first === undefined
        ? [input]
        : second === undefined
          ? [input, valueOf(first, frame)]
          : [input, valueOf(first, frame), valueOf(second, frame)];
    return others ? values.concat(others(frame)) : values;
  }

  alone(frame: Frame): Value[] {
    return this.after(null, frame).slice(1);
  }
}

function compileOthers(args: Arguments, scope: Scope): (frame: Frame) => Value[] {
  const items = args.positional.slice(2).map((item) => compileExpression(item, scope));
  const spread = args.spread && compileExpression(args.spread, scope);
  return (frame) => items.map((item) => item(frame)).concat(spread ? toListWithMarkers(spread(frame)) : []);
}

export function compileKeywords(args: Arguments, scope: Scope): ((frame: Frame) => Keywords) | undefined {
  return args.keywords.length > 0 || args.spreadKeywords ? compileSomeKeywords(args, scope) : undefined;
}

function compileSomeKeywords(args: Arguments, scope: Scope): (frame: Frame) => Keywords {
  const pairs = args.keywords.map(([name, value]) => [name, compileExpression(value, scope)] as const);
  const spread = args.spreadKeywords && compileExpression(args.spreadKeywords, scope);
  return (frame) => {
    const keywords = new Map<string, Value>();
    const add = (name: Value, value: Value): void => {
      if (typeof name !== 'string') typeError('keywords must be strings');
      if (keywords.has(name)) argumentError(`The keyword argument '${name}' is given twice.`);
      keywords.set(name, value);
    };
    for (const [name, value] of pairs) add(name, value(frame));
    const more = spread && defined(spread(frame));
    if (more instanceof Dict) for (const [name, value] of more.peekEntries()) add(name, value);
    else if (more !== undefined) typeError(`The argument after ** must be a dict, not ${typeName(more)}.`);
    return keywords;
  };
}
