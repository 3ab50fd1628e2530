import { nested } from '../core/budget.js';
import { fittingStyle, isMultiline, keepsBreaks, writeScalar } from './emit-scalar.js';
import type { ScalarStyle } from './emit-scalar.js';
import type { CollectionNode, OutputNode, ScalarNode } from './represent.js';
import { STANDARD, implicitType } from './resolve.js';
import { Writer } from './writer.js';

/** As libyaml does, the emitter puts its own default in the place of a value that it cannot use. */
export interface EmitOptions {
  indent: number;
  /** Negative for no limit. */
  width: number;
  lineBreak: string;
  scalarStyle: string;
  canonical: boolean;
  explicitStart: boolean;
  explicitEnd: boolean;
  /** For a `%YAML` directive. */
  version?: string;
  /** For `%TAG` directives. */
  handles: readonly (readonly [handle: string, prefix: string])[];
}

type Position = 'item' | 'simple key' | 'in mapping';

const STYLES: readonly ScalarStyle[] = ["'", '"', '|', '>'];
const LONGEST_SIMPLE_KEY = 128;
const utf8 = new TextEncoder();

class Emitter {
  private readonly writer: Writer;
  private readonly anchored = new Set<OutputNode>();
  private inFlow = false;
  /** The last block scalar so far keeps its blank lines. */
  private isOpenEnded = false;

  constructor(private readonly options: EmitOptions) {
    const indent = options.indent > 1 && options.indent < 10 ? options.indent : 2;
    const width = options.width < 0 ? Infinity : options.width > indent * 2 ? options.width : 80;
    this.writer = new Writer(
      indent,
      width,
      ['\r', '\r\n'].includes(options.lineBreak) ? options.lineBreak : '\n',
    );
  }

  document(root: OutputNode): string {
    const { writer } = this;
    const { canonical, explicitStart, explicitEnd, version, handles } = this.options;
    const directives = handles.map(([handle, prefix]) => `%TAG ${handle} ${prefix}`);
    if (version) directives.unshift(`%YAML ${version}`);
    for (const directive of directives) this.line(directive);
    if (canonical) this.line('---');
    else if (explicitStart || directives.length > 0) writer.word('---');
    this.node(root, 'item');
    writer.align();
    if (explicitEnd || this.isOpenEnded) this.line('...');
    return writer.text;
  }

  private line(text: string): void {
    this.writer.word(text);
    this.writer.align();
  }

  /** The node's tag as it is written, or nothing if a reader can tell the type without it. */
  private tagOf(node: OutputNode): string {
    const { tag } = node;
    const implied = 'text' in node ? ['str', implicitType(node.text)] : ['seq', 'map'];
    if (!this.options.canonical && implied.some((type) => tag === STANDARD + type)) return '';
    const handle = this.options.handles.find(([, prefix]) => tag !== prefix && tag.startsWith(prefix));
    return handle ? handle[0] + tag.slice(handle[1].length) : tag.replace(STANDARD, '!!');
  }

  private isSimpleKey(node: OutputNode): boolean {
    if (this.anchored.has(node)) return true;
    if (!('text' in node)) return node.items.length === 0;
    const written = (node.anchor ?? '') + this.tagOf(node) + node.text;
    const isShort =
      written.length * 3 <= LONGEST_SIMPLE_KEY || utf8.encode(written).length <= LONGEST_SIMPLE_KEY;
    return isShort && !isMultiline(node.text);
  }

  private node(node: OutputNode, position: Position): void {
    const { writer } = this;
    if (this.anchored.has(node)) return writer.word(`*${node.anchor}${position === 'simple key' ? ' ' : ''}`);
    if (node.anchor) {
      this.anchored.add(node);
      writer.word(`&${node.anchor}`);
    }
    const tag = this.tagOf(node);
    if (tag) writer.word(tag);
    if ('text' in node) return this.scalar(node, tag !== '', position === 'simple key');
    const isFlow = this.inFlow || this.options.canonical || node.isFlow || node.items.length === 0;
    nested(() => (isFlow ? this.flow(node) : this.block(node, position)));
  }

  private scalar({ tag, text, style: own }: ScalarNode, isTagged: boolean, isKey: boolean): void {
    const { canonical, scalarStyle } = this.options;
    const isString = tag === `${STANDARD}str`;
    const asked = canonical ? '"' : (own ?? STYLES.find((each) => each === scalarStyle));
    const wanted = asked ?? (isString && implicitType(text) !== 'str' ? "'" : '');
    const style = fittingStyle(text, wanted, this.inFlow, isKey);
    // Quotes alone would make it a string.
    if (style && !isString && !isTagged) this.writer.word('!');
    writeScalar(this.writer, text, style, isKey);
    if (style === '|' || style === '>') this.isOpenEnded = keepsBreaks(text);
  }

  private flow({ isMapping, items }: CollectionNode): void {
    const { writer, inFlow } = this;
    const { canonical } = this.options;
    const wrap = (): void => void ((canonical || writer.isPastWidth) && writer.align());
    writer.word(isMapping ? '{' : '[');
    writer.isSpaced = this.inFlow = true;
    writer.indented(Math.max(writer.indent, 0) + writer.indentStep, () => {
      for (let at = 0; at < items.length; at++) {
        if (at > 0) writer.write(',');
        wrap();
        if (isMapping && !canonical && this.isSimpleKey(items[at])) this.simpleKey(items[at++]);
        else if (isMapping) {
          writer.word('?');
          this.node(items[at++], 'in mapping');
          wrap();
          writer.word(':');
        }
        this.node(items[at], 'item');
      }
    });
    this.inFlow = inFlow;
    if (canonical && items.length > 0) {
      writer.write(',');
      writer.align();
    }
    writer.write(isMapping ? '}' : ']');
  }

  private simpleKey(key: OutputNode): void {
    this.node(key, 'simple key');
    this.writer.write(':');
  }

  private block({ isMapping, items }: CollectionNode, position: Position): void {
    const { writer } = this;
    const isUnindented = !isMapping && position === 'in mapping' && !writer.isIndenting;
    const indent = writer.indent < 0 ? 0 : writer.indent + (isUnindented ? 0 : writer.indentStep);
    writer.indented(indent, () => {
      for (let at = 0; at < items.length; at++) {
        writer.align();
        if (!isMapping) writer.entryMark('-');
        else if (this.isSimpleKey(items[at])) this.simpleKey(items[at++]);
        else {
          writer.entryMark('?');
          this.node(items[at++], 'in mapping');
          writer.align();
          writer.entryMark(':');
        }
        this.node(items[at], isMapping ? 'in mapping' : 'item');
      }
    });
  }
}

/** One document, as libyaml writes it. */
export function emit(root: OutputNode, options: EmitOptions): string {
  return new Emitter(options).document(root);
}
