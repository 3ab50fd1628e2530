// nunjucks ships no types. These are the parts of its parser that ours inherits or overrides.
declare module 'nunjucks/src/parser.js' {
  type Token = import('./tokens.js').Token;
  type Expression = import('./nodes.js').Expression;
  type Statement = import('./nodes.js').Statement;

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

  const parser: { Parser: typeof Parser };
  export default parser;
}
