import { reserveMemory, step } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { repr } from '../python/ops/repr.js';
import { SPACE, codeAt, hasAt, strip } from '../python/types/str.js';
import { syntaxError, unclosedQuote } from './errors.js';
import { defaultSyntax } from './options.js';
import type { SyntaxOptions } from './options.js';

/** The names are those that nunjucks's parser looks for. */
export type TokenType =
  | 'data'
  | 'block-start'
  | 'block-end'
  | 'variable-start'
  | 'variable-end'
  | 'symbol'
  | 'string'
  | 'int'
  | 'float'
  | 'operator'
  | 'end';

export interface Token {
  type: TokenType;
  value: string;
  /** The offset in the text, in the field that nunjucks copies into its nodes. */
  colno: number;
  /** The last token, which marks the end, is followed by itself. */
  next: Token;
}

type TagKind = 'block' | 'variable' | 'comment' | 'line-statement' | 'line-comment';

interface Tag {
  kind: TagKind;
  start: number;
  opening: string;
}

interface Bracket {
  at: number;
  closer: string;
  outer: Bracket | undefined;
}

/** What a token takes, with the node and the closure that are later made for it. */
const TOKEN_BYTES = 250;
const TOKENS_PER_CHARGE = 32;
const SPACES = new RegExp(`[${SPACE}]*`, 'y');
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const FLOAT = /(?<!\.)\d+(_\d+)*((\.\d+(_\d+)*)?e[+-]?\d+(_\d+)*|\.\d+(_\d+)*)/iy;
const INTEGER = /0b(_?[01])+|0o(_?[0-7])+|0x(_?[\da-f])+|[1-9](_?\d)*|0(_?0)*/iy;
const LINE_END = /\s*(\n|$)/y;
const OPERATORS = Array.from({ length: 128 }, (_, code) =>
  [...'.|()[]{},=:+-*/%~<>!;'].find((operator) => operator.charCodeAt(0) === code),
);
const LONG_OPERATORS = new Set(['**', '//', '==', '!=', '>=', '<=']);
const STRAY_HINTS: [RegExp, string][] = [
  [/[‘’“”]/, 'It is a curly quote, as word processors make. Use \' or ".'],
  [/[\u2010-\u2015\u2212]/, 'It is a dash, as word processors make. Use -.'],
  [/&/, "Jinja writes 'and'."],
  [/!/, "Jinja writes 'not'."],
  [/\?/, "Jinja writes 'a if test else b'."],
  [/#/, 'A comment is written {# like this #}, outside of other tags.'],
];

function escapeForPattern(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}

function isAsciiWord(code: number): boolean {
  return (code >= 97 && code <= 122) || code === 95 || (code >= 65 && code <= 90) || isDigit(code);
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The patterns that find tags in text. */
class Delimiters {
  private readonly kinds: TagKind[];
  private readonly start: RegExp;
  readonly raw: RegExp;
  readonly endRaw: RegExp;

  constructor(options: SyntaxOptions) {
    const rules: [TagKind, string | null, string][] = [
      ['variable', options.variable_start_string, ''],
      ['line-statement', options.line_statement_prefix, '^[ \\t\\v]*'],
      ['line-comment', options.line_comment_prefix, '(?:^|(?<=\\S))[^\\S\\n]*'],
      ['comment', options.comment_start_string, ''],
      ['block', options.block_start_string, ''],
    ];
    const used = rules.filter((rule): rule is [TagKind, string, string] => rule[1] !== null);
    used.sort((left, right) => right[1].length - left[1].length);
    this.kinds = used.map(([kind]) => kind);
    this.start = new RegExp(
      used.map(([, text, lead]) => `(${lead}${escapeForPattern(text)})`).join('|'),
      'gm',
    );
    const [open, close] = [options.block_start_string, options.block_end_string].map(escapeForPattern);
    this.raw = new RegExp(`\\s*raw\\s*(?:-${close}\\s*|${close})`, 'y');
    this.endRaw = new RegExp(`${open}([-+]?)\\s*endraw\\s*(?=[-+]?${close})`, 'g');
  }

  findTag(text: string, from: number): Tag | undefined {
    this.start.lastIndex = from;
    const found = this.start.exec(text);
    if (!found) return undefined;
    return { kind: this.kinds[found.indexOf(found[0], 1) - 1], start: found.index, opening: found[0] };
  }
}

/** The usual tags all start with a brace, and one character is found much faster than a pattern. */
class UsualDelimiters extends Delimiters {
  override findTag(text: string, from: number): Tag | undefined {
    for (let start = text.indexOf('{', from); start >= 0; start = text.indexOf('{', start + 1)) {
      const next = text[start + 1];
      if (next === '{') return { kind: 'variable', start, opening: '{{' };
      if (next === '%') return { kind: 'block', start, opening: '{%' };
      if (next === '#') return { kind: 'comment', start, opening: '{#' };
    }
    return undefined;
  }
}

const usualDelimiters = new UsualDelimiters(defaultSyntax);

/** Splits a text into tokens, and applies whitespace control as it goes. */
export class Tokenizer {
  /** Stands before the first token until the text has been read, and then after the last. */
  private readonly end: Token;
  private first: Token | undefined = undefined;
  private last: Token;
  private count = 0;
  /** The innermost bracket that is still open. */
  private open: Bracket | undefined = undefined;

  constructor(
    private readonly source: Source,
    private readonly options: SyntaxOptions = defaultSyntax,
    private at = 0,
    private readonly text = source.text,
  ) {
    this.last = this.end = { type: 'end', value: '', colno: text.length, next: undefined as never };
    this.end.next = this.end;
  }

  readExpression(): Token {
    this.readCode('');
    return this.finish();
  }

  readTemplate(): Token {
    const delimiters = this.options === defaultSyntax ? usualDelimiters : new Delimiters(this.options);
    const { text } = this;
    let mayHaveRaw: boolean | undefined;
    for (let tag; (tag = delimiters.findTag(text, this.at));) {
      const { kind, start, opening } = tag;
      const after = start + opening.length;
      const next = text[after];
      const sign = next === '-' || next === '+' ? next : '';
      this.readData(start, sign, kind !== 'variable');
      this.at = after + sign.length;
      if (kind === 'block' && (mayHaveRaw ??= text.includes('raw')) && this.skip(delimiters.raw))
        this.readRaw(start, delimiters.endRaw);
      else this.readTag(kind, start, opening);
    }
    const dropsNewline = !this.options.keep_trailing_newline && text[text.length - 1] === '\n';
    this.readData(text.length - Number(dropsNewline), '', false);
    return this.finish();
  }

  /** Ends the chain where it is, and gives its first token. */
  finish(): Token {
    this.first ??= this.end.next;
    this.end.next = this.end;
    return this.first;
  }

  private push(type: TokenType, value: string, colno: number): void {
    this.last = this.last.next = { type, value, colno, next: this.end };
    if (++this.count % TOKENS_PER_CHARGE > 0) return;
    step(TOKENS_PER_CHARGE);
    reserveMemory(TOKENS_PER_CHARGE * TOKEN_BYTES);
  }

  private find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** The text before a tag, whose opening carries `sign`. */
  private readData(end: number, sign: string, isBlock: boolean): void {
    if (end <= this.at) return;
    let data = this.text.slice(this.at, end);
    if (sign === '-') data = strip(data, null, 'right');
    else if (!sign && isBlock && this.options.lstrip_blocks) {
      const lineStart = data.lastIndexOf('\n') + 1;
      const startsLine = lineStart > 0 || this.at === 0 || this.text[this.at - 1] === '\n';
      if (startsLine && !strip(data.slice(lineStart))) data = data.slice(0, lineStart);
    }
    if (data) this.push('data', data, this.at);
  }

  private readTag(kind: TagKind, start: number, opening: string): void {
    const { text, options } = this;
    if (kind === 'line-comment') {
      const end = text.indexOf('\n', this.at);
      this.at = end < 0 ? text.length : end;
    } else if (kind === 'line-statement') {
      this.push('block-start', opening, start);
      this.readCode('\n');
      this.push('block-end', '\n', this.at);
      this.skip(LINE_END);
    } else if (kind === 'comment') {
      const end = text.indexOf(options.comment_end_string, this.at);
      if (end < 0) this.unclosed(start, opening, options.comment_end_string);
      this.at = end > this.at && '-+'.includes(text[end - 1]) ? end - 1 : end;
      this.readClosing(options.comment_end_string, true);
    } else {
      const isBlock = kind === 'block';
      const closing = isBlock ? options.block_end_string : options.variable_end_string;
      this.push(isBlock ? 'block-start' : 'variable-start', opening, start);
      this.readCode(closing, isBlock);
      if (this.at >= text.length) this.unclosed(start, opening, closing);
      this.push(isBlock ? 'block-end' : 'variable-end', closing, this.at);
      this.readClosing(closing, isBlock);
    }
  }

  private readRaw(start: number, endRaw: RegExp): void {
    const found = this.find(endRaw) ?? this.unclosed(start, 'raw', 'endraw');
    this.readData(found.index, found[1], true);
    this.at = found.index + found[0].length;
    this.readClosing(this.options.block_end_string, true);
  }

  /** Passes the end of a tag, and the white space that it takes with it. */
  private readClosing(closing: string, isBlock: boolean): void {
    const sign = hasAt(this.text, closing, this.at) ? '' : this.text[this.at];
    this.at += sign.length + closing.length;
    if (sign === '-') this.skip(SPACES);
    else if (!sign && isBlock && this.options.trim_blocks && this.text[this.at] === '\n') this.at++;
  }

  private unclosed(start: number, opening: string, closing: string): never {
    failWith('unclosed-tag', `This '${opening}' is never closed with '${closing}'.`, undefined, {
      source: this.source,
      offset: start,
    });
  }

  /** Reads up to `closing` where it stands outside of brackets, or to the end of the text. */
  private readCode(closing: string, isBlock = false): void {
    const { text } = this;
    const { length } = text;
    const closingCode = closing ? closing.charCodeAt(0) : -1;
    let { at } = this;
    while (at < length) {
      const code = codeAt(text, at);
      if ((code === closingCode || code === 45 || code === 43) && !this.open && closing) {
        if (code === closingCode && hasAt(text, closing, at)) break;
        if ((code === 45 || (code === 43 && isBlock)) && hasAt(text, closing, at + 1)) break;
      }
      if (code === 32 || code === 10) at++;
      else if (isAsciiWord(code) && !isDigit(code)) at = this.readName(at);
      else if (code === 39 || code === 34) at = this.readString(at, code);
      else {
        const operator = code < 128 ? OPERATORS[code] : undefined;
        at = operator ? this.readOperator(at, operator, closing) : this.readOther(at, code);
      }
    }
    this.at = at;
    if (this.open) this.unclosed(this.open.at, text[this.open.at], this.open.closer);
  }

  // Each of these reads what starts at `start`, and gives its end.

  private take(type: TokenType, start: number, end: number): number {
    this.push(type, this.text.slice(start, end), start);
    return end;
  }

  private readName(start: number): number {
    const { text } = this;
    const { length } = text;
    let end = start + 1;
    let code = 0;
    while (end < length && isAsciiWord((code = codeAt(text, end)))) end++;
    return code > 127 ? this.readOther(start, code) : this.take('symbol', start, end);
  }

  private readOther(start: number, code: number): number {
    this.at = start;
    if (isDigit(code))
      return this.take(this.skip(FLOAT) ? 'float' : (this.skip(INTEGER), 'int'), start, this.at);
    if (this.skip(NAME)) return this.take('symbol', start, this.at);
    this.skip(SPACES);
    return this.at > start ? this.at : this.stray(start);
  }

  private readString(start: number, quote: number): number {
    const { text } = this;
    for (let end = start + 1; end < text.length; end++) {
      const code = codeAt(text, end);
      if (code === quote) return this.take('string', start, end + 1);
      if (code === 92) end++;
    }
    // The token is longer than the rest of the text, which marks it as open.
    this.push('string', `${text.slice(start)} `, start);
    throw unclosedQuote(this.source, start);
  }

  private readOperator(start: number, operator: string, closing: string): number {
    const { text, open } = this;
    const closer = operator === '(' ? ')' : operator === '[' ? ']' : operator === '{' ? '}' : undefined;
    if (closer) this.open = { at: start, closer, outer: open };
    else if (operator === ')' || operator === ']' || operator === '}') {
      if (!open) {
        const hint = closing && operator === '}' ? `This tag ends with '${closing}'.` : undefined;
        syntaxError(this.source, start, `This '${operator}' closes nothing.`, hint);
      }
      if (open.closer !== operator)
        syntaxError(this.source, start, `Expected '${open.closer}', but found '${operator}'.`);
      this.open = open.outer;
    } else {
      const second = text[start + 1];
      if ((second === '=' || second === operator) && LONG_OPERATORS.has(operator + second))
        operator += second;
      if (operator === '!') this.stray(start);
    }
    this.push('operator', operator, start);
    return start + operator.length;
  }

  private stray(at: number): never {
    const character = String.fromCodePoint(this.text.codePointAt(at) ?? 0);
    const hint = /^&(lt|gt|amp|quot|#\d+);/.test(this.text.slice(at, at + 8))
      ? 'This is an HTML entity. Write the character that it stands for.'
      : STRAY_HINTS.find(([pattern]) => pattern.test(character))?.[1];
    failWith('stray-character', `The character ${repr(character)} has no meaning here.`, hint, {
      source: this.source,
      offset: at,
    });
  }
}
