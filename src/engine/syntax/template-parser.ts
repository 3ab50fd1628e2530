import { nested } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { CONSTANTS, ExpressionParser } from './expression-parser.js';
import type { Branch, Expression, ImportNode, MacroNode, Parameter, Statement, Target } from './nodes.js';

const TAGS = 'for if set with macro call filter block extends include import from print autoescape raw'.split(
  ' ',
);
const LOOP_CONTROL_HINT = 'Ansible does not turn it on. Filter the loop instead: {% for x in xs if … %}.';
const TAG_HINTS = new Map([
  ['do', 'Ansible does not turn it on. Write {% set _ = … %}.'],
  ['break', LOOP_CONTROL_HINT],
  ['continue', LOOP_CONTROL_HINT],
]);

/** Jinja's statements. */
export class TemplateParser extends ExpressionParser {
  private rawStringsInOutput = false;
  private openLoops = 0;

  parseTemplate(newline: string, rawStringsInOutput: boolean): Statement[] {
    this.newline = newline;
    this.rawStringsInOutput = rawStringsInOutput;
    return this.parseUntil([]);
  }

  /** Statements, up to the end of the text or the name of a tag in `enders`. */
  private parseUntil(enders: readonly string[]): Statement[] {
    const body: Statement[] = [];
    while (this.peekToken().type !== 'end') {
      const { type, value, colno } = this.nextToken();
      if (type === 'data') body.push({ typename: 'Text', colno, text: this.withNewlines(value) });
      else if (type === 'variable-start') {
        this.rawStrings = this.rawStringsInOutput;
        body.push({ typename: 'Print', colno, value: this.parseTuple() });
        this.rawStrings = false;
        if (!this.skip('variable-end')) this.expected('the end of the expression');
      } else if (enders.includes(this.peekToken().value)) break;
      else body.push(this.parseTag(enders));
    }
    return body;
  }

  /** The rest of an opening tag and the body after it. The name of the tag that ends it is next. */
  private parseBody(opened: number, ...enders: string[]): Statement[] {
    this.skipOperator(':');
    this.advanceAfterBlockEnd();
    const body = nested(() => this.parseUntil(enders));
    if (this.peekToken().type !== 'end') return body;
    const closer = enders[enders.length - 1];
    failWith(
      'unclosed-tag',
      `This '${closer.slice('end'.length)}' is never closed with '${closer}'.`,
      undefined,
      { source: this.source, offset: opened },
    );
  }

  private parseBodyAndEnd(opened: number, ender: string): Statement[] {
    const body = this.parseBody(opened, ender);
    this.nextToken();
    return body;
  }

  protected override advanceAfterBlockEnd(): void {
    if (!this.skip('block-end')) this.expected('the end of the tag');
  }

  private parseTag(enders: readonly string[]): Statement {
    if (this.isAt('symbol', 'extends')) return this.parseExtends();
    const { colno } = this.peekToken();
    const name = this.expectName("a tag's name");
    const statement = this.parseTagNamed(name, colno);
    if (!statement) {
      const awaited = enders.length
        ? `Here ${enders.map((each) => `'${each}'`).join(' or ')} may follow.`
        : undefined;
      const hint = TAG_HINTS.get(name) ?? didYouMean(name, [...enders, ...TAGS]) ?? awaited;
      const isEnder = /^(end|else$|elif$)/.test(name);
      this.refuse(
        isEnder ? `This '${name}' matches no open tag.` : `There is no tag '${name}'.`,
        hint,
        colno,
      );
    }
    this.advanceAfterBlockEnd();
    return statement;
  }

  private parseTagNamed(name: string, colno: number): Statement | undefined {
    switch (name) {
      case 'if':
        return this.parseIfTag(colno);
      case 'for':
        return this.parseForTag(colno);
      case 'set':
        return this.parseSetTag(colno);
      case 'with':
        return this.parseWithTag(colno);
      case 'macro':
        return this.parseMacroTag(colno);
      case 'call':
        return this.parseCallTag(colno);
      case 'filter':
        return { typename: 'Print', colno, value: this.parseCapture(colno, 'endfilter') };
      case 'block':
        return this.parseBlockTag(colno);
      case 'include':
        return this.parseIncludeTag(colno);
      case 'import':
      case 'from':
        return this.parseImportTag(colno, name === 'from');
      case 'print': {
        const values = this.parseTagItems(() => this.parseExpression());
        const body = values.map((value): Statement => ({ typename: 'Print', colno, value }));
        return { typename: 'With', colno, bindings: [], body };
      }
      case 'autoescape': {
        const setting = this.parseExpression();
        return { typename: 'Autoescape', colno, setting, body: this.parseBodyAndEnd(colno, 'endautoescape') };
      }
    }
    return undefined;
  }

  private parseTagItems<T>(parseItem: () => T): T[] {
    const items: T[] = [];
    while (this.peekToken().type !== 'block-end') {
      if (items.length > 0) this.expectOperator(',');
      items.push(parseItem());
    }
    return items;
  }

  private parseIfTag(colno: number): Statement {
    const branches: Branch[] = [];
    let ender;
    do {
      const test = this.parseTuple(this.parseOr);
      branches.push({ test, body: this.parseBody(colno, 'elif', 'else', 'endif') });
      ender = this.nextToken().value;
    } while (ender === 'elif');
    const otherwise = ender === 'else' ? this.parseBodyAndEnd(colno, 'endif') : [];
    return { typename: 'If', colno, branches, otherwise };
  }

  private parseForTag(colno: number): Statement {
    this.openLoops++;
    const target = this.parseTargets(false);
    this.expectWord('in');
    const items = this.parseTuple(this.parseOr, 'recursive');
    const test = this.skipSymbol('if') ? this.parseExpression() : undefined;
    const recursive = this.skipSymbol('recursive');
    const body = this.parseBody(colno, 'else', 'endfor');
    const otherwise = this.nextToken().value === 'else' ? this.parseBodyAndEnd(colno, 'endfor') : [];
    this.openLoops--;
    return { typename: 'For', colno, target, items, test, recursive, body, otherwise };
  }

  private parseSetTag(colno: number): Statement {
    const target = this.parseTargets(true);
    if (this.skipOperator('=')) return { typename: 'Set', colno, target, value: this.parseTuple() };
    if (!['|', ':'].includes(this.peekToken().value) && this.peekToken().type !== 'block-end')
      this.expected("'='");
    return { typename: 'Set', colno, target, value: this.parseCapture(colno, 'endset') };
  }

  /** A body as a value, through the filters that its opening tag names. */
  private parseCapture(colno: number, ender: string): Expression {
    const capture: Expression = { typename: 'Capture', colno, body: [] };
    let value: Expression =
      ender === 'endfilter' ? this.parseFilter(capture, colno, this.peekToken().colno - 1) : capture;
    while (this.isAtOperator('|')) value = this.parseFilter(value, colno, this.nextToken().colno);
    capture.body = this.parseBodyAndEnd(colno, ender);
    return value;
  }

  private parseWithTag(colno: number): Statement {
    const bindings = this.parseTagItems((): [Target, Expression] => {
      const target = this.parseTargets(false);
      this.expectOperator('=');
      return [target, this.parseExpression()];
    });
    return { typename: 'With', colno, bindings, body: this.parseBodyAndEnd(colno, 'endwith') };
  }

  private parseTargets(allowFields: boolean): Target {
    const items = [this.parseTarget(allowFields)];
    if (!this.isAtOperator(',')) return items[0];
    while (this.skipOperator(',') && !this.isAtTupleEnd('')) items.push(this.parseTarget(allowFields));
    return { typename: 'Unpack', colno: items[0].colno, items };
  }

  private parseTarget(allowFields: boolean): Target {
    const { colno } = this.peekToken();
    if (this.skipOperator('(')) {
      const inner = nested(() => this.parseTargets(false));
      this.expectOperator(')');
      return inner;
    }
    if (this.openLoops > 0 && this.isAt('symbol', 'loop'))
      this.refuse("'loop' is the loop's own variable, and cannot be assigned to.");
    const name = this.parseNewName();
    if (allowFields && this.skipOperator('.'))
      return { typename: 'Field', colno, name, field: this.expectName() };
    return { typename: 'Name', colno, name };
  }

  private parseNewName(): string {
    if (CONSTANTS.has(this.peekToken().value))
      this.refuse(`'${this.peekToken().value}' cannot be assigned to.`);
    return this.expectName();
  }

  private parseParameters(): Parameter[] {
    const parameters: Parameter[] = [];
    this.expectOperator('(');
    while (!this.skipOperator(')')) {
      if (parameters.length > 0) this.expectOperator(',');
      const name = this.parseNewName();
      const fallback = this.skipOperator('=') ? this.parseExpression() : undefined;
      if (!fallback && parameters.at(-1)?.fallback)
        this.refuse(`'${name}' needs a default, as the one before has.`);
      parameters.push({ name, fallback });
    }
    return parameters;
  }

  private parseMacroTag(colno: number): Statement {
    const name = this.parseNewName();
    const parameters = this.parseParameters();
    const value: MacroNode = {
      typename: 'Macro',
      colno,
      name,
      parameters,
      body: this.parseBodyAndEnd(colno, 'endmacro'),
    };
    return { typename: 'Set', colno, target: { typename: 'Name', colno, name }, value };
  }

  private parseCallTag(colno: number): Statement {
    const parameters = this.isAtOperator('(') ? this.parseParameters() : [];
    const value = this.parseExpression();
    if (value.typename !== 'Call')
      this.refuse("The 'call' tag needs a call, such as name().", undefined, colno);
    const body = this.parseBodyAndEnd(colno, 'endcall');
    value.args.keywords.push(['caller', { typename: 'Macro', colno, name: null, parameters, body }]);
    return { typename: 'Print', colno, value };
  }

  private parseBlockTag(colno: number): Statement {
    const name = this.expectName();
    const scoped = this.skipSymbol('scoped');
    const required = this.skipSymbol('required');
    const body = this.parseBodyAndEnd(colno, 'endblock');
    if (required && body.some((each) => each.typename !== 'Text' || each.text.trim())) {
      this.refuse('A required block may hold only comments and white space.', undefined, colno);
    }
    this.skipSymbol(name);
    return { typename: 'Block', colno, name, scoped, required, body };
  }

  private parseIncludeTag(colno: number): Statement {
    const template = this.parseExpression();
    const ignoreMissing = this.skipSymbol('ignore');
    if (ignoreMissing) this.expectWord('missing');
    return {
      typename: 'Include',
      colno,
      template,
      ignoreMissing,
      withContext: this.parseWithContext() ?? true,
    };
  }

  private parseImportTag(colno: number, byName: boolean): Statement {
    const template = this.parseExpression();
    const names: ImportNode['names'] = [];
    this.expectWord(byName ? 'import' : 'as');
    if (!byName) names.push([null, this.parseNewName()]);
    while (byName && this.peekSecond().value !== 'context') {
      if (this.peekToken().value.startsWith('_'))
        this.refuse('A name that starts with _ cannot be imported.');
      const name = this.parseNewName();
      names.push([name, this.skipSymbol('as') ? this.parseNewName() : name]);
      if (!this.skipOperator(',')) break;
    }
    return { typename: 'Import', colno, template, names, withContext: this.parseWithContext() ?? false };
  }
}
