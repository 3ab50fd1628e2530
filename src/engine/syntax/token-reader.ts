import { failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { syntaxError } from './errors.js';
import nunjucks from './nunjucks.generated.js';
import type { Token } from './tokens.js';

/** nunjucks's parser on our tokens, with errors that have a place and a hint. */
export class TokenReader extends nunjucks.Parser {
  constructor(
    protected readonly source: Source,
    private next: Token,
  ) {
    super();
  }

  /** nunjucks keeps its stream and its extensions in fields that we have no use for. */
  protected override init(): void {}

  // nunjucks pulls tokens from a stream, and pushes them back. Ours are a chain, which is quicker to look at.
  protected override peekToken(): Token {
    return this.next;
  }

  protected override nextToken(): Token {
    const token = this.next;
    this.next = token.next;
    return token;
  }

  protected peekSecond(): Token {
    return this.next.next;
  }

  protected isAt(type: Token['type'], value: string): boolean {
    const token = this.peekToken();
    return token.type === type && token.value === value;
  }

  protected override skipValue(type: Token['type'], value: string): boolean {
    if (!this.isAt(type, value)) return false;
    this.nextToken();
    return true;
  }

  protected override skip(type: Token['type']): boolean {
    if (this.peekToken().type !== type) return false;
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
    const { type, value, colno } = this.peekToken();
    const found = type === 'end' || value === '\n' ? 'the end' : type === 'string' ? value : `'${value}'`;
    const place = { source: this.source, offset: colno };
    failWith('unexpected-token', `Expected ${what}, but found ${found}.`, this.adviceHere(), place);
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
