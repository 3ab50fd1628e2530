import { codeAt, hasAt } from '../python/types/str.js';

/** The settings that a `#jinja2:` header can change, under Jinja's names. */
export interface SyntaxOptions {
  block_start_string: string;
  block_end_string: string;
  variable_start_string: string;
  variable_end_string: string;
  comment_start_string: string;
  comment_end_string: string;
  line_statement_prefix: string | null;
  line_comment_prefix: string | null;
  trim_blocks: boolean;
  lstrip_blocks: boolean;
  newline_sequence: string;
  keep_trailing_newline: boolean;
}

export const defaultSyntax: Readonly<SyntaxOptions> = {
  block_start_string: '{%',
  block_end_string: '%}',
  variable_start_string: '{{',
  variable_end_string: '}}',
  comment_start_string: '{#',
  comment_end_string: '#}',
  line_statement_prefix: null,
  line_comment_prefix: null,
  trim_blocks: true,
  lstrip_blocks: false,
  newline_sequence: '\n',
  keep_trailing_newline: false,
};

export const HEADER = '#jinja2:';
const HASH = 35;

export function hasHeader(text: string): boolean {
  return text.length >= HEADER.length && codeAt(text, 0) === HASH && text.startsWith(HEADER);
}

/** Whether Ansible would hand this text to Jinja at all. */
export function isTemplate(text: string, options: SyntaxOptions = defaultSyntax): boolean {
  if (options !== defaultSyntax) return hasHeader(text) || hasOpening(text, options);
  const brace = text.indexOf('{');
  return (brace >= 0 && (hasAt(text, '{{', brace) || /\{[{%#]/.test(text))) || hasHeader(text);
}

function hasOpening(text: string, options: SyntaxOptions): boolean {
  const starts = [options.block_start_string, options.variable_start_string, options.comment_start_string];
  return starts.some((start) => text.includes(start));
}
