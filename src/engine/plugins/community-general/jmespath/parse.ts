import { nested } from '../../kit.js';
import type { Value } from '../../kit.js';
import { badQuery, tokenize } from './tokens.js';
import type { Token } from './tokens.js';

export type Node =
  | { type: 'current' }
  | { type: 'literal'; value: Value }
  | { type: 'field'; name: string }
  | { type: 'call'; name: string; args: Node[] }
  | { type: 'list'; items: Node[] }
  | { type: 'object'; pairs: [Value, Node][] }
  | { type: 'not' | 'reference' | 'flatten' | 'values'; of: Node }
  | { type: 'index'; of: Node; index: Value }
  | { type: 'slice'; of: Node; bounds: Value[] }
  | { type: 'project'; of: Node; each: Node; where?: Node }
  | { type: 'pipe' | 'or' | 'and'; left: Node; right: Node }
  | { type: 'compare'; operator: string; left: Node; right: Node };

const CURRENT: Node = { type: 'current' };
const COMPARISON = 5;
/** A token that binds more loosely than this ends a projection. */
const PROJECTION = 10;
const BINDING: Partial<Record<string, number>> = {
  '|': 1,
  '||': 2,
  '&&': 3,
  '==': COMPARISON,
  '!=': COMPARISON,
  '<': COMPARISON,
  '<=': COMPARISON,
  '>': COMPARISON,
  '>=': COMPARISON,
  '[]': 9,
  '*': 20,
  '[?': 21,
  '.': 40,
  '!': 45,
  '{': 50,
  '[': 55,
  '(': 60,
};

const bindingOf = (type: string): number => BINDING[type] ?? 0;

function unexpected({ type, text, offset }: Token): never {
  const hint =
    type === 'number'
      ? `Write a number in backticks, as in \`${text}\`, and a key such as "a-1" in double quotes.`
      : undefined;
  badQuery(`unexpected ${text}`, offset, hint);
}

/** A Pratt parser that accepts what Python's jmespath does, which is a little more than the specification. */
class Parser {
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  private peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.type;
  }

  private accept(type: string): boolean {
    const found = this.peek() === type;
    if (found) this.at++;
    return found;
  }

  private expect(...types: string[]): Token {
    const token = this.tokens[this.at++];
    return types.includes(token.type) ? token : unexpected(token);
  }

  /** An expression and the token that closes it. */
  until(closer: string): Node {
    const node = this.expression();
    this.expect(closer);
    return node;
  }

  private expression(binding = 0): Node {
    return nested(() => {
      let node = this.prefix(this.tokens[this.at++]);
      while (binding < bindingOf(this.peek())) node = this.suffix(this.tokens[this.at++], node);
      return node;
    });
  }

  private prefix(token: Token): Node {
    switch (token.type) {
      case 'literal':
        return { type: 'literal', value: token.value };
      case 'quoted':
      case 'name':
        if (token.type === 'quoted' && this.peek() === '(') unexpected(this.tokens[this.at]);
        return { type: 'field', name: token.value as string };
      case '@':
        return CURRENT;
      case '*':
        return this.project({ type: 'values', of: CURRENT }, '*');
      case '!':
        return { type: 'not', of: this.expression(bindingOf('!')) };
      case '&':
        return { type: 'reference', of: this.expression() };
      case '(':
        return this.until(')');
      case '{':
        return this.object();
      case '[': {
        const selects =
          ['number', ':'].includes(this.peek()) || (this.peek() === '*' && this.peek(1) === ']');
        return selects ? this.bracket(CURRENT) : this.list();
      }
      case '[]':
      case '[?':
        return this.suffix(token, CURRENT);
      default:
        unexpected(token);
    }
  }

  private suffix(token: Token, left: Node): Node {
    const binding = bindingOf(token.type);
    switch (token.type) {
      case '.':
        if (this.accept('*')) return this.project({ type: 'values', of: left }, '.');
        return { type: 'pipe', left, right: this.afterDot(binding) };
      case '|':
        return { type: 'pipe', left, right: this.expression(binding) };
      case '||':
      case '&&':
        return { type: token.type === '||' ? 'or' : 'and', left, right: this.expression(binding) };
      case '(':
        return left.type === 'field' ? this.call(left.name) : unexpected(token);
      case '[]':
        return this.project({ type: 'flatten', of: left }, '[]');
      case '[?':
        return this.project(left, '[?', this.until(']'));
      case '[':
        return this.bracket(left);
      default:
        if (binding !== COMPARISON) unexpected(token);
        return { type: 'compare', operator: token.type, left, right: this.expression(binding) };
    }
  }

  /** Applies what follows to each item of a list. `opener` is the token that began the projection. */
  private project(of: Node, opener: string, where?: Node): Node {
    const next = this.peek();
    let each = CURRENT;
    if (next === '[' || next === '[?') each = this.expression(bindingOf(opener));
    else if (bindingOf(next) >= PROJECTION) {
      this.expect('.');
      each = this.afterDot(bindingOf(opener));
    }
    return { type: 'project', of, each, where };
  }

  private afterDot(binding: number): Node {
    if (['name', 'quoted', '*'].includes(this.peek())) return this.expression(binding);
    return this.expect('[', '{').type === '[' ? this.list() : this.object();
  }

  /** The rest of `[*]`, `[1]` or `[1:2]`. */
  private bracket(of: Node): Node {
    if (this.peek() !== ':' && this.peek(1) !== ':') {
      const { type, value } = this.expect('*', 'number');
      this.expect(']');
      return type === '*' ? this.project(of, '*') : { type: 'index', of, index: value };
    }
    const bounds: Value[] = [null, null, null];
    for (let part = 0; !this.accept(']');) {
      if (part < 2 && this.accept(':')) part++;
      else bounds[part] = this.expect('number').value;
    }
    const slice: Node = { type: 'slice', of, bounds };
    // In Python's jmespath, a slice that follows an index starts no projection.
    return of.type === 'index' || of.type === 'slice' ? slice : this.project(slice, '*');
  }

  private call(name: string): Node {
    const args: Node[] = [];
    while (!this.accept(')')) {
      args.push(this.expression());
      this.accept(',');
    }
    return { type: 'call', name, args };
  }

  private list(): Node {
    const items = [this.expression()];
    while (this.expect(',', ']').type === ',') items.push(this.expression());
    return { type: 'list', items };
  }

  private object(): Node {
    const pairs: [Value, Node][] = [];
    do {
      const key = this.expect('name', 'quoted').value;
      this.expect(':');
      pairs.push([key, this.expression()]);
    } while (this.accept(',') || !this.accept('}'));
    return { type: 'object', pairs };
  }
}

export function parseQuery(query: string): Node {
  return new Parser(tokenize(query)).until('end');
}
