// Tells a stated result from what its author has written beside it.

const SCALAR =
  /^(?:'(?:[^'\\]|\\[^]|'')*'|"(?:[^"\\]|\\[^])*"|-?\d[\d.]*(?:e[-+]?\d+)?(?![\w.])|(?:true|false|none|null)\b)/i;
const STRING_OR_BRACKET = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|[[\](){}]/g;

/** The length of the number, string, list or the like that a text starts with, or else 0. */
export function literalLength(text: string): number {
  if (!/^[[({]/.test(text)) return SCALAR.exec(text)?.[0].length ?? 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if ('[({'.includes(token)) depth++;
    if ('])}'.includes(token) && --depth === 0) return index + 1;
  }
  return 0;
}

/**
 * A remark follows a literal, after a `#` or in parentheses. Plain text may itself hold a `#`, so there it takes
 * two spaces or a tab before that.
 */
export function withoutRemark(text: string): string {
  const length = literalLength(text);
  if (length > 0 && /^\s+(?:#|\([a-z][^\n]*\)\s*$)/i.test(text.slice(length))) return text.slice(0, length);
  return length === text.length ? text : text.replace(/^(.*?\S)(?: {2,}|\s*\t\s*)#\s.*$/, '$1');
}

export function isSentence(text: string): boolean {
  return /^[A-Z][a-z']*,? \S+ \S|^[A-Z][a-z']* \S+[.:]$/.test(text);
}

/** Whether a text may hold more than a result. `real` is the right result, whose own looks count for nothing. */
export function mayHoldMore(text: string, real: string, isText: boolean): boolean {
  const length = literalLength(text);
  const bare = text.replace(/(?<!\w)(?:'[^'\n]*'|"(?:[^"\\\n]|\\.)*")/g, "''");
  const signs = [/(?:^|\s)(?:#|\/\/)\s/, /\S\s+\([a-z][^\n]*\)$/im, /\s(?:<-+|--|—)\s/];
  if (signs.some((sign) => sign.test(bare) && !sign.test(real))) return true;
  if (!isText && /^[a-z]+ [a-z][^:]*$/i.test(text)) return true;
  const rest = length > 0 ? text.slice(length) : '';
  // A number may well start a text, and a quoted key starts YAML.
  return (
    /[a-z]/i.test(rest) && !/^:\s/.test(rest) && (!isText || (/^['"]/.test(text) && !/^['"]/.test(real)))
  );
}
