import { step } from '../../core/budget.js';

type Matcher = (character: string) => boolean;

export function hasWildcard(pattern: string): boolean {
  return /[*?[]/.test(pattern);
}

/** The test for one token: `?`, a set in brackets, or a character. */
function matcherFor(token: string): Matcher {
  if (token === '?') return () => true;
  if (!/^\[./s.test(token)) return (character) => character === token;
  const isNegated = token[1] === '!';
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return (character) =>
    isNegated !== ranges.some(([, low, high = low]) => (step(), low <= character && character <= high));
}

/** Python's `fnmatch.fnmatchcase`, as a test of names. */
export function wildcardMatcher(pattern: string): (name: string) => boolean {
  // Each open bracket may search to the end for its partner.
  step(pattern.length * pattern.split('[').length);
  const tokens = pattern.match(/\[(?:!.|[^!])[^\]]*\]|./gsu) ?? [];
  const matchers = tokens.map(matcherFor);
  return (name) => {
    const characters = [...name];
    let token = 0;
    // After a mismatch, the last star takes one more character.
    let retry: { token: number; at: number } | undefined;
    for (let at = 0; at < characters.length;) {
      step();
      if (tokens[token] === '*') retry = { token: ++token, at };
      else if (token < tokens.length && matchers[token](characters[at])) [token, at] = [token + 1, at + 1];
      else if (retry) [token, at] = [retry.token, ++retry.at];
      else return false;
    }
    return tokens.slice(token).every((each) => each === '*');
  };
}
