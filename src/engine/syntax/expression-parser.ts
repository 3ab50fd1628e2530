import { checkLimit, nested } from '../core/budget.js';
import type { BinaryOperator, Value } from '../python/types/value.js';
import { unescape } from './escapes.js';
import type { Arguments, CallNode, Compared, Comparison, Expression, FilterNode } from './nodes.js';
import { TokenReader } from './token-reader.js';

export const CONSTANTS: ReadonlyMap<string, Value> = new Map([
  ['true', true],
  ['True', true],
  ['false', false],
  ['False', false],
  ['none', null],
  ['None', null],
]);
const BITS_PER_DIGIT = Math.log2(10);
const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
const PRODUCTS = new Set(['*', '/', '//', '%']);
const NO_ARGUMENTS: Arguments = { positional: [], keywords: [] };

function literal(value: Value, colno: number): Expression {
  return { typename: 'Literal', colno, value };
}

/** Jinja's expressions. `or`, `and`, `not` and `**` are nunjucks's; its other rules group differently. */
export class ExpressionParser extends TokenReader {
  /** In a playbook's `{{ }}`, a backslash in a string is just a backslash. */
  protected rawStrings = false;
  protected newline = '\n';

  parseWhole(): Expression {
    const expression = this.parseExpression();
    if (!this.skip('end')) this.expected('the end of the expression');
    return expression;
  }

  /** Most expressions are one name or literal, which need not pass through every level of precedence. */
  private isAtLoneAtom(): boolean {
    const { type, value } = this.peekToken();
    if (type !== 'string' && type !== 'int' && (type !== 'symbol' || value === 'not')) return false;
    const next = this.peekSecond();
    return next.type === 'operator' ? next.value === ')' || next.value === ',' : next.type === 'variable-end';
  }

  protected override parseExpression(): Expression {
    return this.isAtLoneAtom() ? this.parseAtom() : this.parseConditional();
  }

  private parseConditional(): Expression {
    return nested(() => {
      let then = this.parseOr();
      while (this.skipSymbol('if')) {
        const test = this.parseOr();
        const otherwise = this.skipSymbol('else') ? this.parseExpression() : undefined;
        then = { typename: 'InlineIf', colno: then.colno, test, then, otherwise };
      }
      return then;
    });
  }

  /** One item, or a tuple of them without parentheses. */
  protected parseTuple(parseItem = this.parseExpression, endWord = ''): Expression {
    const first = parseItem.call(this);
    if (!this.isAtOperator(',')) return first;
    const items = [first];
    while (this.skipOperator(',') && !this.isAtTupleEnd(endWord)) items.push(parseItem.call(this));
    return { typename: 'Tuple', colno: first.colno, items };
  }

  protected isAtTupleEnd(endWord: string): boolean {
    return this.peekToken().type.endsWith('-end') || this.isAtOperator(')') || this.isAt('symbol', endWord);
  }

  /** Every comparison, as they chain. */
  protected override parseIn(): Expression {
    const first = this.parseSum();
    const { colno } = this.peekToken();
    let rest: Compared[] | undefined;
    for (let operator; (operator = this.parseComparison());)
      (rest ??= []).push({ operator, operand: this.parseSum() });
    return rest ? { typename: 'Compare', colno, first, rest } : first;
  }

  private parseComparison(): Comparison | undefined {
    const { type, value } = this.peekToken();
    if (type === 'operator' ? COMPARISONS.has(value) : type === 'symbol' && value === 'in') {
      return this.nextToken().value as Comparison;
    }
    if (type !== 'symbol' || value !== 'not' || this.peekSecond().value !== 'in') return undefined;
    this.nextToken();
    this.nextToken();
    return 'not in';
  }

  private parseSum(): Expression {
    let left = this.parseConcat();
    while (this.isAtOperator('+') || this.isAtOperator('-')) {
      const { value, colno } = this.nextToken();
      left = {
        typename: 'Binary',
        colno,
        operator: value as BinaryOperator,
        left,
        right: this.parseConcat(),
      };
    }
    return left;
  }

  private parseConcat(): Expression {
    const first = this.parseProduct();
    if (!this.isAtOperator('~')) return first;
    const items = [first];
    while (this.skipOperator('~')) items.push(this.parseProduct());
    return { typename: 'Concat', colno: first.colno, items };
  }

  private parseProduct(): Expression {
    let left = this.parsePow();
    while (this.peekToken().type === 'operator' && PRODUCTS.has(this.peekToken().value)) {
      const { value, colno } = this.nextToken();
      left = { typename: 'Binary', colno, operator: value as BinaryOperator, left, right: this.parsePow() };
    }
    return left;
  }

  protected override parseUnary(): Expression {
    const start = this.peekToken().colno;
    let node = this.parseSigned();
    for (;;) {
      if (this.isAtOperator('|')) node = this.parseFilter(node, start, this.nextToken().colno);
      else if (this.isAt('symbol', 'is')) node = this.parseTest(node);
      else if (this.isAtOperator('(')) node = this.parseCallOf(node);
      else return node;
    }
  }

  private parseSigned(): Expression {
    const { type, value, colno } = this.peekToken();
    if (type !== 'operator' || (value !== '-' && value !== '+')) return this.parseAccess(this.parseAtom());
    this.nextToken();
    return { typename: 'Unary', colno, operator: value, target: nested(() => this.parseSigned()) };
  }

  private parseAtom(): Expression {
    const { type, value, colno } = this.peekToken();
    if (type === 'string') return literal(this.parseStrings(), colno);
    if (type === 'symbol') {
      this.nextToken();
      // Looking a name up costs more than all else here, and few have the length of a constant.
      const constant = value.length === 4 || value.length === 5 ? CONSTANTS.get(value) : undefined;
      return constant === undefined ? { typename: 'Name', colno, name: value } : literal(constant, colno);
    }
    if (type === 'int' || type === 'float') {
      const digits = this.nextToken().value.replaceAll('_', '');
      if (type === 'int') checkLimit('integer', digits.length * BITS_PER_DIGIT);
      return literal(type === 'int' ? BigInt(digits) : Number(digits), colno);
    }
    if (this.skipOperator('(')) {
      const inner: Expression = this.isAtOperator(')')
        ? { typename: 'Tuple', colno, items: [] }
        : this.parseTuple();
      this.expectOperator(')');
      return inner;
    }
    if (this.skipOperator('[')) {
      return { typename: 'List', colno, items: this.parseItems(']', () => this.parseExpression()) };
    }
    if (!this.skipOperator('{')) this.expected('a value');
    const pairs = this.parseItems('}', (): [Expression, Expression] => {
      const key = this.parseExpression();
      this.expectOperator(':');
      return [key, this.parseExpression()];
    });
    return { typename: 'Dict', colno, pairs };
  }

  /** Neighbouring string literals are one string. */
  private parseStrings(): string {
    let text = '';
    while (this.peekToken().type === 'string') {
      const { value, colno } = this.nextToken();
      const body = this.withNewlines(value.slice(1, -1));
      text += this.rawStrings ? body : unescape(body, this.source, colno + 1);
    }
    return text;
  }

  protected withNewlines(text: string): string {
    return this.newline === '\n' ? text : text.replaceAll('\n', this.newline);
  }

  /** Items up to and including `closer`. A last comma is allowed. */
  private parseItems<T>(closer: string, parseItem: () => T): T[] {
    const items: T[] = [];
    while (!this.skipOperator(closer)) {
      items.push(parseItem());
      this.endItem(closer);
    }
    return items;
  }

  private endItem(closer: string): void {
    if (!this.isAtOperator(closer) && !this.skipOperator(',')) this.expected(`',' or '${closer}'`);
  }

  private parseAccess(atom: Expression): Expression {
    for (let target = atom; ;) {
      const { type, value } = this.peekToken();
      if (type !== 'operator') return target;
      if (value === '.') target = this.parseDot(target);
      else if (value === '[') target = this.parseSubscript(target);
      else if (value === '(') target = this.parseCallOf(target);
      else return target;
    }
  }

  private parseDot(target: Expression): Expression {
    this.nextToken();
    const { type, colno } = this.peekToken();
    if (type === 'int') return { typename: 'Item', colno, target, key: this.parseAtom() };
    return { typename: 'Attribute', colno, target, name: this.expectName('a name or a number') };
  }

  private parseSubscript(target: Expression): Expression {
    const { colno } = this.nextToken();
    const items: Expression[] = [];
    while (!this.skipOperator(']')) {
      if (items.length > 0 && !this.skipOperator(',')) this.expected("']'");
      const bounds = [this.parseBound(items.length > 0)];
      while (bounds.length < 3 && this.skipOperator(':')) bounds.push(this.parseBound(false));
      if (bounds.length > 1 && items.length === 0) {
        this.expectOperator(']');
        if (bounds.length < 3) bounds.push(literal(null, colno));
        return { typename: 'Slice', colno, target, bounds };
      }
      items.push(bounds[0]);
    }
    const key: Expression = items.length === 1 ? items[0] : { typename: 'Tuple', colno, items };
    return { typename: 'Item', colno, target, key };
  }

  private parseBound(required: boolean): Expression {
    const absent = !required && (this.isAtOperator(':') || this.isAtOperator(']'));
    return absent ? literal(null, 0) : this.parseExpression();
  }

  private parseCallOf(callee: Expression): CallNode {
    return { typename: 'Call', colno: callee.colno, callee, args: this.parseArguments() };
  }

  /** The arguments in parentheses, if there are any. */
  private parseArguments(): Arguments {
    return this.skipOperator('(') ? this.parseArgumentList() : NO_ARGUMENTS;
  }

  private parseArgumentList(): Arguments {
    const args: Arguments = { positional: [], keywords: [] };
    while (!this.skipOperator(')')) {
      this.parseArgument(args);
      this.endItem(')');
    }
    return args;
  }

  private parseArgument(args: Arguments): void {
    if (args.spreadKeywords) this.refuse('No argument can follow **.');
    if (this.skipOperator('**')) args.spreadKeywords = this.parseExpression();
    else if (!args.spread && this.skipOperator('*')) args.spread = this.parseExpression();
    else if (this.peekToken().type === 'symbol' && this.peekSecond().value === '=') {
      const { value: name } = this.nextToken();
      this.nextToken();
      args.keywords.push([name, this.parseExpression()]);
    } else if (args.spread || args.keywords.length > 0) {
      this.refuse('A positional argument cannot follow a keyword argument or *.');
    } else args.positional.push(this.parseExpression());
  }

  private parsePluginName(what: string): string {
    let name = this.expectName(what);
    while (this.skipOperator('.')) name += `.${this.expectName()}`;
    return name;
  }

  protected parseFilter(input: Expression, start: number, pipe: number): FilterNode {
    const { colno } = this.peekToken();
    const name = this.parsePluginName("a filter's name");
    const args = this.parseArguments();
    return { typename: 'Filter', colno, name, input, args, start, pipe, end: this.peekToken().colno };
  }

  private parseTest(input: Expression): Expression {
    this.nextToken();
    const negated = this.skipSymbol('not');
    const { colno } = this.peekToken();
    const name = this.parsePluginName("a test's name");
    const bare = this.isAtBareArgument();
    const args = bare
      ? { positional: [this.parseAccess(this.parseAtom())], keywords: [] }
      : this.parseArguments();
    const test: Expression = { typename: 'Test', colno, name, input, args };
    return negated ? { typename: 'Not', colno, target: test } : test;
  }

  /** A test takes one argument without parentheses: `n is divisibleby 3`. */
  private isAtBareArgument(): boolean {
    const { type, value } = this.peekToken();
    if (type === 'operator') return value === '[' || value === '{';
    if (type !== 'symbol') return type === 'string' || type === 'int' || type === 'float';
    if (value === 'is') this.refuse('Tests cannot be chained.', "Join them with 'and'.");
    return value !== 'else' && value !== 'or' && value !== 'and';
  }
}
