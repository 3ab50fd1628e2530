import { checkLimit, nested } from '../core/budget.js';
import type { Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { QUOTE_IT, yamlFault } from './errors.js';
import { STANDARD } from './resolve.js';
import { tokenize } from './tokens.js';
import type { Token, TokenType, Tokenized } from './tokens.js';

/** A part of a document. An alias is the very node that its anchor is on. */
export interface YamlNode {
  kind: 'str' | 'seq' | 'map';
  /** `!local`, or `!!name` for a standard one; `!` if the type is to be told from the text. */
  tag?: string;
  /** Where its content starts, after any anchor and tag. */
  offset: number;
  /** What a scalar says, or a flow collection as it is written. */
  text: string;
  /** A sequence's items, or a mapping's keys and values in turn. */
  readonly items: YamlNode[];
  /** With an anchor, the number of nodes that an alias of it stands for. */
  size?: number;
}

const INDENTATION_HINT =
  'The keys of one mapping, and the dashes of one list, must start in the same column.';

class Composer {
  private readonly tokens: Token[];
  private readonly scanned: Tokenized;
  private readonly anchors = new Map<string, YamlNode>();
  private readonly handles = new Map<string, string>();
  private at = 0;
  private made = 0;
  private expanded = 0;

  constructor(private readonly source: Source) {
    this.scanned = tokenize(source);
    this.tokens = this.scanned.tokens;
  }

  documents(): YamlNode[] {
    const documents: YamlNode[] = [];
    for (;;) {
      while (documents.length > 0 && this.accept('...'));
      if (this.accept('eof')) return documents;
      this.anchors.clear();
      this.handles.clear();
      const needsStart = documents.length > 0 || this.next.type === '%';
      while (this.next.type === '%') this.readDirective();
      const hasStart = this.accept('---');
      if (needsStart && !hasStart) this.refuseStray();
      documents.push(hasStart ? this.nodeUnless(['%', '---', '...', 'eof']) : this.node());
    }
  }

  private get next(): Token {
    if (this.at === this.tokens.length) throw this.scanned.fault;
    return this.tokens[this.at];
  }

  private accept(type: TokenType): boolean {
    return this.next.type === type && ++this.at > 0;
  }

  private refuse(message: string, hint?: string, offset = this.next.offset): never {
    throw this.scanned.slipBefore(offset) ?? yamlFault(this.source, offset, message, hint);
  }

  private refuseStray(): never {
    const { offset } = this.next;
    const before = this.source.text.slice(0, offset);
    if (before.slice(before.lastIndexOf('\n') + 1).trim()) {
      const hint = `A value that starts with a quote or a bracket must end with its partner. ${QUOTE_IT}`;
      this.refuse('Nothing more was expected on this line.', hint);
    }
    this.refuse('This line does not fit with the lines above it.', INDENTATION_HINT);
  }

  private readDirective(): void {
    const { text } = this.next;
    const [known, handle = '%YAML', prefix] =
      /^%(?:YAML\s+1\.[12]|TAG\s+(!(?:[\w-]*!)?)\s+(\S+))$/.exec(text) ?? [];
    if (!known || this.handles.has(handle)) this.refuse(`The directive ${text} cannot be used.`, QUOTE_IT);
    this.handles.set(handle, prefix);
    this.at++;
  }

  private readTag(): string {
    const { text } = this.next;
    const [, verbatim, handle, suffix] = /^!<(.+)>$|^(![\w-]*!|!)(.*)/.exec(text) ?? [];
    const prefix = this.handles.get(handle) ?? (handle === '!!' ? STANDARD : handle === '!' && '!');
    if (!verbatim && text !== '!' && !(prefix && suffix))
      this.refuse(`${text} is not a whole tag.`, QUOTE_IT);
    this.at++;
    return text === '!' ? text : (verbatim ?? prefix + suffix).replace(STANDARD, '!!');
  }

  private readAlias(): YamlNode {
    const name = this.next.text.slice(1);
    const node = this.anchors.get(name);
    if (!node) {
      const hint = didYouMean(name, [...this.anchors.keys()]) ?? QUOTE_IT;
      this.refuse(`There is no anchor &${name} before this alias.`, hint);
    }
    checkLimit('aliases', (this.expanded += node.size ?? 1));
    this.at++;
    return node;
  }

  private blank(): YamlNode {
    this.made++;
    return { kind: 'str', tag: undefined, offset: this.next.offset, text: '', items: [], size: undefined };
  }

  /** The next node, or an empty one if what follows is among `enders`. */
  private nodeUnless(enders: readonly TokenType[], mayBeUnindented = false): YamlNode {
    return enders.includes(this.next.type) ? this.empty() : this.node(mayBeUnindented);
  }

  private empty(): YamlNode {
    return Object.assign(this.blank(), { tag: '!!null' });
  }

  /** `mayBeUnindented`: a list under a key may have its dashes in the key's own column. */
  private node(mayBeUnindented = false): YamlNode {
    if (this.next.type === '*') return this.readAlias();
    const sizeBefore = this.made + this.expanded;
    const node = this.blank();
    if (this.next.type === '!') node.tag = this.readTag();
    if (this.next.type === '&') {
      const name = this.next.text.slice(1);
      if (this.anchors.has(name)) this.refuse(`The anchor &${name} is defined twice.`);
      this.anchors.set(name, node);
      node.size = 1;
      this.at++;
    }
    if (!node.tag && this.next.type === '!') node.tag = this.readTag();
    this.readContent(node, mayBeUnindented);
    node.size &&= this.made + this.expanded - sizeBefore;
    return node;
  }

  private readContent(node: YamlNode, mayBeUnindented: boolean): void {
    const { type, offset, text } = this.next;
    if (type === 'plain' || type === 'string') {
      this.at++;
      node.offset = offset;
      node.text = text;
      if (type === 'plain') node.tag ??= '!';
    } else if (type === '[' || type === '{') {
      node.kind = type === '[' ? 'seq' : 'map';
      node.offset = offset;
      nested(() => this.readFlow(node));
    } else if (type === 'seq' || type === 'map' || (type === '-' && mayBeUnindented)) {
      node.kind = type === 'map' ? 'map' : 'seq';
      node.offset = offset;
      nested(() => this.readBlock(node, type));
    } else if (node.tag) {
      if (node.tag === '!') node.tag = '!!str';
    } else if (node.size) node.tag = '!!null';
    else this.refuse('A value was expected here.', QUOTE_IT);
  }

  private readBlock({ items }: YamlNode, type: 'seq' | 'map' | '-'): void {
    if (type !== '-') this.at++;
    if (type === 'map') while (this.accept('?')) this.readPair(items, ['?', ':', 'end'], true);
    else while (this.accept('-')) items.push(this.nodeUnless(['-', '?', ':', 'end']));
    if (type !== '-' && !this.accept('end')) this.refuseStray();
  }

  private readPair(items: YamlNode[], enders: readonly TokenType[], inBlock = false): void {
    items.push(this.nodeUnless(enders, inBlock));
    items.push(this.accept(':') ? this.nodeUnless(enders, inBlock) : this.empty());
  }

  private readFlow(node: YamlNode): void {
    const { kind, items, offset } = node;
    const close = kind === 'seq' ? ']' : '}';
    const refuseIfCutOff = (): void => {
      if (!['eof', '---', '...'].includes(this.next.type)) return;
      this.refuse(`This ${this.source.text[offset]} is never closed.`, QUOTE_IT, offset);
    };
    this.at++;
    while (this.next.type !== close) {
      refuseIfCutOff();
      if (this.accept('?')) {
        const mapping = kind === 'map' ? node : Object.assign(this.blank(), { kind: 'map' });
        this.readPair(mapping.items, [':', ',', close]);
        if (mapping !== node) items.push(mapping);
      } else {
        items.push(this.node());
        if (kind === 'map') items.push(this.empty());
      }
      refuseIfCutOff();
      if (!this.accept(',') && this.next.type !== close) {
        const hint = `Close the ${this.source.text[offset]} before this, or put a value that holds punctuation in quotes.`;
        this.refuse(`A ',' or the closing '${close}' was expected here.`, hint);
      }
    }
    node.text = this.source.text.slice(offset, this.next.offset + 1);
    this.at++;
  }
}

/** The root node of each document. */
export function compose(source: Source): YamlNode[] {
  return new Composer(source).documents();
}
