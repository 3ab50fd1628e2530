import { step } from '../../../core/budget.js';
import { failWith, unsupported } from '../../../core/errors.js';
import { repr } from '../../ops/repr.js';

const CONTROL_ESCAPES: Partial<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

export function isGroupName(name: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name);
}

/** A cursor in a pattern or a replacement, with the escapes that the two share. */
export class Reader {
  at = 0;

  constructor(
    readonly text: string,
    private readonly what: string,
  ) {}

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  fail(problem: string, hint?: string): never {
    failWith(
      'invalid-pattern',
      `${problem} at position ${this.at} of the ${this.what} ${repr(this.text.slice(0, 200))}`,
      hint,
    );
  }

  /** Moves past the next character. `missing` is the fault if there is none. */
  next(missing = 'unexpected end'): string {
    step();
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? this.fail(missing));
    this.at += character.length;
    return character;
  }

  /** Moves past this text, if it comes next. */
  skip(wanted: string): boolean {
    const found = this.text.startsWith(wanted, this.at);
    if (found) this.at += wanted.length;
    return found;
  }

  /** Moves past a sticky pattern, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Moves past a group's name or number and the character that closes it. */
  name(closer: string): string {
    let name = '';
    while (!this.skip(closer)) name += this.next(`missing ${closer}, unterminated name`);
    return name || this.fail('missing group name');
  }

  /** After a backslash: a group's number, unless the digits are an octal escape. */
  groupNumber(): number | undefined {
    const digits = this.take(/(?![0-7]{3})[1-9]\d?/y);
    return digits && Number(digits[0]);
  }

  /** After a backslash: the character that an octal or a control escape stands for. */
  simpleEscape(): number | undefined {
    const octal = this.take(/[0-7]{1,3}/y)?.[0];
    if (octal) return parseInt(octal, 8) < 256 ? parseInt(octal, 8) : this.fail(`\\${octal} is above \\377`);
    const letter = this.take(/[A-Za-z\d]/y)?.[0];
    return letter === undefined
      ? undefined
      : (CONTROL_ESCAPES[letter] ?? this.fail(`bad escape \\${letter}`));
  }

  /** After a backslash in a pattern: the character that is meant. */
  escape(): number {
    if (this.skip('N{'))
      unsupported('Characters cannot be given by name, as in \\N{…}.', 'Write \\uXXXX instead.');
    const hex = this.take(/x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U00(?:10|0[\dA-Fa-f])[\dA-Fa-f]{4}/y)?.[0];
    if (hex) return parseInt(hex.slice(1), 16);
    return this.simpleEscape() ?? this.next('a lone backslash').codePointAt(0) ?? 0;
  }
}
