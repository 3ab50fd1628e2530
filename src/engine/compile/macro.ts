import { nested } from '../core/budget.js';
import { argumentError } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { Dict } from '../python/types/dict.js';
import { memberOf } from '../python/types/function.js';
import type { Members } from '../python/types/function.js';
import { Tuple } from '../python/types/tuple.js';
import { PyObject } from '../python/types/value.js';
import type { Keywords, Value } from '../python/types/value.js';
import { missingValue } from '../runtime/access.js';
import { dialect } from '../runtime/dialect.js';
import { Output } from '../runtime/output.js';
import { asCallResult } from '../runtime/plugin.js';
import { Frame } from '../runtime/scope.js';
import type { Evaluator, Executor, Scope } from '../runtime/scope.js';
import { syntaxError } from '../syntax/errors.js';
import type { MacroNode } from '../syntax/nodes.js';
import { compileExpression } from './expression.js';
import { compileScoped } from './statement.js';

/** A macro takes `caller`, `varargs` and `kwargs` only if its body names them: then these are their slots. */
interface Definition {
  name: string | null;
  parameters: { name: string; index: number; fallback?: Evaluator }[];
  caller?: number;
  varargs?: number;
  kwargs?: number;
  body: Executor;
}

const MEMBERS: Members<Definition> = {
  name: ({ name }) => name,
  arguments: ({ parameters }) => new Tuple(parameters.map(({ name }) => name)),
  caller: ({ caller }) => caller !== undefined,
  catch_varargs: ({ varargs }) => varargs !== undefined,
  catch_kwargs: ({ kwargs }) => kwargs !== undefined,
};

class Macro extends PyObject {
  constructor(
    private readonly definition: Definition,
    private readonly closure: Frame,
  ) {
    super();
  }

  get typeName(): string {
    return 'Macro';
  }

  override repr(): string {
    return this.definition.name ? `<Macro '${this.definition.name}'>` : '<Macro anonymous>';
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this.definition, name);
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return nested(() => {
      const frame = new Frame(this.closure.rendering, this.closure);
      const output = new Output();
      frame.rendering.evaluation.withStrictness(false, () => {
        this.bind(frame, args, keywords);
        this.definition.body(frame, output);
      });
      return asCallResult(dialect.captured(output.result(), frame.rendering.evaluation));
    });
  }

  private bind(frame: Frame, args: readonly Value[], keywords?: Keywords): void {
    const { name: title, parameters, caller, varargs, kwargs } = this.definition;
    const { slots } = frame;
    const unused = keywords && new Map(keywords);
    const take = (name: string): Value | undefined => {
      const value = unused?.get(name);
      unused?.delete(name);
      return value;
    };
    const given = parameters.map(({ name }, at) => (at < args.length ? args[at] : take(name)));
    if (caller !== undefined)
      slots[caller] = take('caller') ?? missingValue('There is no caller: use {% call %}.');
    if (kwargs !== undefined) slots[kwargs] = new Dict(unused);
    else if (unused?.size) {
      const [extra] = unused.keys();
      if (extra === 'caller')
        argumentError(`The macro '${title}' never uses caller(), so {% call %} cannot call it.`);
      const names = parameters.map(({ name }) => name);
      if (names.includes(extra)) argumentError(`The macro '${title}' got two values for '${extra}'.`);
      argumentError(
        `The macro '${title ?? 'caller'}' takes no keyword argument '${extra}'.`,
        didYouMean(extra, names),
      );
    }
    if (varargs !== undefined) slots[varargs] = new Tuple(args.slice(parameters.length));
    else if (args.length > parameters.length) {
      argumentError(`The macro '${title ?? 'caller'}' takes at most ${parameters.length} argument(s).`);
    }
    parameters.forEach(({ name, index }, at) => {
      slots[index] =
        given[at] === undefined ? missingValue(`The parameter '${name}' was not given.`) : given[at];
    });
    // A default may name any other parameter.
    parameters.forEach(({ index, fallback }, at) => {
      if (fallback && given[at] === undefined) slots[index] = fallback(frame);
    });
  }
}

export function compileMacro(node: MacroNode, outer: Scope): Evaluator {
  const scope = outer.inner(true);
  const names = node.parameters.map(({ name }) => name);
  const indices = names.map((name) => scope.declare(name).index);
  const implicit = ['caller', 'varargs', 'kwargs'].map((name) =>
    names.includes(name) ? undefined : scope.declare(name),
  );
  const parameters = node.parameters.map(({ name, fallback }, at) => ({
    name,
    index: indices[at],
    fallback: fallback && compileExpression(fallback, scope),
  }));
  const body = compileScoped(node.body, scope);
  if (parameters.some(({ name, fallback }) => name === 'caller' && !fallback && scope.declare(name).isUsed)) {
    syntaxError(scope.unit.source, node.colno, "A parameter named 'caller' must have a default.");
  }
  const [caller, varargs, kwargs] = implicit.map((slot) => (slot?.isUsed ? slot.index : undefined));
  const definition = { name: node.name, parameters, caller, varargs, kwargs, body };
  return (frame) => new Macro(definition, frame);
}
