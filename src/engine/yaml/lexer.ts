import { Lexer } from 'yaml';

type Lexing<T> = Generator<string, T>;

/** The inside of the package's lexer, which its declarations keep private. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a class can declare protected members
declare class OpenLexer {
  protected blockScalarKeep: boolean;
  protected flowLevel: number;
  /** The least indentation of a line that continues the present node. */
  protected indentNext: number;
  lex(text: string): Lexing<void>;
  protected charAt(ahead: number): string | undefined;
  protected pushCount(count: number): Lexing<number>;
  protected pushUntil(isEnd: (character?: string) => boolean): Lexing<number>;
  protected parseBlockScalar(): Lexing<string>;
  protected parseFlowCollection(): Lexing<string>;
  protected parsePlainScalar(): Lexing<string>;
  protected parseQuotedScalar(): Lexing<string>;
}

/** The package reads YAML 1.2. These are the places where libyaml, which Ansible uses, cuts the text otherwise. */
export class LibyamlLexer extends (Lexer as unknown as typeof OpenLexer) {
  /** The column of the innermost block collection. Whoever reads the lexemes keeps it up to date. */
  blockIndent = -1;

  // Between brackets or quotes, indentation means nothing.
  protected override parseFlowCollection(): Lexing<string> {
    this.indentNext = 0;
    return super.parseFlowCollection();
  }

  protected override parseQuotedScalar(): Lexing<string> {
    this.indentNext = 0;
    return super.parseQuotedScalar();
  }

  protected override parsePlainScalar(): Lexing<string> {
    if (!this.flowLevel) this.indentNext = this.blockIndent + 1;
    else if (/[?:]/.test(this.charAt(0) ?? '')) return this.parseFlowIndicator();
    return super.parsePlainScalar();
  }

  private *parseFlowIndicator(): Lexing<string> {
    yield* this.pushCount(1);
    return 'flow';
  }

  protected override parseBlockScalar(): Lexing<string> {
    this.indentNext = Math.max(this.blockIndent + 1, 1);
    this.blockScalarKeep = true;
    return super.parseBlockScalar();
  }

  protected override pushUntil(isEnd: (character?: string) => boolean): Lexing<number> {
    if (!/[&*]/.test(this.charAt(0) ?? '')) return super.pushUntil(isEnd);
    let length = 1;
    while (/[\w-]/.test(this.charAt(length) ?? '')) length++;
    return this.pushCount(length);
  }
}
