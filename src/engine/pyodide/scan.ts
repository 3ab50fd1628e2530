// Tells from a file's text what it may define, so that Python starts only for a template that needs it.

/** The names in a file, and whether they are sure to be all of them. */
export interface Scan {
  names: Set<string>;
  isComplete: boolean;
}

const TOKEN = /#.*|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\w+|\S/g;
const QUOTED_NAME = /^['"]\w+['"]$/;

/** The keys of a dict that is written out from `at` on, if all are literal and nothing is joined to it. */
function literalKeys(tokens: string[], at: number): string[] | undefined {
  const isCall = tokens[at] === 'dict' && tokens[at + 1] === '(';
  if (!isCall && tokens[at] !== '{') return undefined;
  const keys: string[] = [];
  let expectsKey = true;
  at += isCall ? 2 : 1;
  for (let depth = 1; depth > 0 && at < tokens.length; at++) {
    const token = tokens[at];
    if (')]}'.includes(token)) depth--;
    else if (expectsKey) {
      if (isCall ? tokens[at + 1] !== '=' : tokens[at + 1] !== ':' || !QUOTED_NAME.test(token))
        return undefined;
      keys.push(isCall ? token : token.slice(1, -1));
    } else if ('([{'.includes(token)) depth++;
    expectsKey = depth === 1 && token === ',';
  }
  return ['|', 'if'].includes(tokens[at]) ? undefined : keys;
}

/** Every word that a file could be using as a key: a quoted one, a function's name, or a keyword of `dict()`. */
function possibleKeys(tokens: string[]): string[] {
  const callees: string[] = [];
  return tokens.flatMap((token, at) => {
    if (token === '(') callees.push(tokens[at - 1]);
    if (token === ')') callees.pop();
    if (QUOTED_NAME.test(token)) return [token.slice(1, -1)];
    const isKeyword = tokens[at + 1] === '=' && ['dict', 'update'].includes(callees.at(-1) ?? '');
    return isKeyword || tokens[at - 1] === 'def' ? [token] : [];
  });
}

/** Reads a file whose class has the method `filters` or `tests`. */
export function scan(text: string, method: string): Scan {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !/^(#|"""|''')/.test(token));
  const starts = [...tokens.keys()].filter((at) => tokens[at] === 'def' && tokens[at + 1] === method);
  const body = tokens.indexOf(':', starts[0]) + 1;
  const keys = starts.length === 1 && tokens[body] === 'return' ? literalKeys(tokens, body + 1) : undefined;
  return { names: new Set(keys ?? possibleKeys(tokens)), isComplete: keys !== undefined };
}
