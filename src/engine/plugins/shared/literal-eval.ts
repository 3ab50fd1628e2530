import { PySet } from '../../python/types/set.js';
import { unescape } from '../../syntax/escapes.js';
import {
  Bytes,
  Dict,
  Fault,
  Tuple,
  fail,
  nested,
  operateUnary,
  parseFloating,
  parseInteger,
  step,
} from '../kit.js';
import type { Value } from '../kit.js';

const GAP = /(?:[ \t\f]|#.*)*/y;
const GAP_IN_BRACKETS = /(?:[ \t\f\r\n]|#.*)*/y;
const LEADING_LINES = /(?:[ \t\f]*(?:#.*)?\r?\n)*(?![ \t])/y;
const NUMBER = /(?:0[box]\w+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]+)?)(?![\w.])/iy;
const STRING = /(u|r?b?|br)(?:('''|""")((?:[^\\]|\\[^])*?)\2|(['"])((?:[^\\\n]|\\[^])*?)\4)/iy;
const CONSTANTS: Record<string, Value> = {
  True: true,
  False: false,
  None: null,
  true: true,
  false: false,
  null: null,
};

function refuse(): never {
  fail('not a literal');
}

class LiteralReader {
  private at = 0;
  private gap = GAP;

  constructor(
    private readonly text: string,
    private readonly readsJson: boolean,
  ) {}

  readAll(): Value {
    this.at = this.text.search(/[^ \t]|$/);
    if (!this.takeHere(LEADING_LINES)) refuse();
    const value = this.tupleOrValue(/(?=[\r\n]|$)/y);
    this.takeHere(GAP_IN_BRACKETS);
    return this.at === this.text.length && this.text.search(/^[ \t\f]*[^\s#]/m) >= 0 ? value : refuse();
  }

  private takeHere(pattern: RegExp): RegExpExecArray | null {
    step();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    this.takeHere(this.gap);
    return this.takeHere(pattern);
  }

  /** Items with commas between them, up to `end`, and whether there was any comma. */
  private items<T>(end: RegExp, read: () => T): [T[], boolean] {
    const items: T[] = [];
    while (!this.take(end)) {
      items.push(read());
      if (!this.take(/,/y)) return this.take(end) ? [items, items.length > 1] : refuse();
    }
    return [items, true];
  }

  private tupleOrValue(end: RegExp): Value {
    const [items, hasComma] = this.items(end, () => this.value());
    return hasComma ? new Tuple(items) : items[0];
  }

  private dictOrSet(): Value {
    const [items] = this.items(/\}/y, () => [this.value(), ...(this.take(/:/y) ? [this.value()] : [])]);
    if (items.every((item) => item.length === 2)) return new Dict(items.map(([key, value]) => [key, value]));
    return items.every((item) => item.length === 1) ? new PySet(items.map(([item]) => item)) : refuse();
  }

  private bracketed(opener: string): Value {
    const outer = this.gap;
    this.gap = GAP_IN_BRACKETS;
    let value: Value;
    if (opener === '[') [value] = this.items(/\]/y, () => this.value());
    else value = opener === '(' ? this.tupleOrValue(/\)/y) : this.dictOrSet();
    this.gap = outer;
    return value;
  }

  private number(): bigint | number {
    const [digits] = this.take(NUMBER) ?? refuse();
    return (/^0x|^[^.e]*$/i.test(digits) ? parseInteger(digits, 0) : parseFloating(digits)) ?? refuse();
  }

  /** Strings side by side are one. */
  private strings(): Value | undefined {
    const kinds = new Set<boolean>();
    let text = '';
    for (let found; (found = this.take(STRING));) {
      const body = found[3] ?? found[5];
      kinds.add(/b/i.test(found[1]));
      text += /r/i.test(found[1]) ? body : unescape(body, { name: '', text: body }, 0);
    }
    if (kinds.size > 1) refuse();
    return kinds.has(true) ? new Bytes(text) : kinds.has(false) ? text : undefined;
  }

  private value(): Value {
    const opener = this.take(/[([{]/y)?.[0];
    if (opener) return nested(() => this.bracketed(opener));
    const sign = this.take(/[+-]/y)?.[0];
    if (sign) return operateUnary(sign === '-' ? '-' : '+', this.number());
    const constant = (this.take(/True|False|None/y) ??
      (this.readsJson ? this.take(/true|false|null/y) : null))?.[0];
    if (constant) return CONSTANTS[constant];
    return this.take(/set\(\)/y) ? new PySet([]) : (this.strings() ?? this.number());
  }
}

/** The value that a text spells in Python, as by `ast.literal_eval`; any other text as it is. `readsJson` adds JSON's constants. */
export function literalOrText(text: string, readsJson = false): Value {
  try {
    return new LiteralReader(text, readsJson).readAll();
  } catch (error) {
    if (error instanceof Fault && (error.kind === 'runtime' || error.kind === 'syntax')) return text;
    throw error;
  }
}
