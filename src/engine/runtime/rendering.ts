import { PyFunction, memberOf } from '../python/types/function.js';
import type { Keywords, Value } from '../python/types/value.js';
import type { Context } from './context.js';
import { dialect } from './dialect.js';
import type { Evaluation } from './evaluation.js';
import type { Output } from './output.js';
import type { Declaration } from './plugin.js';

export interface Template {
  readonly blocks: ReadonlyMap<string, Block> | undefined;
  execute(rendering: Rendering, output: Output): void;
}

export interface Block {
  execute(rendering: Rendering, output: Output): void;
}

/** A global function, bound to the evaluation that names it. */
export class GlobalFunction extends PyFunction {
  constructor(
    readonly declaration: Declaration,
    context: Context,
  ) {
    super(declaration.names[0], (args: readonly Value[], keywords?: Keywords) =>
      declaration.call(context, args, keywords),
    );
  }

  override attribute(name: string): Value | undefined {
    return memberOf(this.declaration.members, null, name);
  }
}

/** The state of one template while it renders, with the templates that it extends. Few need its maps, which are made on first use. */
export class Rendering {
  /** The names set at the top level, which an importer may take. */
  exported?: Set<string>;
  /** Set by `extends`: the template to render next, and the output that this one no longer writes to. */
  parent?: Template;
  silenced?: Output;

  constructor(
    readonly evaluation: Evaluation,
    /** What the top level has set, over what an includer had. */
    public locals?: Map<string, Value>,
    readonly seesVariables = true,
    /** Each block's versions, the most derived first. */
    public blocks?: Map<string, Block[]>,
  ) {}

  /** What a name means where no scope has it. */
  resolve(name: string): Value | undefined {
    let value = this.locals?.get(name);
    if (value === undefined && this.seesVariables) value = this.evaluation.variable(name);
    if (value !== undefined) return value;
    if (name === 'omit') return dialect.omit;
    const entry = this.evaluation.session.registry.find('function', name);
    return entry && new GlobalFunction(entry.declaration, this.evaluation);
  }

  names(): string[] {
    const { evaluation } = this;
    return [
      ...(this.locals?.keys() ?? []),
      ...evaluation.variableNames(),
      ...evaluation.session.registry.names('function'),
    ];
  }

  versionsOf(block: string): readonly Block[] {
    return this.blocks?.get(block) ?? [];
  }

  addBlocks(template: Template): void {
    template.blocks?.forEach((block, name) =>
      (this.blocks ??= new Map()).set(name, [...this.versionsOf(name), block]),
    );
  }

  render(template: Template, output: Output): void {
    this.addBlocks(template);
    template.execute(this, output);
  }
}
