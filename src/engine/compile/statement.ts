import { typeError } from '../core/errors.js';
import { unpack } from '../python/ops/iterate.js';
import { isTruthy } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { dialect } from '../runtime/dialect.js';
import { withPlace } from '../runtime/faults.js';
import { Namespace } from '../runtime/namespace.js';
import type { Output } from '../runtime/output.js';
import type { Executor, Frame, Scope } from '../runtime/scope.js';
import type { Expression, Statement, Target } from '../syntax/nodes.js';
import { compileExpression, compileName, compileReusable } from './expression.js';
import { compileLoop } from './loop.js';
import { blocks, files } from './on-demand.js';

type NodeOf<Name extends Statement['typename']> = Statement & { typename: Name };

export type Assigner = (frame: Frame, value: Value) => void;

/** Text to write, an expression to print, or any other statement, which gives nothing. */
type Part = string | ((frame: Frame, output: Output) => Value | void);

function compilePart(node: Statement, scope: Scope): Part {
  const part = compileStatement(node, scope);
  if (!scope.unit.mayExtend || !['Text', 'Print', 'Block'].includes(node.typename)) return part;
  // Once a template extends another, its own text and blocks are not written where they stand.
  return (frame, output) => {
    if (output !== frame.rendering.silenced) return typeof part === 'string' ? part : part(frame, output);
  };
}

/** Statements in the scope around them. */
function compileBody(body: readonly Statement[], scope: Scope): Executor {
  const parts = body.map((statement) => compilePart(statement, scope));
  return (frame, output) => {
    let at = 0;
    try {
      for (; at < parts.length; at++) {
        const part = parts[at];
        const value = typeof part === 'string' ? part : part(frame, output);
        if (value !== undefined) output.emit(value);
      }
    } catch (error) {
      const statement = body[at];
      throw withPlace(error, scope.place(statement.typename === 'Print' ? statement.value : statement));
    }
  };
}

/** Statements in a scope of their own. What they set is forgotten each time that they start. */
export function compileScoped(body: readonly Statement[], scope: Scope): Executor {
  const given = scope.indices.length;
  scope.declareAssigned(body);
  if (scope.indices.length === given) return compileBody(body, scope);
  const assigned = scope.indices.slice(given);
  const execute = compileBody(body, scope);
  return (frame, output) => {
    for (const index of assigned) frame.slots[index] = undefined;
    execute(frame, output);
  };
}

function compileStatement(node: Statement, scope: Scope): Part {
  switch (node.typename) {
    case 'Text':
      return node.text;
    case 'Print':
      return dialect.print(compileExpression(node.value, scope), node.value);
    case 'If':
      return scope.conditionally(compileIf, node);
    case 'For':
      return compileLoop(node, scope);
    case 'Set':
      return compileSet(node, scope);
    case 'Autoescape':
      return compileAutoescape(node, scope);
    case 'With':
      return compileWith(node, scope);
    case 'Block':
      return blocks.get().compileBlock(node, scope);
    case 'Extends':
      return files.get().compileExtends(node, scope);
    case 'Include':
      return files.get().compileInclude(node, scope);
    case 'Import':
      return files.get().compileImport(node, scope);
  }
}

/** For `ns.text ~ a ~ b` or the same with `+`: the expression with `''` in place of that field. */
function withoutHead(node: Expression, owner: string, field: string): Expression | undefined {
  if (node.typename === 'Concat' && node.items[0].typename === 'Attribute') {
    const first = withoutHead(node.items[0], owner, field);
    return first && { ...node, items: [first, ...node.items.slice(1)] };
  }
  if (node.typename === 'Binary' && node.operator === '+') {
    const left = withoutHead(node.left, owner, field);
    return left && { ...node, left };
  }
  const isField =
    node.typename === 'Attribute' &&
    node.name === field &&
    node.target.typename === 'Name' &&
    node.target.name === owner;
  return isField ? { typename: 'Literal', colno: node.colno, value: '' } : undefined;
}

function compileSet({ target, value: expression }: NodeOf<'Set'>, scope: Scope): Executor {
  const value = compileReusable(expression, scope);
  const assign = compileTarget(target, scope);
  const appended = target.typename === 'Field' && withoutHead(expression, target.name, target.field);
  if (!appended) return (frame) => assign(frame, value(frame));
  const read = compileName(target, scope);
  const tail = compileExpression(appended, scope);
  return (frame) => {
    const owner = read(frame);
    if (!(owner instanceof Namespace && owner.append(target.field, () => tail(frame))))
      assign(frame, value(frame));
  };
}

function compileIf(node: NodeOf<'If'>, scope: Scope): Executor {
  const branches = node.branches.map(({ test, body }) => ({
    test: compileExpression(test, scope),
    body: compileBody(body, scope),
  }));
  const otherwise = node.otherwise.length > 0 ? compileBody(node.otherwise, scope) : undefined;
  if (branches.length === 1) {
    const { test, body } = branches[0];
    return (frame, output) => (isTruthy(test(frame)) ? body(frame, output) : otherwise?.(frame, output));
  }
  return (frame, output) => {
    for (const { test, body } of branches) if (isTruthy(test(frame))) return body(frame, output);
    otherwise?.(frame, output);
  };
}

function compileAutoescape(node: NodeOf<'Autoescape'>, scope: Scope): Executor {
  const setting = compileExpression(node.setting, scope);
  const body = compileScoped(node.body, scope.inner());
  return (frame, output) => {
    const { evaluation } = frame.rendering;
    const before = evaluation.autoescapes;
    evaluation.autoescapes = isTruthy(setting(frame));
    try {
      body(frame, output);
    } finally {
      evaluation.autoescapes = before;
    }
  };
}

function compileWith(node: NodeOf<'With'>, scope: Scope): Executor {
  const inner = scope.inner();
  const bindings = node.bindings.map(([target, value]) => ({
    value: compileExpression(value, scope),
    assign: compileTarget(target, inner),
  }));
  const body = compileScoped(node.body, inner);
  return (frame, output) => {
    for (const { assign, value } of bindings) assign(frame, value(frame));
    body(frame, output);
  };
}

export function compileTarget(target: Target, scope: Scope): Assigner {
  if (target.typename === 'Unpack') {
    const items = target.items.map((item) => compileTarget(item, scope));
    return (frame, value) => unpack(value, items.length).forEach((item, at) => items[at](frame, item));
  }
  const { name } = target;
  if (target.typename === 'Field') {
    const read = compileName(target, scope);
    return (frame, value) => {
      const owner = read(frame);
      if (owner instanceof Namespace) owner.set(target.field, value);
      else
        typeError(
          `'${name}' is no namespace, so its attributes cannot be set.`,
          `Start with {% set ${name} = namespace() %}.`,
        );
    };
  }
  const { index } = scope.assign(name);
  if (!scope.exports) return (frame, value) => void (frame.slots[index] = value);
  return ({ slots, rendering }, value) => {
    slots[index] = value;
    (rendering.locals ??= new Map()).set(name, value);
    if (!name.startsWith('_')) (rendering.exported ??= new Set()).add(name);
  };
}
