import { nested } from '../python/budget.js';
import { NotLoaded } from '../python/on-demand.js';
import type { Expression, Statement } from '../syntax/nodes.js';
import type { Parsed } from '../syntax/parse.js';
import { compileExpression } from './compile-expression.js';
import { compileScoped } from './compile-statement.js';
import { located } from './faults.js';
import type { Template } from './rendering.js';
import { Frame, Scope } from './scope.js';
import type { Evaluator, Unit } from './scope.js';
import type { Session } from './session.js';

/** What compiling needs of a session. The result serves any session with the same. */
export type Compiling = Pick<Session, 'registry' | 'steps'>;

/** Compiles a text, then asks for all the packs that it names at once, rather than one after another. */
function inUnit<T>(
  { source, options }: Parsed<unknown>,
  { registry, steps }: Compiling,
  compile: (unit: Unit) => T,
): T {
  const unit: Unit = {
    source,
    options,
    registry,
    recordsSteps: steps !== undefined && source.name === 'template',
    needs: [],
    blocks: undefined,
    mayExtend: false,
    evaluatesLiterals: false,
  };
  const compiled = compile(unit);
  for (const chunk of unit.needs) {
    if (!chunk.isLoaded)
      throw new NotLoaded(() => Promise.all(Array.from(new Set(unit.needs), (each) => each.load())));
  }
  return compiled;
}

export function compileTemplate(parsed: Parsed<Statement[]>, compiling: Compiling): Template {
  return inUnit(parsed, compiling, (unit): Template => {
    const body = compileScoped(parsed.tree, new Scope(unit, undefined, true, true));
    return {
      blocks: unit.blocks,
      execute(rendering, output) {
        body(new Frame(rendering), output);
        const { parent } = rendering;
        rendering.parent = rendering.silenced = undefined;
        if (parent) nested(() => parent.execute(rendering, output));
      },
    };
  });
}

export function compileLoneExpression(
  parsed: Parsed<Expression>,
  compiling: Compiling,
  evaluatesLiterals: boolean,
): Evaluator {
  return inUnit(parsed, compiling, (unit): Evaluator => {
    unit.evaluatesLiterals = evaluatesLiterals;
    const scope = new Scope(unit);
    const evaluate = compileExpression(parsed.tree, scope);
    return (frame) => {
      try {
        return evaluate(frame);
      } catch (error) {
        throw located(error, scope.place(parsed.tree));
      }
    };
  });
}
