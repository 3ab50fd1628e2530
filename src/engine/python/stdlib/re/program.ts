import type { CharacterTest } from './characters.js';
import type { Node, PositionTest, Repeat } from './tree.js';

export enum Op {
  /** The whole pattern has matched. */
  Accept,
  /** The body of a lookaround or an atomic group has matched. */
  Return,
  Character,
  Position,
  /** Tries `next`, and failing that `other`. */
  Fork,
  /** Stores the offset in `register`. */
  Mark,
  Reference,
  Condition,
  Atomic,
  Look,
  NegatedLook,
  /** One character repeated, which needs neither a counter nor a choice point for each. */
  GreedyRun,
  LazyRun,
  /** Resets a loop's two registers: its count, and where its last optional turn began. */
  EnterLoop,
  GreedyLoop,
  LazyLoop,
}

/** Every instruction has every field, so that the matcher sees objects of one shape. */
export class Instruction {
  /** The index of what follows on success. */
  next = 0;
  /** The index of the body or the alternative. */
  other = 0;
  register = 0;
  min = 0;
  max = 0;
  accepts: CharacterTest = Boolean;
  holds: PositionTest = Boolean;
  fold: (text: string) => string = String;

  constructor(readonly op: Op) {}
}

/** A pattern as a graph of instructions. Registers `2n` and `2n + 1` hold the span of group `n`. */
export class Program {
  readonly instructions: Instruction[] = [];
  readonly entry: number;
  registerCount: number;

  constructor(tree: Node, groupCount: number) {
    this.registerCount = 2 * groupCount + 2;
    this.entry = this.emit(tree, this.add(Op.Accept, {}));
  }

  private add(op: Op, fields: Partial<Instruction>): number {
    return this.instructions.push(Object.assign(new Instruction(op), fields)) - 1;
  }

  /** Adds what matches `node` and then goes on to `next`, and gives the index at which it starts. */
  private emit(node: Node, next: number): number {
    switch (node.type) {
      case 'character':
        return this.add(Op.Character, { next, accepts: node.test });
      case 'position':
        return this.add(Op.Position, { next, holds: node.test });
      case 'sequence':
        return node.parts.reduceRight((rest, part) => this.emit(part, rest), next);
      case 'choice':
        return node.parts
          .map((part) => this.emit(part, next))
          .reduceRight((other, first) => this.add(Op.Fork, { next: first, other }));
      case 'group': {
        const close = this.add(Op.Mark, { next, register: 2 * node.group + 1 });
        return this.add(Op.Mark, { next: this.emit(node.body, close), register: 2 * node.group });
      }
      case 'reference':
        return this.add(Op.Reference, { next, register: 2 * node.group, fold: node.fold });
      case 'condition': {
        const [yes, no] = node.parts.map((part) => this.emit(part, next));
        return this.add(Op.Condition, { next: yes, other: no, register: 2 * node.group });
      }
      case 'atomic':
        return this.add(Op.Atomic, { next, other: this.subroutine(node.body) });
      case 'look':
        return this.add(node.negated ? Op.NegatedLook : Op.Look, {
          next,
          other: this.subroutine(node.body),
          min: node.behind,
        });
      case 'repeat':
        return this.repeat(node, next);
    }
  }

  private subroutine(body: Node): number {
    return this.emit(body, this.add(Op.Return, {}));
  }

  private repeat({ body, min, max, lazy }: Repeat, next: number): number {
    if (body.type === 'character')
      return this.add(lazy ? Op.LazyRun : Op.GreedyRun, { next, min, max, accepts: body.test });
    const register = this.registerCount;
    this.registerCount += 2;
    const loop = this.add(lazy ? Op.LazyLoop : Op.GreedyLoop, { next, min, max, register });
    this.instructions[loop].other = this.emit(body, loop);
    return this.add(Op.EnterLoop, { next: loop, register });
  }
}
