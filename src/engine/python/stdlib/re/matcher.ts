import { reserveMemory, step } from '../../../core/budget.js';
import { atStart, before, sizeOf } from './characters.js';
import { Op } from './program.js';
import type { Instruction, Program } from './program.js';

const FAILED = -1;
const UNSET = -1;
const MOVES_PER_STEP = 8;
const MOVES_BETWEEN_CHARGES = 4096;
const ENTRY_SIZE = 3;
const SMALL_TRAIL = new Int32Array(ENTRY_SIZE * 1024);

/**
 * A backtracking matcher for one text. JavaScript's own cannot be interrupted, and differs from Python's
 * over captures in repeats, empty turns of a loop and references to groups that took no part.
 */
export class Matcher {
  private readonly registers: number[];
  /** What to do on failure: `instruction, offset, detail` to try again, or `~register, value` to undo a write. */
  private trail = SMALL_TRAIL;
  private top = 0;
  private moves = 0;
  /** The least offset at which a match may end. */
  private earliestEnd = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
  ) {
    this.registers = new Array<number>(program.registerCount).fill(UNSET);
  }

  /** The registers of the first match that starts from `first` to `last` and ends at `earliestEnd` or later. */
  find(first: number, last: number, earliestEnd: number): number[] | undefined {
    const { text, registers } = this;
    const { entry, instructions } = this.program;
    if (instructions[entry].holds === atStart) last = 0;
    this.earliestEnd = earliestEnd;
    step(1 + (registers.length >> 3));
    for (let start = first; start <= last; start += sizeOf(text.codePointAt(start) ?? 0)) {
      const end = this.run(entry, start);
      if (end === FAILED) continue;
      const found = registers.slice();
      found[0] = start;
      found[1] = end;
      registers.fill(UNSET);
      this.top = 0;
      this.charge();
      return found;
    }
    this.charge();
    return undefined;
  }

  private charge(): void {
    step(this.moves / MOVES_PER_STEP);
    this.moves = 0;
  }

  private push(instruction: number, at: number, detail: number): void {
    if (this.top === this.trail.length) {
      reserveMemory(2 * this.trail.byteLength);
      const longer = new Int32Array(2 * this.top);
      longer.set(this.trail);
      this.trail = longer;
    }
    this.trail[this.top++] = instruction;
    this.trail[this.top++] = at;
    this.trail[this.top++] = detail;
  }

  private write(register: number, value: number): void {
    this.push(~register, this.registers[register], 0);
    this.registers[register] = value;
  }

  /** The offset after as many accepted characters as there are, up to `most`; FAILED if fewer than `least`. */
  private advance({ accepts }: Instruction, from: number, least: number, most: number): number {
    const { text } = this;
    let at = from;
    let count = 0;
    for (; count < most && at < text.length; count++) {
      const code = text.codePointAt(at) ?? 0;
      if (!accepts(code)) break;
      at += sizeOf(code);
    }
    this.moves += count >> 1;
    return count < least ? FAILED : at;
  }

  private hasMatched(register: number): boolean {
    return this.registers[register] !== UNSET && this.registers[register + 1] >= this.registers[register];
  }

  private afterReference({ register, fold }: Instruction, at: number): number {
    if (!this.hasMatched(register)) return FAILED;
    const wanted = this.text.slice(this.registers[register], this.registers[register + 1]);
    const end = at + wanted.length;
    this.moves += wanted.length;
    return fold(this.text.slice(at, end)) === fold(wanted) ? end : FAILED;
  }

  /** Matches the body of a lookaround or an atomic group. Its captures stay, and its choices are final. */
  private once({ other, min: behind }: Instruction, from: number): number {
    let at = from;
    for (let left = behind; left > 0 && at >= 0; left--, this.moves++) at = before(this.text, at);
    let kept = this.top;
    const end = at < 0 ? FAILED : this.run(other, at);
    for (let entry = kept; entry < this.top; entry += ENTRY_SIZE) {
      if (this.trail[entry] >= 0) continue;
      this.trail[kept] = this.trail[entry];
      this.trail[kept + 1] = this.trail[entry + 1];
      kept += ENTRY_SIZE;
    }
    this.top = kept;
    return end;
  }

  /** Starts a turn of a loop, and gives the instruction to go on with. */
  private turn({ register, min, other }: Instruction, at: number): number {
    if (this.registers[register] >= min) this.write(register + 1, at);
    this.write(register, this.registers[register] + 1);
    return other;
  }

  /** Decides between a loop's body and what follows it. As in Python, a turn that matched nothing is the last. */
  private loop(index: number, instruction: Instruction, at: number): number {
    const { op, register, min, max, next } = instruction;
    const count = this.registers[register];
    if (count < min) return this.turn(instruction, at);
    if (count >= max || this.registers[register + 1] === at) return next;
    this.push(index, at, 0);
    return op === Op.LazyLoop ? next : this.turn(instruction, at);
  }

  /** Takes the fewest characters of a run or the most, and notes the choice. */
  private startRun(index: number, instruction: Instruction, from: number): number {
    const { op, min, max } = instruction;
    const shortest = this.advance(instruction, from, min, min);
    if (shortest === FAILED || min === max) return shortest;
    if (op === Op.LazyRun) {
      this.push(index, shortest, Math.min(max - min, this.text.length));
      return shortest;
    }
    const longest = this.advance(instruction, shortest, 0, max - min);
    if (longest > shortest) this.push(index, longest, shortest);
    return longest;
  }

  /** Gives characters of a run back, until what follows has a chance. */
  private shortenRun(index: number, { next }: Instruction, from: number, shortest: number): number {
    const { text } = this;
    const { op, accepts } = this.program.instructions[next];
    let at = before(text, from);
    while (op === Op.Character && at > shortest && !accepts(text.codePointAt(at) ?? 0)) at = before(text, at);
    this.moves += (from - at) >> 1;
    if (at > shortest) this.push(index, at, shortest);
    return at;
  }

  private lengthenRun(index: number, instruction: Instruction, from: number, spare: number): number {
    const at = this.advance(instruction, from, 1, 1);
    if (at !== FAILED && spare > 1) this.push(index, at, spare - 1);
    return at;
  }

  /** The offset at which the instructions from `entry` succeed, or FAILED with the registers as they were. */
  private run(entry: number, start: number): number {
    const { text, registers } = this;
    const { instructions } = this.program;
    const base = this.top;
    let index = entry;
    let at = start;
    for (;;) {
      if (++this.moves > MOVES_BETWEEN_CHARGES) this.charge();
      const instruction = instructions[index];
      let { next } = instruction;
      switch (instruction.op) {
        case Op.Character: {
          const code = text.codePointAt(at);
          at = code !== undefined && instruction.accepts(code) ? at + sizeOf(code) : FAILED;
          break;
        }
        case Op.GreedyRun:
        case Op.LazyRun:
          at = this.startRun(index, instruction, at);
          break;
        case Op.Position:
          if (!instruction.holds(text, at)) at = FAILED;
          break;
        case Op.Fork:
          this.push(index, at, 0);
          break;
        case Op.Mark:
          this.write(instruction.register, at);
          break;
        case Op.EnterLoop:
          this.write(instruction.register, 0);
          this.write(instruction.register + 1, UNSET);
          break;
        case Op.GreedyLoop:
        case Op.LazyLoop:
          next = this.loop(index, instruction, at);
          break;
        case Op.Reference:
          at = this.afterReference(instruction, at);
          break;
        case Op.Condition:
          if (!this.hasMatched(instruction.register)) next = instruction.other;
          break;
        case Op.Atomic:
          at = this.once(instruction, at);
          break;
        case Op.Look:
        case Op.NegatedLook:
          if ((this.once(instruction, at) === FAILED) === (instruction.op === Op.Look)) at = FAILED;
          break;
        case Op.Return:
          return at;
        case Op.Accept:
          if (at >= this.earliestEnd) return at;
          at = FAILED;
      }
      while (at === FAILED) {
        if (this.top === base) return FAILED;
        const detail = this.trail[--this.top];
        const saved = this.trail[--this.top];
        index = this.trail[--this.top];
        if (index < 0) {
          registers[~index] = saved;
          continue;
        }
        const choice = instructions[index];
        at = saved;
        next = choice.next;
        if (choice.op === Op.GreedyRun) at = this.shortenRun(index, choice, saved, detail);
        else if (choice.op === Op.LazyRun) at = this.lengthenRun(index, choice, saved, detail);
        else if (choice.op === Op.LazyLoop) next = this.turn(choice, saved);
        else if (choice.op === Op.Fork) next = choice.other;
      }
      index = next;
    }
  }
}
