// Texts that a regular expression matches.

const TOKEN =
  /\\.|\[\^?\]?(?:\\.|[^\]])*\]|\((?:\?(?:P?<\w+>|<?[=!]|[a-z]*:|[a-z]+\)))?|[*+?][?+]?|\{\d*,?\d*\}\??|[^]/g;
const QUANTIFIER = /^(?:[*+?]|\{\d*,?\d*\})/;
/** For a class of characters, the first of these that it takes. */
const FILLERS = ['42', ' ', '-', '_', '#', '/', '.', '=', '"', 'A'];

/** A word for a run of a class, such as `\d` or `[^#]`, or else one character of it. */
function fillerOf(token: string, word: string): string {
  const whole = new RegExp(`^(?:${token})+$`);
  return [word, ...FILLERS, ...token].find((text) => whole.test(text)) ?? '';
}

/** One text for each alternative of the group that starts at the first token. It takes the tokens that it reads. */
function alternatives(tokens: string[], word: string): string[] {
  const texts = [''];
  for (let token; (token = tokens.shift()) && token !== ')';) {
    if (token === '|') {
      texts.push('');
      continue;
    }
    const isGroup = token[0] === '(' && !token.endsWith(')');
    // Authors seldom escape the dot in a name or an address.
    const isDot = token === '.' && !QUANTIFIER.test(tokens[0] ?? '');
    const isClass = !isDot && /^(?:\.|\[.+|\\[dDsSwW])$/.test(token);
    const inner = isGroup ? alternatives(tokens, word)[0] : isClass ? fillerOf(token, word) : token;
    const isUnseen = /^(?:[$^]|\\[AZbB]|\(\?(?:<?!|[a-z]+\)))$/.test(token);
    const text = isUnseen
      ? ''
      : isGroup || isClass
        ? inner
        : ({ '\\n': '\n', '\\t': '\t' }[token] ?? token.at(-1)!);
    const quantifier = QUANTIFIER.test(tokens[0] ?? '') ? tokens.shift()! : '';
    const least = /^[*?]/.test(quantifier) ? 0 : Number(/^\{(\d*)/.exec(quantifier)?.[1] ?? 1);
    // A word reads better than nothing, but not before a fixed text, where it would most often be white space.
    const isFilled =
      isClass && /^[*+]/.test(quantifier) && (least > 0 || (/\w/.test(text) && texts.at(-1) !== ''));
    const unit = isClass && !isFilled ? text.slice(0, 1) : text;
    // Where any text may stand, a space keeps it from running into the words around it.
    const gap = (neighbour = '') =>
      least === 0 && /\w/.test(neighbour) && fillerOf(token, ' ') === ' ' ? ' ' : '';
    const filled = () => gap(texts.at(-1)!.at(-1)) + text + gap(tokens[0]?.length === 1 ? tokens[0] : '');
    texts[texts.length - 1] += isFilled ? filled() : unit.repeat(Math.min(least, 50));
  }
  return texts;
}

/** `word` stands where any text may. It gives none for a pattern that JavaScript cannot confirm. */
export function textsMatching(pattern: string, word: string): string[] {
  try {
    const inJavaScript = pattern.replace(/\(\?P</g, '(?<').replace(/\(\?[a-z]+\)|\\[AZ]/g, '');
    // Of a long text, a pattern could take for ever to find that it does not match.
    const texts = alternatives(pattern.match(TOKEN) ?? [], word).map((text) => text || word);
    return texts.filter((text) => text.length > 24 || new RegExp(inJavaScript, 'm').test(text));
  } catch {
    return [];
  }
}
