// nunjucks ships no types. These are the parts of its parser that ours inherits or overrides.
import type { Token } from './tokens.js';
import type { Expression, Statement } from './nodes.js';

export class Parser {
  protected init(): void;
  protected fail(message: string): never;
  protected nextToken(): Token;
  protected peekToken(): Token;
  protected skip(type: Token['type']): boolean;
  protected skipValue(type: Token['type'], value: string): boolean;
  protected skipSymbol(name: string): boolean;
  protected parseWithContext(): boolean | null;
  protected parseExtends(): Statement;
  protected advanceAfterBlockEnd(): void;
  protected parseExpression(): Expression;
  protected parseOr(): Expression;
  protected parseIn(): Expression;
  protected parsePow(): Expression;
  protected parseUnary(): Expression;
}

declare const parser: { Parser: typeof Parser };
export default parser;
