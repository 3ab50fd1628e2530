import nunjucks from 'nunjucks/src/parser.js';
import type { Source } from '../python/source.js';
import { syntaxError } from './errors.js';
import type { Token } from './tokens.js';

/** nunjucks's parser on our tokens, with errors that have a place and a hint. */
export class TokenReader extends nunjucks.Parser {
  private read = 0;

  constructor(
    protected readonly source: Source,
    private readonly list: readonly Token[],
  ) {
    super();
    this.tokens = { nextToken: () => this.lookAhead(this.read++) };
  }

  /** As nunjucks's, without its care for white space, of which there are no tokens here. */
  protected override peekToken(): Token {
    return (this.peeked ??= this.lookAhead(this.read++));
  }

  private lookAhead(at: number): Token {
    return this.list[Math.min(at, this.list.length - 1)];
  }

  /** The token after the next one. */
  protected peekSecond(): Token {
    this.peekToken();
    return this.lookAhead(this.read);
  }

  protected isAt(type: Token['type'], value: string): boolean {
    const token = this.peekToken();
    return token.type === type && token.value === value;
  }

  /** nunjucks takes the token and puts it back, and this is asked a dozen times for each. */
  protected override skipValue(type: Token['type'], value: string): boolean {
    if (!this.isAt(type, value)) return false;
    this.nextToken();
    return true;
  }

  protected isAtOperator(operator: string): boolean {
    const token = this.peekToken();
    return token.type === 'operator' && token.value === operator;
  }

  protected skipOperator(operator: string): boolean {
    if (!this.isAtOperator(operator)) return false;
    this.nextToken();
    return true;
  }

  protected expectOperator(operator: string): void {
    if (!this.skipOperator(operator)) this.expected(`'${operator}'`);
  }

  protected expectWord(word: string): void {
    if (!this.skipSymbol(word)) this.expected(`'${word}'`);
  }

  protected expectName(what = 'a name'): string {
    return this.peekToken().type === 'symbol' ? this.nextToken().value : this.expected(what);
  }

  protected expected(what: string): never {
    const { type, value } = this.peekToken();
    const found = type === 'end' || value === '\n' ? 'the end' : type === 'string' ? value : `'${value}'`;
    this.refuse(`Expected ${what}, but found ${found}.`, this.adviceHere());
  }

  protected refuse(message: string, hint?: string, offset = this.peekToken().colno): never {
    syntaxError(this.source, offset, message, hint);
  }

  /** nunjucks words its errors for its own developers, as in `parseFrom: expected context`. */
  protected override fail(message: string): never {
    this.expected(message.replace(/^.*expected /, ''));
  }

  private adviceHere(): string | undefined {
    const { value, colno } = this.peekToken();
    const near = this.source.text.slice(Math.max(0, colno - 3), colno + 2);
    if (/\{\{|\{ ?\{/.test(near) || (value === '}' && this.peekSecond().value === '}')) {
      return 'Inside an expression, name a variable without {{ }}.';
    }
    if (value === '=') return 'Compare with ==.';
    return value === '|' && near.includes('||') ? "Jinja writes 'or'." : undefined;
  }
}
