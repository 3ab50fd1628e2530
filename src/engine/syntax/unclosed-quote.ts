import { Fault } from '../core/errors.js';
import { unclosedQuote } from './errors.js';
import type { Token } from './tokens.js';

/** The first string that seems to lack its end, in the tag that has an error. */
function findRunawayString(
  first: Token,
  text: string,
  errorAt: number,
  tagEnds: string[],
): Token | undefined {
  let strings: Token[] = [];
  for (let token = first; token.type !== 'end'; token = token.next) {
    if (token.type === 'string') strings.push(token);
    else if (token.type.endsWith('-end')) {
      if (token.colno >= errorAt) break;
      strings = [];
    }
  }
  const hasRunAway = ({ value, colno }: Token): boolean =>
    colno + value.length > text.length ||
    (value.includes('\n') &&
      (/\w/.test(text[colno + value.length] ?? '') || tagEnds.some((end) => value.includes(end))));
  if (!strings.some(hasRunAway)) return undefined;
  return strings.find((token) => token.value.includes('\n') || hasRunAway(token));
}

/**
 * A quote that is left open pairs with the next one, so the error shows lines later. This gives the error for the
 * quote itself where one is likely, and else `error`. `tagEnds` are the closing delimiters.
 */
export function blameOpenQuote(error: unknown, first: Token, tagEnds: string[]): unknown {
  if (!(error instanceof Fault) || error.kind !== 'syntax' || !error.place) return error;
  const { source, offset } = error.place;
  const open = findRunawayString(first, source.text, offset, tagEnds);
  return open ? unclosedQuote(source, open.colno) : error;
}
