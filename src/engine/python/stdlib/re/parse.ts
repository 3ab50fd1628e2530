import { nested } from '../../../core/budget.js';
import { anyCharacter, category, characterSet, folding, literal, position } from './characters.js';
import type { CharacterTest, CodeRange } from './characters.js';
import { Reader, isGroupName } from './reader.js';
import { widthOf } from './tree.js';
import type { Node, Width } from './tree.js';

const QUANTIFIER = /([*+?]|\{(?!\})(\d*)(,\d*)?\})([?+]?)/y;
const COMMENT = /\(\?#(?:[^\\)]|\\[^])*\)/y;
const VERBOSE_GAP = /[\t-\r ]+|#(?:[^\\\n]|\\[^])*/y;
const TOO_MANY_REPEATS = 2 ** 32 - 1;
const NOTHING: Node = { type: 'sequence', parts: [] };

/** Reads the syntax of Python's `re`. Flags are the letters of `(?aimsx)`. */
export class Parser extends Reader {
  readonly groupNumbers = new Map<string, number>();
  groupCount = 0;
  /** The groups that have been closed. */
  private readonly widths = new Map<number, Width>();
  private highestCondition = 0;
  /** Inside a lookbehind, the last group that opened before it. */
  private lastGroupBehind = Infinity;

  constructor(
    pattern: string,
    /** After `parse`, those that hold for the whole pattern. */
    public flags: string,
  ) {
    super(pattern, 'regular expression');
  }

  parse(): Node {
    for (let global; this.skipGaps(), (global = this.take(/\(\?([aimsux]+)\)/y));) this.flags += global[1];
    this.checkFlags(this.flags);
    const tree = this.choice();
    if (!this.atEnd) this.fail('unbalanced parenthesis');
    if (this.highestCondition > this.groupCount)
      this.fail(`invalid group reference ${this.highestCondition}`);
    return tree;
  }

  private checkFlags(flags: string): void {
    if (flags.includes('a') && flags.includes('u')) this.fail("the flags 'a' and 'u' are incompatible");
  }

  private skipGaps(): void {
    while (this.take(COMMENT) ?? (this.flags.includes('x') && this.take(VERBOSE_GAP)));
  }

  private branches(): Node[] {
    const branches = [this.sequence()];
    while (this.skip('|')) branches.push(this.sequence());
    return branches;
  }

  private choice(): Node {
    const parts = this.branches();
    return parts.length === 1 ? parts[0] : { type: 'choice', parts };
  }

  private sequence(): Node {
    const parts: Node[] = [];
    let repeatable = false;
    for (this.skipGaps(); !this.atEnd && !'|)'.includes(this.text[this.at]); this.skipGaps()) {
      const quantifier = this.take(QUANTIFIER);
      if (quantifier) {
        if (!repeatable)
          this.fail(
            'nothing to repeat',
            "To match any text write '.*'; to match the sign itself, escape it.",
          );
        parts.push(this.repeat(parts.pop() ?? NOTHING, quantifier));
        repeatable = false;
      } else {
        const isGroup = this.skip('(');
        const part = isGroup ? nested(() => this.group()) : this.atom();
        parts.push(part);
        repeatable = isGroup || part.type !== 'position';
      }
    }
    return parts.length === 1 ? parts[0] : { type: 'sequence', parts };
  }

  private repeat(body: Node, [, sign, from, to, manner]: (string | undefined)[]): Node {
    let [min, max] = [Number(sign === '+'), sign === '?' ? 1 : Infinity];
    if (from !== undefined) [min, max] = [Number(from), to === ',' ? Infinity : Number(to?.slice(1) ?? from)];
    if ((max === Infinity ? min : max) >= TOO_MANY_REPEATS) this.fail('the repetition number is too large');
    if (min > max) this.fail('min repeat greater than max repeat');
    if (manner !== '+') return { type: 'repeat', body, min, max, lazy: manner === '?' };
    const each: Node = body.type === 'character' ? body : { type: 'atomic', body };
    return { type: 'atomic', body: { type: 'repeat', body: each, min, max, lazy: false } };
  }

  private atom(): Node {
    const { flags } = this;
    const anchor = this.take(/[$^]|\\[AZbB]/y)?.[0];
    if (anchor) return { type: 'position', test: position(anchor.slice(-1), flags) };
    if (this.skip('.')) return { type: 'character', test: anyCharacter(flags) };
    if (this.skip('[')) return { type: 'character', test: this.set() };
    const isEscape = this.skip('\\');
    const group = isEscape ? this.groupNumber() : undefined;
    if (group) return this.reference(group);
    const member = this.member(isEscape);
    return { type: 'character', test: typeof member === 'number' ? literal(member, flags) : member };
  }

  /** One character or one category. */
  private member(isEscape = this.skip('\\')): number | CharacterTest {
    if (!isEscape) return this.next('unterminated character set').codePointAt(0) ?? 0;
    const letter = this.take(/[dswDSW]/y)?.[0];
    return letter ? category(letter, this.flags) : this.escape();
  }

  private set(): CharacterTest {
    const negated = this.skip('^');
    const ranges: CodeRange[] = [];
    const categories = new Set<CharacterTest>();
    do {
      const first = this.member();
      if (this.take(/-(?!\])/y)) {
        const last = this.member();
        if (typeof first !== 'number' || typeof last !== 'number' || last < first)
          this.fail('bad character range', 'For a hyphen itself, put it last in the brackets or escape it.');
        ranges.push([first, last]);
      } else if (typeof first === 'number') ranges.push([first, first]);
      else categories.add(first);
    } while (!this.skip(']'));
    return characterSet(ranges, [...categories], negated, this.flags);
  }

  private closed<T>(inside: T): T {
    return this.skip(')') ? inside : this.fail('missing ), unterminated subpattern');
  }

  private group(): Node {
    if (!this.skip('?')) return this.capture();
    if (this.skip('P<')) return this.capture(this.name('>'));
    if (this.skip('P=')) return this.reference(this.numberOf(this.name(')')));
    if (this.skip('>')) return { type: 'atomic', body: this.closed(this.choice()) };
    if (this.skip('(')) return this.condition(this.name(')'));
    const look = this.take(/(<?)([=!])/y);
    if (look) return this.look(look[1] === '<', look[2] === '!');
    const scoped = this.take(/([aimsux]*)(?:-([imsx]+))?:/y);
    if (scoped) return this.withFlags(scoped[1], scoped[2]);
    if (this.take(/[aimsux]+\)/y)) this.fail('global flags not at the start', 'Move them to the very front.');
    this.fail(
      'unknown extension',
      this.skip('<') ? 'Python writes a named group as (?P<name>…).' : undefined,
    );
  }

  private capture(name?: string): Node {
    const group = ++this.groupCount;
    if (name !== undefined) {
      if (!isGroupName(name)) this.fail(`bad character in group name '${name}'`);
      if (this.groupNumbers.has(name)) this.fail(`redefinition of group name '${name}'`);
      this.groupNumbers.set(name, group);
    }
    const body = this.closed(this.choice());
    this.widths.set(group, widthOf(body, this.widths));
    return { type: 'group', group, body };
  }

  private numberOf(name: string): number {
    return this.groupNumbers.get(name) ?? this.fail(`unknown group name '${name}'`);
  }

  private checkClosed(group: number): void {
    if (!this.widths.has(group) || group > this.lastGroupBehind)
      this.fail(`invalid group reference ${group}`);
  }

  private reference(group: number): Node {
    this.checkClosed(group);
    return { type: 'reference', group, fold: folding(this.flags) };
  }

  private condition(name: string): Node {
    const group = /^\d+$/.test(name) ? Number(name) || this.fail('bad group number') : this.numberOf(name);
    if (this.lastGroupBehind !== Infinity) this.checkClosed(group);
    this.highestCondition = Math.max(this.highestCondition, group);
    const [yes, no = NOTHING, extra] = this.closed(this.branches());
    if (extra) this.fail('a conditional with more than two branches');
    return { type: 'condition', group, parts: [yes, no] };
  }

  private look(isBehind: boolean, negated: boolean): Node {
    const outer = this.lastGroupBehind;
    if (isBehind) this.lastGroupBehind = Math.min(outer, this.groupCount);
    const body = this.closed(this.choice());
    this.lastGroupBehind = outer;
    const [least, most] = isBehind ? widthOf(body, this.widths) : [0, 0];
    if (least !== most) this.fail('look-behind requires fixed-width pattern');
    return { type: 'look', body, negated, behind: least };
  }

  private withFlags(on: string, off = ''): Node {
    this.checkFlags(on);
    if ([...off].some((flag) => on.includes(flag))) this.fail('a flag is turned both on and off');
    const outer = this.flags;
    const dropped = on.includes('u') ? `${off}a` : off;
    this.flags = [...new Set(outer + on)].filter((flag) => !dropped.includes(flag)).join('');
    const body = this.closed(this.choice());
    this.flags = outer;
    return body;
  }
}
