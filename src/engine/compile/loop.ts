import { nested, step } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { lengthOf, toListWithMarkers } from '../python/ops/iterate.js';
import { isTruthy, typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { dialect } from '../runtime/dialect.js';
import { Loop } from '../runtime/loop.js';
import { Output } from '../runtime/output.js';
import { Frame } from '../runtime/scope.js';
import type { Executor, Scope } from '../runtime/scope.js';
import type { Expression, ForNode } from '../syntax/nodes.js';
import { compileExpression } from './expression.js';
import { compileScoped, compileTarget } from './statement.js';

/** Gives a function that moves the next item that passes the loop's `if` from `all` to `passed`. */
function compileSieve(node: ForNode, condition: Expression, scope: Scope) {
  const assign = compileTarget(node.target, scope);
  const test = compileExpression(condition, scope);
  return (frame: Frame, all: readonly Value[], passed: Value[]) => {
    let at = 0;
    return (): boolean => {
      while (at < all.length) {
        step();
        const item = all[at++];
        assign(frame, item);
        if (isTruthy(test(frame))) return passed.push(item) > 0;
      }
      return false;
    };
  };
}

export function compileLoop(node: ForNode, outer: Scope): Executor {
  const items = compileExpression(node.items, outer);
  const scope = node.recursive ? outer.inner(true) : outer;
  const sieve = node.test && compileSieve(node, node.test, scope.inner());
  const inner = scope.inner();
  const assign = compileTarget(node.target, inner);
  const loopSlot = inner.declare('loop');
  const body = compileScoped(node.body, inner);
  const otherwise = node.otherwise.length > 0 ? compileScoped(node.otherwise, scope.inner()) : undefined;
  // An included file sees `loop` only if the body itself names it.
  const showsLoop = loopSlot.isUsed || node.recursive;

  const run = (
    frame: Frame,
    output: Output,
    given: Value,
    depth: number,
    recurse?: (items: Value) => Value,
  ): void => {
    const all = toListWithMarkers(given);
    const isOfDict = typeName(given).startsWith('dict');
    const passed: Value[] = [];
    const loop = new Loop(sieve ? passed : all, depth, sieve?.(frame, all, passed), recurse);
    let at = 0;
    for (; loop.has(at); at++) {
      step();
      loop.at = at;
      if (showsLoop) frame.slots[loopSlot.index] = loop;
      assign(frame, loop.items[at]);
      body(frame, output);
      output.checkSize();
      if (isOfDict && lengthOf(given) !== all.length)
        failWith(
          'invalid-statement',
          'dictionary changed size during iteration',
          'Loop over its .keys() | list, which is a copy.',
        );
    }
    if (at === 0) otherwise?.(frame, output);
  };
  if (!node.recursive) return (frame, output) => run(frame, output, items(frame), 0);

  const descend = (frame: Frame, given: Value, depth: number): Value =>
    nested(() => {
      const output = new Output();
      run(new Frame(frame.rendering, frame), output, given, depth, (next) =>
        frame.rendering.evaluation.withStrictness(true, () => descend(frame, next, depth + 1)),
      );
      return dialect.captured(output.result(), frame.rendering.evaluation);
    });
  return (frame, output) => output.emit(descend(frame, items(frame), 0));
}
