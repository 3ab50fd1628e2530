import { nested } from '../core/budget.js';
import { NotLoaded } from '../core/on-demand.js';
import { withPlace } from '../runtime/faults.js';
import { Rendering } from '../runtime/rendering.js';
import type { Template } from '../runtime/rendering.js';
import { Frame, Scope } from '../runtime/scope.js';
import type { Unit } from '../runtime/scope.js';
import type { CompileContext, Program } from '../runtime/session.js';
import type { Expression, Statement } from '../syntax/nodes.js';
import type { Parsed } from '../syntax/parse.js';
import { compileExpression } from './expression.js';
import { compileScoped } from './statement.js';

function createUnit({ source, options }: Parsed<unknown>, { registry, steps }: CompileContext): Unit {
  return {
    source,
    options,
    registry,
    recordsSteps: steps !== undefined,
    needs: [],
    blocks: undefined,
    mayExtend: false,
    evaluatesLiterals: false,
  };
}

/** Asks for all the packs that a compiled text names at once, rather than one after another. */
function requireChunks({ needs }: Unit): void {
  if (needs.some((chunk) => !chunk.isLoaded))
    throw new NotLoaded(() => Promise.all(Array.from(new Set(needs), (chunk) => chunk.load())));
}

export function compileTemplate(parsed: Parsed<Statement[]>, compiling: CompileContext): Template {
  const unit = createUnit(parsed, compiling);
  const body = compileScoped(parsed.tree, new Scope(unit, undefined, true, true));
  requireChunks(unit);
  return {
    blocks: unit.blocks,
    execute(rendering, output) {
      body(new Frame(rendering), output);
      const { parent } = rendering;
      rendering.parent = rendering.silenced = undefined;
      if (parent) nested(() => parent.execute(rendering, output));
    },
  };
}

/** An expression without delimiters. */
export function compileBare(
  parsed: Parsed<Expression>,
  compiling: CompileContext,
  evaluatesLiterals = false,
): Program {
  const scope = new Scope(createUnit(parsed, compiling));
  scope.unit.evaluatesLiterals = evaluatesLiterals;
  const evaluate = compileExpression(parsed.tree, scope);
  requireChunks(scope.unit);
  return (evaluation) => {
    try {
      return evaluate(new Frame(new Rendering(evaluation)));
    } catch (error) {
      throw withPlace(error, scope.place(parsed.tree));
    }
  };
}
