import { checkLimit, step } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { escapeCodePoint } from '../python/ops/repr.js';
import { QUOTE_IT, slips, yamlFault } from './errors.js';
import { LibyamlLexer } from './lexer.js';
import { blockText, foldLines, unquote } from './scalars.js';

/** A mark is its own type. `seq`, `map` and `end` stand for changes of indentation, and `?` precedes every key. */
export type TokenType =
  | ('[' | ']' | '{' | '}' | ',' | '-' | '?' | ':' | '&' | '*' | '!' | '%' | '---' | '...')
  | ('seq' | 'map' | 'end' | 'plain' | 'string' | 'eof');

export interface Token {
  readonly type: TokenType;
  readonly offset: number;
  /** What a scalar says, or an anchor, an alias, a tag or a directive as it is written. */
  readonly text: string;
}

/** A node that will turn out to be a key if a colon follows it on its line. */
interface Candidate {
  readonly index: number;
  readonly offset: number;
  readonly lineStart: number;
  /** It stands where only a key can. */
  readonly isRequired: boolean;
}

// The lexer's signals. They are not part of the text, which can hold no control characters.
const DOCUMENT_START = '\x02';
const FLOW_CUT_OFF = '\x18';
const SCALAR_FOLLOWS = '\x1f';

const UNPRINTABLE = /[^\t\n\r -~\x85\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const RARE_BREAK = /\r(?!\n)|[\x85\u2028\u2029]/g;
const AFTER_QUOTED = /[ \t]*([#\r\n]|$)/y;
const AFTER_QUOTED_IN_FLOW = /[ \t]*([#\r\n,:\]}]|$)/y;
const LONGEST_KEY = 1024;

export type Tokenized = Pick<Scanner, 'tokens' | 'fault' | 'slipBefore'>;

/** Gives the lexer's pieces their meaning, which depends on their columns. */
class Scanner {
  fault?: Fault;
  readonly tokens: Token[] = [];
  private readonly lexer = new LibyamlLexer();
  private readonly text: string;
  /** The start and the end of each scalar without quotes. */
  private readonly plains: [number, number][] = [];
  private readonly outerIndents: number[] = [];
  private readonly outerCandidates: (Candidate | undefined)[] = [];
  private candidate?: Candidate;
  private offset = 0;
  private lineStart = 0;
  private mayStartKey = true;
  /** Only white space has passed since a plain scalar. */
  private followsPlain = false;
  /** The header of a block scalar whose body is still to come. */
  private header = '';

  constructor(private readonly source: Source) {
    this.text = source.text.replace(RARE_BREAK, '\n');
  }

  scan(): void {
    const unprintable = UNPRINTABLE.exec(this.source.text);
    if (unprintable) {
      this.refuse(unprintable.index, `YAML does not allow the character ${escapeCodePoint(unprintable[0])}.`);
    }
    let isScalar = false;
    for (const lexeme of this.lexer.lex(this.text)) {
      step();
      if (lexeme === SCALAR_FOLLOWS) isScalar = true;
      else if (lexeme !== DOCUMENT_START && lexeme !== FLOW_CUT_OFF) {
        if (!isScalar) this.read(lexeme);
        else if (this.header) this.readBlock(lexeme);
        else if (lexeme) this.readPlain(lexeme);
        isScalar = false;
        const lastBreak = lexeme.lastIndexOf('\n');
        if (lastBreak >= 0) this.lineStart = this.offset + lastBreak + 1;
        this.offset += lexeme.length;
      }
    }
    this.endDocument('eof');
  }

  private get inFlow(): boolean {
    return this.outerCandidates.length > 0;
  }

  private readonly refuse = (ahead: number, message: string, hint?: string): never => {
    throw this.slipBefore(this.offset + ahead) ?? yamlFault(this.source, this.offset + ahead, message, hint);
  };

  /** YAML takes a slip for text, and fails only at what follows. So the last value without quotes is suspect. */
  slipBefore(errorAt: number): Fault | undefined {
    const plain = this.plains.findLast(([start]) => start <= errorAt);
    // The value must be on the error's line, or the last thing before it.
    if (!plain || /\S.*\n/.test(this.text.slice(plain[1], errorAt))) return undefined;
    const { slipFault, tightColonFault } = slips.get();
    return slipFault(this.source, ...plain) ?? tightColonFault(this.source, ...plain);
  }

  private push(type: TokenType, text = ''): void {
    this.tokens.push({ type, offset: this.offset, text });
  }

  /** The lexeme with its line breaks as they were written. */
  private written(lexeme: string): string {
    return this.source.text.slice(this.offset, this.offset + lexeme.length);
  }

  private dropCandidate(): void {
    if (this.candidate?.isRequired) {
      const { index, offset } = this.candidate;
      this.tokens.length = index;
      const hint = "Write 'name: value', with a space after the colon. Indent a line that continues a value.";
      this.refuse(offset - this.offset, "This line has no ':' after its key.", hint);
    }
    this.candidate = undefined;
  }

  private closeBlocks(column: number): void {
    while (!this.inFlow && this.lexer.blockIndent > column) {
      this.push('end');
      this.lexer.blockIndent = this.outerIndents.pop() ?? -1;
    }
  }

  private openBlock(type: 'seq' | 'map', offset: number, index: number): void {
    const column = offset - this.lineStart;
    if (this.inFlow || this.lexer.blockIndent >= column) return;
    checkLimit('depth', this.outerIndents.push(this.lexer.blockIndent));
    this.lexer.blockIndent = column;
    this.tokens.splice(index, 0, { type, offset, text: '' });
  }

  private startToken(): void {
    const { candidate, offset, lineStart } = this;
    if (candidate && (candidate.lineStart !== lineStart || offset - candidate.offset > LONGEST_KEY)) {
      this.dropCandidate();
    }
    this.closeBlocks(offset - lineStart);
    this.followsPlain = false;
  }

  private pushNodePart(type: TokenType, text?: string): void {
    const { offset, lineStart } = this;
    if (this.mayStartKey) {
      this.dropCandidate();
      const isRequired = !this.inFlow && this.lexer.blockIndent === offset - lineStart;
      this.candidate = { index: this.tokens.length, offset, lineStart, isRequired };
    }
    this.mayStartKey = false;
    this.push(type, text);
  }

  private endDocument(type: TokenType, text?: string): void {
    this.dropCandidate();
    this.closeBlocks(-1);
    this.mayStartKey = false;
    this.push(type, text);
  }

  private readPlain(lexeme: string): void {
    this.startToken();
    this.plains.push([this.offset, this.offset + lexeme.length]);
    if (',%@`|>'.includes(lexeme[0])) this.refuse(0, `A value cannot start with ${lexeme[0]}.`, QUOTE_IT);
    if (this.inFlow) {
      const colon = this.text.slice(this.offset, this.offset + lexeme.length + 2).search(/:[,?[\]{}]/);
      if (colon >= 0) this.refuse(colon, "Between brackets, a space must follow this ':'.", QUOTE_IT);
    }
    this.pushNodePart('plain', foldLines(this.written(lexeme)));
    this.followsPlain = true;
  }

  private readQuoted(lexeme: string): void {
    const follower = this.inFlow ? AFTER_QUOTED_IN_FLOW : AFTER_QUOTED;
    follower.lastIndex = this.offset + lexeme.length;
    // A quote that is left open pairs with the one that opens a later value, whose text then follows.
    if (lexeme.includes('\n') && !follower.test(this.text)) {
      const hint = `Its value runs on to the next ${lexeme[0]}, on a later line.`;
      this.refuse(0, `This ${lexeme[0]} is never closed.`, hint);
    }
    this.pushNodePart('string', unquote(this.written(lexeme), this.refuse));
  }

  private readBlock(lexeme: string): void {
    this.push('string', blockText(this.header, this.written(lexeme), this.lexer.blockIndent, this.refuse));
    this.header = '';
    this.mayStartKey = true;
  }

  private readSpace(lexeme: string): void {
    const tab = lexeme.indexOf('\t');
    if (tab < 0 || this.header) return;
    const isIndentation = this.followsPlain
      ? this.offset + tab - this.lineStart <= this.lexer.blockIndent
      : this.mayStartKey && !this.inFlow;
    if (isIndentation) this.refuse(tab, 'A tab cannot stand here.', 'Use spaces.');
  }

  /** A `-`, or the `?` or `:` of a key that is spelt out. */
  private readEntryMark(mark: '-' | '?' | ':'): void {
    if (!this.inFlow && !this.mayStartKey) {
      const hint = `${QUOTE_IT} If it starts something new, give it a line of its own and check the indentation.`;
      this.refuse(0, `A value without quotes cannot hold this '${mark}' followed by a space.`, hint);
    }
    this.openBlock(mark === '-' ? 'seq' : 'map', this.offset, this.tokens.length);
    this.dropCandidate();
    this.mayStartKey = mark === '-' || !this.inFlow;
    this.push(mark);
  }

  private readKeyColon({ index, offset }: Candidate): void {
    this.tokens.splice(index, 0, { type: '?', offset, text: '' });
    this.openBlock('map', offset, index);
    this.candidate = undefined;
    this.mayStartKey = false;
    this.push(':');
  }

  private read(lexeme: string): void {
    const mark = lexeme[0];
    if (mark === ' ' || mark === '\t') return this.readSpace(lexeme);
    if (mark === '\n' || mark === '\r') return void (this.mayStartKey ||= !this.inFlow);
    if (mark === '#') return void (this.followsPlain = false);
    if (this.header) this.refuse(0, `Text must start on the line after ${this.header}.`, QUOTE_IT);
    this.startToken();
    const next = this.text[this.offset + lexeme.length] ?? ' ';
    if (lexeme === '---' || lexeme === '...') return this.endDocument(lexeme);
    switch (mark) {
      case '%':
        return this.endDocument(mark, lexeme);
      case '[':
      case '{':
        this.pushNodePart(mark);
        checkLimit('depth', this.outerCandidates.push(this.candidate));
        this.candidate = undefined;
        this.mayStartKey = true;
        return;
      case ']':
      case '}':
      case ',':
        this.dropCandidate();
        if (mark !== ',') this.candidate = this.outerCandidates.pop();
        this.mayStartKey = mark === ',';
        return this.push(mark);
      case '-':
        return next > ' ' ? this.readPlain(mark) : this.readEntryMark(mark);
      case '?':
        return this.readEntryMark(mark);
      case ':':
        return this.candidate ? this.readKeyColon(this.candidate) : this.readEntryMark(mark);
      case '&':
      case '*':
        if (lexeme === mark || (next > ' ' && !'?:,]}%@`'.includes(next))) {
          this.refuse(
            0,
            `In YAML, ${mark} starts the name of an anchor: letters, digits, - and _.`,
            QUOTE_IT,
          );
        }
        return this.pushNodePart(mark, lexeme);
      case '!':
        if (next > ' ' && !(this.inFlow && next === ','))
          this.refuse(0, 'In YAML, ! starts a tag.', QUOTE_IT);
        return this.pushNodePart(mark, lexeme);
      case '"':
      case "'":
        return this.readQuoted(lexeme);
      default:
        if (!/^[|>]([-+]?[1-9]?|[1-9][-+])$/.test(lexeme)) {
          this.refuse(0, `In YAML, ${mark} starts a block of text on the next line.`, QUOTE_IT);
        }
        this.dropCandidate();
        this.header = lexeme;
    }
  }
}

/** The tokens up to the first fault, which the parser raises unless it finds an earlier one. */
export function tokenize(source: Source): Tokenized {
  const scanner = new Scanner(source);
  try {
    scanner.scan();
  } catch (error) {
    if (!(error instanceof Fault && error.kind === 'vars')) throw error;
    scanner.fault = error;
  }
  return scanner;
}
