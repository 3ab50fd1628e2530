import { reserveList, step } from '../core/budget.js';
import type { OnDemand } from '../core/on-demand.js';
import type { Place, Source } from '../core/source.js';
import type { Value } from '../python/types/value.js';
import type { Statement, Target } from '../syntax/nodes.js';
import type { SyntaxOptions } from '../syntax/options.js';
import type { Output } from './output.js';
import type { Registry } from './registry.js';
import type { Block, Rendering } from './rendering.js';

const READER_BYTES = 300;

/** The local variables of one call of a template, a block, a macro or a recursive loop. */
export class Frame {
  readonly slots: (Value | undefined)[] = [];

  constructor(
    readonly rendering: Rendering,
    readonly parent?: Frame,
  ) {}
}

export type Evaluator = (frame: Frame) => Value;
export type Executor = (frame: Frame, output: Output) => void;
/** Gives undefined where the name is not set. */
export type Reader = (frame: Frame) => Value | undefined;

/** What is shared while one text is compiled. */
export interface Unit {
  readonly source: Source;
  readonly options: SyntaxOptions;
  readonly registry: Registry;
  readonly recordsSteps: boolean;
  /** The chunks of the plugins that it names. */
  readonly needs: OnDemand<unknown>[];
  blocks: Map<string, Block> | undefined;
  /** Whether the place being compiled comes after an `extends`. */
  mayExtend: boolean;
  /** Whether a string literal at the place being compiled is a template itself. */
  evaluatesLiterals: boolean;
}

/** Where a local variable is in its frame. */
export interface Slot {
  readonly index: number;
  /** Whether anything reads it. */
  isUsed: boolean;
  /** Whether its own scope, and not just one inside it, has named it yet. */
  isMentioned: boolean;
  /** Jinja does not look in the variables for a name that a template sets before it reads it. */
  hidesVariable: boolean;
}

/** The names that a part of a template can see, resolved while it is compiled. */
export class Scope {
  private slots?: Map<string, Slot>;
  /** Those of the slots declared here, which are emptied each time that the scope is entered. */
  readonly indices: number[] = [];
  /** Counts the slots of a frame, for all the scopes that share it. */
  private readonly layout: { size: number };
  /** Inside an `if`, where what is named may never be reached. */
  isConditional = false;

  constructor(
    readonly unit: Unit,
    readonly parent?: Scope,
    ownFrame = false,
    /** Whether what is set here is also seen by blocks, parents and importers. */
    readonly exports = false,
  ) {
    this.layout = parent && !ownFrame ? parent.layout : { size: 0 };
  }

  inner(ownFrame = false): Scope {
    return new Scope(this.unit, this, ownFrame);
  }

  place(node: { colno: number }): Place {
    return { source: this.unit.source, offset: node.colno };
  }

  conditionally<Node, T>(compile: (node: Node, scope: Scope) => T, node: Node): T {
    const before = this.isConditional;
    this.isConditional = true;
    const compiled = compile(node, this);
    this.isConditional = before;
    return compiled;
  }

  declare(name: string): Slot {
    let slot = this.slots?.get(name);
    if (!slot) {
      slot = { index: this.layout.size++, isUsed: false, isMentioned: false, hidesVariable: false };
      (this.slots ??= new Map()).set(name, slot);
      this.indices.push(slot.index);
    }
    return slot;
  }

  /** Declares what `body` sets, so that a macro can name what is set after it. */
  declareAssigned(body: readonly Statement[]): void {
    for (const statement of body) {
      if (statement.typename === 'Set') for (const name of namesIn(statement.target)) this.declare(name);
      else if (statement.typename === 'Import') for (const [, name] of statement.names) this.declare(name);
      else if (statement.typename === 'If') {
        for (const branch of statement.branches) this.declareAssigned(branch.body);
        this.declareAssigned(statement.otherwise);
      }
    }
  }

  /** The slot that `name` is about to be stored in. */
  assign(name: string): Slot {
    const slot = this.declare(name);
    if (!this.parent && !slot.isMentioned && !this.isConditional) slot.hidesVariable = true;
    slot.isMentioned = true;
    return slot;
  }

  /** Reads `name` from the innermost scope where it is set, or else with `outside`. */
  reader(name: string, outside: Reader, counts = true): Reader {
    const own = counts && this.slots?.get(name);
    if (own) own.isMentioned = true;
    return this.readerFrom(0, name, outside, counts);
  }

  private readerFrom(hops: number, name: string, outside: Reader, counts: boolean): Reader {
    const { parent } = this;
    const slot = this.slots?.get(name);
    const further = parent
      ? parent.readerFrom(hops + Number(parent.layout !== this.layout), name, outside, counts && !slot)
      : outside;
    if (!slot) return further;
    slot.isUsed ||= counts;
    const { index } = slot;
    return (frame) => {
      let owner = frame;
      for (let hop = 0; hop < hops; hop++) owner = owner.parent as Frame;
      const value = owner.slots[index];
      return value !== undefined || slot.hidesVariable ? value : further(frame);
    };
  }

  visibleNames(): string[] {
    return [...new Set([...(this.slots?.keys() ?? []), ...(this.parent?.visibleNames() ?? [])])];
  }

  /** Gives every local variable that is set, over those of the rendering: what an included template sees. */
  snapshot(): (frame: Frame) => Map<string, Value> {
    const names = this.visibleNames();
    reserveList(names.length, READER_BYTES);
    const readers = names.map((name) => [name, this.reader(name, () => undefined, false)] as const);
    return (frame) => {
      step(names.length + (frame.rendering.locals?.size ?? 0));
      const locals = new Map(frame.rendering.locals);
      for (const [name, read] of readers) {
        const value = read(frame);
        if (value !== undefined) locals.set(name, value);
      }
      return locals;
    };
  }
}

function namesIn(target: Target): string[] {
  return target.typename === 'Unpack'
    ? target.items.flatMap(namesIn)
    : target.typename === 'Name'
      ? [target.name]
      : [];
}
