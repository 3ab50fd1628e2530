import { checkLimit } from '../core/budget.js';
import { OnDemand } from '../core/on-demand.js';
import type { Source } from '../core/source.js';
import { syntaxError } from './errors.js';
import { ExpressionParser } from './expression-parser.js';
import type { Expression, Statement } from './nodes.js';
import { defaultSyntax, hasHeader } from './options.js';
import type { SyntaxOptions } from './options.js';
import { TemplateParser } from './template-parser.js';
import { Tokenizer } from './tokens.js';

const headers = new OnDemand(() => import('./header.js'));
const quotes = new OnDemand(() => import('./unclosed-quote.js'));

/** A tree, and the text that its offsets point into. */
export interface Parsed<Tree> {
  tree: Tree;
  source: Source;
  options: SyntaxOptions;
}

/** Jinja reads every line ending as `\n`. Lines and columns stay as they were. */
function prepare(source: Source): Source {
  checkLimit('input', source.text.length);
  return source.text.includes('\r') ? { ...source, text: source.text.replace(/\r\n?/g, '\n') } : source;
}

/** An error's likely cause, if that is a quote left open some lines before. One line needs no such search. */
function bestError(error: unknown, { text }: Source, tokenizer: Tokenizer, tagEnds: string[]): unknown {
  const isSuspect = text.includes('\n') && /['"]/.test(text);
  return isSuspect ? quotes.get().blameOpenQuote(error, tokenizer.finish(), tagEnds) : error;
}

export function parseExpression(given: Source): Parsed<Expression> {
  const source = prepare(given);
  const tokenizer = new Tokenizer(source);
  try {
    const tree = new ExpressionParser(source, tokenizer.readExpression()).parseWhole();
    return { tree, source, options: defaultSyntax };
  } catch (error) {
    throw bestError(error, source, tokenizer, []);
  }
}

export interface TemplateReading {
  options?: SyntaxOptions;
  /** Ansible reads the header of a template that it opens, but not of one that Jinja includes. A lenient
   * reading passes over unknown settings, and takes any value for true or false. */
  header?: 'strict' | 'lenient';
  /** Backslashes in the strings of `{{ }}` escape nothing. */
  rawStrings?: boolean;
}

export function parseTemplate(given: Source, reading: TemplateReading = {}): Parsed<Statement[]> {
  const source = prepare(given);
  let options = reading.options ?? defaultSyntax;
  let start = 0;
  if (reading.header && hasHeader(source.text))
    [options, start] = headers.get().readHeader(source, options, reading.header === 'lenient');
  if (options !== defaultSyntax) checkDelimiters(source, options);
  const tokenizer = new Tokenizer(source, options, start);
  try {
    const parser = new TemplateParser(source, tokenizer.readTemplate());
    return { tree: parser.parseTemplate(options.newline_sequence, !!reading.rawStrings), source, options };
  } catch (error) {
    throw bestError(error, source, tokenizer, [options.variable_end_string, options.block_end_string]);
  }
}

function checkDelimiters(source: Source, options: SyntaxOptions): void {
  const starts = [options.block_start_string, options.variable_start_string, options.comment_start_string];
  if (new Set(starts).size < starts.length || Object.values(options).includes('')) {
    syntaxError(source, 0, 'Blocks, variables and comments must each have delimiters of their own.');
  }
}
