import { nested } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { PyObject } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { missingValue } from '../runtime/access.js';
import { dialect } from '../runtime/dialect.js';
import { Output } from '../runtime/output.js';
import { Rendering } from '../runtime/rendering.js';
import type { Block } from '../runtime/rendering.js';
import { Frame, Scope } from '../runtime/scope.js';
import type { Executor } from '../runtime/scope.js';
import { syntaxError } from '../syntax/errors.js';
import type { BlockNode } from '../syntax/nodes.js';
import { compileScoped } from './statement.js';

/** `self`: the blocks, as attributes. */
export class TemplateReference extends PyObject {
  constructor(private readonly rendering: Rendering) {
    super();
  }

  get typeName(): string {
    return 'TemplateReference';
  }

  override repr(): string {
    return '<TemplateReference None>';
  }

  override attribute(name: string): Value | undefined {
    const versions = this.rendering.versionsOf(name);
    return versions.length > 0 ? new BlockReference(this.rendering, versions) : undefined;
  }
}

/** A block that can be called: `self.name` or `super`. */
class BlockReference extends PyObject {
  constructor(
    private readonly rendering: Rendering,
    private readonly versions: readonly Block[],
  ) {
    super();
  }

  static after(block: Block, rendering: Rendering, versions: readonly Block[]): Value {
    const older = versions.slice(versions.indexOf(block) + 1);
    return older.length > 0
      ? new BlockReference(rendering, older)
      : missingValue('The block has no parent block.');
  }

  get typeName(): string {
    return 'BlockReference';
  }

  override attribute(name: string): Value | undefined {
    return name === 'super'
      ? BlockReference.after(this.versions[0], this.rendering, this.versions)
      : undefined;
  }

  override call(): Value {
    const output = new Output();
    this.rendering.evaluation.withStrictness(true, () => this.versions[0].execute(this.rendering, output));
    return dialect.captured(output.result(), this.rendering.evaluation);
  }
}

function defineBlock(node: BlockNode, { unit }: Scope): void {
  const scope = new Scope(unit);
  const parentSlot = scope.declare('super');
  const { mayExtend } = unit;
  unit.mayExtend = false;
  const body = compileScoped(node.body, scope);
  unit.mayExtend = mayExtend;
  const block: Block = {
    execute(rendering, output) {
      const frame = new Frame(rendering);
      frame.slots[parentSlot.index] = BlockReference.after(block, rendering, rendering.versionsOf(node.name));
      nested(() => body(frame, output));
    },
  };
  if (unit.blocks?.has(node.name))
    syntaxError(unit.source, node.colno, `The block '${node.name}' is defined twice.`);
  (unit.blocks ??= new Map()).set(node.name, block);
}

export function compileBlock(node: BlockNode, scope: Scope): Executor {
  defineBlock(node, scope);
  // A scoped block sees `loop` even if the loop's own body never names it.
  if (node.scoped) scope.reader('loop', () => undefined);
  const snapshot = node.scoped ? scope.snapshot() : undefined;
  return (frame, output) => {
    const { rendering } = frame;
    const { evaluation, seesVariables, blocks } = rendering;
    const versions = rendering.versionsOf(node.name);
    if (node.required && versions.length < 2)
      failWith('invalid-statement', `The required block '${node.name}' is not given.`);
    versions[0].execute(
      snapshot ? new Rendering(evaluation, snapshot(frame), seesVariables, blocks) : rendering,
      output,
    );
  };
}
