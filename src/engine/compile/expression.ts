import { reserveString } from '../core/budget.js';
import type { Place, Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { compare, equals } from '../python/ops/compare.js';
import { contains } from '../python/ops/iterate.js';
import { operate, operateUnary } from '../python/ops/operators.js';
import { toStr } from '../python/ops/repr.js';
import { getSlice } from '../python/ops/subscript.js';
import { Dict } from '../python/types/dict.js';
import { copiedWhenRead } from '../python/types/identity.js';
import { asLiteral } from '../python/types/literals.js';
import { MarkerError, Undefined, undefinedVariable } from '../python/types/marker.js';
import { Tuple } from '../python/types/tuple.js';
import { isTruthy, typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { mayBeMethodOfDict, readAttribute, readItem, readKeyOrAttribute } from '../runtime/access.js';
import { dialect } from '../runtime/dialect.js';
import { toMarker, withPlace } from '../runtime/faults.js';
import { Output } from '../runtime/output.js';
import type { Evaluator, Frame, Scope } from '../runtime/scope.js';
import type { Comparison, Expression, Statement } from '../syntax/nodes.js';
import { isTemplate } from '../syntax/options.js';
import { compileCall, compilePluginCall } from './call.js';
import { blocks, macros, steps } from './on-demand.js';
import { compileScoped } from './statement.js';

type NodeOf<Name extends Expression['typename']> = Expression & { typename: Name };
type Operation = NodeOf<'Dict' | 'Slice' | 'Unary' | 'Binary' | 'Compare' | 'Concat' | 'Pow'>;

const COMPARISONS: Record<Comparison, (left: Value, right: Value) => boolean> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right, '<') < 0,
  '<=': (left, right) => compare(left, right, '<=') <= 0,
  '>': (left, right) => compare(left, right, '>') > 0,
  '>=': (left, right) => compare(left, right, '>=') >= 0,
  in: (left, right) => contains(right, left),
  'not in': (left, right) => !contains(right, left),
};

const FOREIGN_CONSTANTS = new Map([
  ['null', 'none'],
  ['nil', 'none'],
  ['yes', 'true'],
  ['no', 'false'],
]);

export function compileExpression(node: Expression, scope: Scope): Evaluator {
  switch (node.typename) {
    case 'Literal':
      return compileLiteral(node, scope);
    case 'Name':
      return compileName(node, scope);
    case 'Attribute':
      return compileAttribute(node, scope);
    case 'Item':
      return compileItem(node, scope);
    case 'Filter':
      return scope.unit.recordsSteps
        ? steps.get().compileRecordedChain(node, scope)
        : compilePluginCall(node, scope, compileExpression(node.input, scope));
    case 'Test':
      return compilePluginCall(node, scope, compileExpression(node.input, scope));
    case 'Call':
      return compileCall(node, scope);
    case 'Not':
      return compileNot(node, scope);
    case 'And':
    case 'Or':
      return compileLogic(node, scope);
    case 'InlineIf':
      return scope.conditionally(compileInlineIf, node);
    case 'List':
    case 'Tuple':
      return compileSequence(node, scope);
    case 'Macro':
      return macros.get().compileMacro(node, scope);
    case 'Capture':
      return compileCapture(node.body, scope);
    default:
      return compileLocated(node, scope);
  }
}

function compileAttribute(node: NodeOf<'Attribute'>, scope: Scope): Evaluator {
  const target = compileExpression(node.target, scope);
  const { name } = node;
  const place = scope.place(node);
  const read = mayBeMethodOfDict(name) ? readAttribute : readKeyOrAttribute;
  return (frame) => checked(frame, read(target(frame), name, place), place);
}

function compileItem(node: NodeOf<'Item'>, scope: Scope): Evaluator {
  const target = compileExpression(node.target, scope);
  const key = compileExpression(node.key, scope);
  const place = scope.place(node);
  return (frame) => checked(frame, readItem(target(frame), key(frame), place), place);
}

function compileNot(node: NodeOf<'Not'>, scope: Scope): Evaluator {
  const target = compileExpression(node.target, scope);
  return (frame) => !isTruthy(target(frame));
}

function compileLogic(node: NodeOf<'And' | 'Or'>, scope: Scope): Evaluator {
  const left = compileExpression(node.left, scope);
  const right = compileExpression(node.right, scope);
  const decides = node.typename === 'Or';
  return (frame) => {
    const value = left(frame);
    return isTruthy(value) === decides ? value : right(frame);
  };
}

function compileSequence(node: NodeOf<'List' | 'Tuple'>, scope: Scope): Evaluator {
  const items = node.items.map((item) => compileExpression(item, scope));
  if (node.typename === 'List')
    return (frame) =>
      asLiteral(
        items.map((item) => item(frame)),
        dialect.copiesLiterals,
      );
  return (frame) => new Tuple(items.map((item) => item(frame)));
}

function compileLocated(node: Operation, scope: Scope): Evaluator {
  const evaluate = compileOperation(node, scope);
  return (frame) => {
    try {
      return evaluate(frame);
    } catch (error) {
      throw withPlace(error, scope.place(node));
    }
  };
}

/** What an access gave, unless it has just found nothing where Ansible does not allow that. */
function checked({ rendering }: Frame, value: Value, place: Place): Value {
  if (!rendering.evaluation.isStrict || !(value instanceof Undefined) || (value.place ?? place) !== place)
    return value;
  const hint =
    "Inside loop(), super() and self.block(), Ansible fails on this even before 'default' or 'is defined'. Use .get('key') or 'key' in ….";
  return Object.assign(value.withHint(hint), { place }).raise();
}

/** `~` where escaping is on: if a part is Markup, the others are escaped, as `+` does. */
function joinEscaping(values: Value[]): Value {
  return values
    .map((value) => (typeName(value) === 'Markup' ? value : toStr(value)))
    .reduce((joined, part) => operate('+', joined, part));
}

/** The expressions that can fail by themselves. */
function compileOperation(node: Operation, scope: Scope): Evaluator {
  const compile = (each: Expression): Evaluator => compileExpression(each, scope);
  switch (node.typename) {
    case 'Dict': {
      const pairs = node.pairs.map((pair) => pair.map(compile));
      return (frame) => {
        const dict = new Dict();
        for (const [key, value] of pairs) dict.set(key(frame), value(frame));
        return asLiteral(dict, dialect.copiesLiterals);
      };
    }
    case 'Slice': {
      const [target, start, stop, stride] = [node.target, ...node.bounds].map(compile);
      return (frame) => getSlice(target(frame), start(frame), stop(frame), stride(frame));
    }
    case 'Unary': {
      const target = compile(node.target);
      return (frame) => operateUnary(node.operator, target(frame));
    }
    case 'Binary':
    case 'Pow': {
      const operator = node.typename === 'Binary' ? node.operator : '**';
      const left = operator === '*' ? compileReusable(node.left, scope) : compile(node.left);
      const right = compile(node.right);
      return (frame) => operate(operator, left(frame), right(frame));
    }
    case 'Concat': {
      const items = node.items.map(compile);
      return (frame) => {
        if (frame.rendering.evaluation.autoescapes) return joinEscaping(items.map((item) => item(frame)));
        let text = '';
        for (const item of items) text += toStr(item(frame));
        reserveString(text.length);
        return text;
      };
    }
    case 'Compare': {
      const first = compile(node.first);
      const rest = node.rest.map(({ operator, operand }) => ({
        holds: COMPARISONS[operator],
        next: compile(operand),
      }));
      if (rest.length === 1) {
        const { holds, next } = rest[0];
        return (frame) => holds(first(frame), next(frame));
      }
      return (frame) => {
        let left = first(frame);
        for (const { holds, next } of rest) if (!holds(left, (left = next(frame)))) return false;
        return true;
      };
    }
  }
}

function compileLiteral(node: NodeOf<'Literal'>, scope: Scope): Evaluator {
  const { value } = node;
  if (!scope.unit.evaluatesLiterals || typeof value !== 'string' || !isTemplate(value)) return () => value;
  return compileTemplatedLiteral({ name: scope.unit.source.name, text: value, within: scope.place(node) });
}

function compileTemplatedLiteral(source: Source): Evaluator {
  return ({ rendering: { evaluation } }) => {
    if (dialect.deprecatesNestedTemplates)
      evaluation.warn(
        'A template inside a string of an expression is deprecated.',
        "Name the variable itself, and join text with ~, as in 'prefix-' ~ name.",
      );
    try {
      return evaluation.evaluate(source, 'value');
    } catch (error) {
      return dialect.failed(toMarker(error));
    }
  };
}

function unknownName(name: string, colno: number, scope: Scope, { rendering }: Frame): Value {
  const marker = undefinedVariable(name, () =>
    FOREIGN_CONSTANTS.has(name)
      ? `Jinja writes ${FOREIGN_CONSTANTS.get(name)}.`
      : didYouMean(name, [...scope.visibleNames(), ...rendering.names()]),
  );
  marker.place = scope.place({ colno });
  return dialect.missing(marker);
}

const readSelf: Evaluator = ({ rendering }) => new (blocks.get().TemplateReference)(rendering);

export function compileName({ name, colno }: { name: string; colno: number }, scope: Scope): Evaluator {
  const outside: Evaluator =
    name === 'self'
      ? readSelf
      : (frame) => {
          const value = frame.rendering.resolve(name);
          return value === undefined ? unknownName(name, colno, scope, frame) : value;
        };
  const read = scope.reader(name, outside);
  if (read === outside) return outside;
  return (frame) => {
    const value = read(frame);
    return value === undefined ? unknownName(name, colno, scope, frame) : value;
  };
}

function compileInlineIf(node: NodeOf<'InlineIf'>, scope: Scope): Evaluator {
  const test = compileExpression(node.test, scope);
  const then = compileExpression(node.then, scope);
  const otherwise = node.otherwise ? compileExpression(node.otherwise, scope) : dialect.noElse;
  return (frame) => (isTruthy(test(frame)) ? then(frame) : otherwise(frame));
}

function compileCapture(body: readonly Statement[], scope: Scope): Evaluator {
  const execute = compileScoped(body, scope.inner());
  return (frame) => {
    try {
      const output = new Output();
      execute(frame, output);
      return dialect.captured(output.result(), frame.rendering.evaluation);
    } catch (error) {
      if (error instanceof MarkerError) return dialect.failed(toMarker(error));
      throw error;
    }
  };
}

function markLiterals(node: Expression, value: Value | undefined): void {
  if (node.typename === 'List' && Array.isArray(value)) {
    copiedWhenRead.add(value);
    node.items.forEach((item, at) => markLiterals(item, value[at]));
  } else if (node.typename === 'Tuple' && value instanceof Tuple) {
    copiedWhenRead.add(value);
  } else if (node.typename === 'Dict' && value instanceof Dict) {
    copiedWhenRead.add(value);
    for (const [key, item] of node.pairs)
      if (key.typename === 'Literal') markLiterals(item, value.peek(key.value));
  }
}

/** An expression whose value may end up in several places. Ansible gives each place its own copy of a literal. */
export function compileReusable(node: Expression, scope: Scope): Evaluator {
  const evaluate = compileExpression(node, scope);
  if (!dialect.copiesLiterals || !['List', 'Tuple', 'Dict'].includes(node.typename)) return evaluate;
  return (frame) => {
    const value = evaluate(frame);
    markLiterals(node, value);
    return value;
  };
}
