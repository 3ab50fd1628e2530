// Finds where tags start and end. Unlike the parser it must get through half-typed text, and other languages' tags.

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
  const opening = /\{%[-+]?\s*raw\b[^]*?endraw\s*[-+]?%\}|\{[{%]|^[ \t]*#\s*=>.*/gm;
  for (let found; (found = opening.exec(text));) {
    if (found[0][0] !== '{') continue;
    if (found[0].length === 2) opening.lastIndex = endOfTag(text, found.index);
    tags.push({ start: found.index, end: opening.lastIndex });
  }
  return tags;
}

export function hasTags(text: string): boolean {
  return /\{[{%]/.test(text);
}
