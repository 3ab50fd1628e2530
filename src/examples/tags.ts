// Tells Jinja by its looks. A page must not have to load the engine to learn that it holds no example.

const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;
const TOKEN = new RegExp(`${STRING.source}|%\\}|[{}]`, 'g');

interface Tag {
  start: number;
  end: number;
}

export function withoutStrings(text: string): string {
  return text.replace(STRING, "''");
}

/** Where the tag that opens at `start` ends. Braces in its strings and dicts do not end it. */
export function endOfTag(text: string, start: number): number {
  const closing = text[start + 1] === '%' ? '%}' : '}}';
  let depth = 0;
  TOKEN.lastIndex = start + 2;
  for (let token; (token = TOKEN.exec(text));) {
    if (depth <= 0 && text.startsWith(closing, token.index)) return token.index + 2;
    if (token[0] === '{') depth++;
    if (token[0] === '}') depth--;
  }
  // Quotes that YAML has escaped hide the end.
  const end = text.indexOf(closing, start);
  return end < 0 ? text.length : end + 2;
}

/** Each `{{ }}` and `{% %}`. One that is not closed reaches to the end. */
export function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  const opening = /\{%[-+]?\s*raw\b[^]*?endraw\s*[-+]?%\}|\{[{%]|^[ \t]*# ?=>.*/gm;
  for (let found; (found = opening.exec(text));) {
    if (found[0][0] !== '{') continue;
    if (found[0].length === 2) opening.lastIndex = endOfTag(text, found.index);
    tags.push({ start: found.index, end: opening.lastIndex });
  }
  return tags;
}

const STATEMENT =
  /^\{%[-+]?\s*(?:(?:end)?(?:if|for|set|macro|call|filter|block|with|raw|autoescape)|elif|else|include|import|from|extends|do|print|break|continue)\b/;
const OPERATOR = '(?:and|or|not|in|is|if)\\b';
const FOREIGN_EXPRESSION = new RegExp(
  [
    // Go, Handlebars and Hugo: `.Name`, `$x`, `#each`, `/if`, `> partial`, `end`, `include "x"`.
    String.raw`^\{\{[-~]?\s*(?:[.$#/<>%!^&@]|(?:end|else)\s*-?\}|(?!${OPERATOR})[\w.]+\s+(?!${OPERATOR})[\w.$'(]{2}|if\s|\}\})`,
    String.raw`^\{\{\{[\w\s.]+\}\}\}`,
    // JavaScript, as in Vue and Angular.
    String.raw`===|!==|&&|\|\||=>|\?`,
    // Liquid and Django: `| date: "%Y"`.
    String.raw`^[^[{]*\{\{[^[{]*\|\s*\w+:`,
  ].join('|'),
);

/** Whether the braces in a text belong to another language. */
export function isForeign(text: string): boolean {
  return tagsIn(text).some(({ start, end }) => {
    const tag = text.slice(start, end);
    if (tag[1] === '%') return !STATEMENT.test(tag);
    // GitHub Actions, but not a price.
    if (
      text[start - 1] === '$' &&
      /^\{\{\s*(?:(?:github|secrets|matrix|env|steps|inputs|needs|runner|vars|job)\.|\w+\()/.test(tag)
    )
      return true;
    return FOREIGN_EXPRESSION.test(withoutStrings(tag.replace(/\\"/g, '"')));
  });
}
