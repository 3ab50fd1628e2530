import { checkLimit, nested, step } from '../../core/budget.js';
import { failWith } from '../../core/errors.js';
import { positionOf } from '../../core/source.js';
import { repr } from '../ops/repr.js';
import { Dict } from '../types/dict.js';
import { parseFloating, parseInteger } from '../types/numbers.js';
import type { Value } from '../types/value.js';
import { dates } from './dates.js';

const digits = (digit: string): string => `${digit}(?:_?${digit})*`;
const CLOCK = String.raw`(\d\d):(\d\d):(\d\d)(?:\.(\d+))?`;
const DATE = new RegExp(String.raw`(\d{4})-(\d\d)-(\d\d)(?:[Tt ]${CLOCK}([Zz]|[-+]\d\d:[0-5]\d)?)?`, 'y');
const TIME = new RegExp(CLOCK, 'y');
const NUMBER = new RegExp(
  `0x${digits('[\\da-fA-F]')}|0o${digits('[0-7]')}|0b${digits('[01]')}|[-+]?(?:(inf|nan)|(?:0|[1-9](?:_?\\d)*)(\\.${digits('\\d')})?([eE][-+]?${digits('\\d')})?)`,
  'y',
);
const SPACE = /[ \t]*/y;
const COMMENT = /[ \t]*(?:#[\t -~\x80-\uffff]*)?/y;
const ESCAPE = /\\(?:([btnfr"\\])|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;
const ORDINARY = /[\t !#-&(-[\]-~\x80-\uffff]*/y;

/** How a table or a list came to be, which decides what may still add to it. */
type Origin = 'path' | 'header' | 'dotted key' | 'value';

class TomlReader {
  private at = 0;
  private readonly origins = new Map<Value, Origin>();

  constructor(private readonly text: string) {}

  document(): Dict {
    const root = new Dict();
    let table = root;
    do {
      this.match(SPACE);
      if (this.accept('[')) table = this.header(root);
      else if (!'#\n'.includes(this.text[this.at] ?? '\n')) this.pair(table);
      this.match(COMMENT);
    } while (this.accept('\n'));
    return this.at < this.text.length ? this.refuse('expected the end of the line') : root;
  }

  private refuse(problem: string): never {
    const { line, column } = positionOf({ source: { name: '', text: this.text }, offset: this.at });
    failWith('unreadable-text', `the text is not TOML: ${problem} at line ${line}, column ${column}`);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    step();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private accept(mark: string): boolean {
    return this.text.startsWith(mark, this.at) && (this.at += mark.length) > 0;
  }

  private expect(mark: string): void {
    if (!this.accept(mark)) this.refuse(`expected '${mark}'`);
  }

  private add<T extends Value>(table: Dict, key: string, value: T, origin: Origin): T {
    if (table.has(key)) this.refuse(`${repr(key)} is defined already`);
    table.set(key, value);
    if (typeof value === 'object') this.origins.set(value, origin);
    return value;
  }

  /** Reads a key with dots, and goes to the table that is to hold its last part. */
  private path(start: Dict, origin: 'path' | 'dotted key'): [Dict, string] {
    for (let table = start, depth = 1; ; checkLimit('depth', ++depth)) {
      this.match(SPACE);
      const key = this.string(false) ?? this.match(/[\w-]+/y)?.[0] ?? this.refuse('expected a key');
      this.match(SPACE);
      if (!this.accept('.')) return [table, key];
      const held = table.get(key) ?? this.add(table, key, new Dict(), origin);
      const made = this.origins.get(held) ?? 'value';
      if (made === 'value' || (made === 'header' && origin === 'dotted key'))
        this.refuse(`${repr(key)} cannot be added to`);
      if (origin === 'dotted key') this.origins.set(held, origin);
      table = (Array.isArray(held) ? held.at(-1) : held) as Dict;
    }
  }

  private header(root: Dict): Dict {
    const isList = this.accept('[');
    const [parent, key] = this.path(root, 'path');
    this.expect(isList ? ']]' : ']');
    const held = parent.get(key) ?? null;
    const table = new Dict();
    if (isList && Array.isArray(held) && this.origins.get(held) === 'header')
      checkLimit('list', held.push(table));
    else if (!isList && this.origins.get(held) === 'path') {
      this.origins.set(held, 'header');
      return held as Dict;
    } else this.add(parent, key, isList ? [table] : table, 'header');
    return table;
  }

  private pair(start: Dict): void {
    const [table, key] = this.path(start, 'dotted key');
    this.expect('=');
    this.match(SPACE);
    this.add(table, key, this.value(), 'value');
  }

  private value(): Value {
    if (this.accept('[')) return nested(() => this.list());
    if (this.accept('{')) return nested(() => this.inlineTable());
    if (this.accept('true')) return true;
    if (this.accept('false')) return false;
    return this.string(true) ?? this.temporal() ?? this.number() ?? this.refuse('expected a value');
  }

  private list(): Value[] {
    const items: Value[] = [];
    const skipLines = (): void => {
      do this.match(COMMENT);
      while (this.accept('\n'));
    };
    do {
      skipLines();
      if (this.text[this.at] === ']') break;
      checkLimit('list', items.push(this.value()));
      skipLines();
    } while (this.accept(','));
    this.expect(']');
    return items;
  }

  private inlineTable(): Dict {
    const table = new Dict();
    if (this.match(/[ \t]*\}/y)) return table;
    do {
      this.pair(table);
      this.match(SPACE);
    } while (this.accept(','));
    this.expect('}');
    return table;
  }

  private number(): Value | undefined {
    const [text, ...floatParts] = this.match(NUMBER) ?? [];
    return text && (floatParts.some(Boolean) ? parseFloating(text) : parseInteger(text, 0));
  }

  private temporal(): Value | undefined {
    const date = this.match(DATE);
    const clock = date?.slice(4) ?? this.match(TIME)?.slice(1);
    if (!clock) return undefined;
    const { DateTime, PyDate, Time, TimeZone, UTC } = dates.get();
    const [hour, minute, second] = clock.map(Number);
    const [, , , fraction = '', zone] = clock;
    const time = { hour, minute, second, microsecond: Number(fraction.slice(0, 6).padEnd(6, '0')) };
    if (!date) return new Time(time);
    const [year, month, day] = date.slice(1).map(Number);
    if (!clock[0]) return new PyDate({ year, month, day });
    const minutes =
      zone?.length > 1
        ? (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4))) * (zone[0] === '-' ? -1 : 1)
        : 0;
    return new DateTime(
      { year, month, day, ...time },
      minutes ? new TimeZone(BigInt(minutes * 60e6)) : zone ? UTC : null,
    );
  }

  private string(mayBeLong: boolean): string | undefined {
    const quote = this.text[this.at];
    if (quote !== '"' && quote !== "'") return undefined;
    const isLong = mayBeLong && this.accept(quote.repeat(3));
    this.accept(isLong ? '\n' : quote);
    let text = '';
    for (;;) {
      text += this.match(ORDINARY)?.[0];
      if (this.accept(isLong ? quote.repeat(3) : quote)) break;
      const next = this.text[this.at];
      if (next === '\\' && quote === '"')
        text += isLong && this.match(/\\[ \t]*\n[ \t\n]*/y) ? '' : this.escape();
      else if (next === '"' || next === "'" || next === '\\' || (isLong && next === '\n'))
        text += this.text[this.at++];
      else this.refuse('a string is not closed, or holds a control character');
    }
    // Up to two more quotes at the end of a long string are its own.
    for (let more = 0; isLong && more < 2 && this.accept(quote); more++) text += quote;
    return text;
  }

  private escape(): string {
    const [whole, letter, short, long] = this.match(ESCAPE) ?? this.refuse('an unknown escape');
    if (letter) return JSON.parse(`"${whole}"`) as string;
    const code = parseInt(short ?? long, 16);
    const isCharacter = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    return isCharacter ? String.fromCodePoint(code) : this.refuse(`${whole} is no character`);
  }
}

/** Python's `tomllib.loads`, which reads TOML 1.0. */
export function loadToml(text: string): Dict {
  return new TomlReader(text.replaceAll('\r\n', '\n')).document();
}
