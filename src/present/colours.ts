// Code in colour, line by line.
import type { Place } from '../example/job.js';
import type { Coloured } from './diffs.js';
import { tokenize } from './tokens.js';
import type { Language } from './tokens.js';

/** Longer text is shown plain, so that typing stays quick. */
export const LONGEST_COLOURED = 10_000;

/** Some characters that are a link, or without `href` the place of an error. */
export interface Stretch {
  from: number;
  to: number;
  href?: string;
}

export interface Piece extends Coloured {
  stretch?: Stretch;
}

/** The word or sign that an error points at, or the last one before it if it points at nothing. */
export function stretchAt(text: string, { line, column }: Place): Stretch {
  const lineStart = text.split('\n', line - 1).reduce((length, each) => length + each.length + 1, 0);
  const from = Math.max(0, text.slice(0, lineStart + column).trimEnd().length - 1);
  const found = /^(?:[\w.]*\w|'.*?'|".*?"|[{%}]{2}|[^])/u.exec(text.slice(from));
  return { from, to: from + (found?.[0].length ?? 0) };
}

/** The pieces of each line, without its line break. */
export function colouredLines(
  text: string,
  language: Language,
  stretches: readonly Stretch[] = [],
): Piece[][] {
  const lines: Piece[][] = [[]];
  const edges = stretches.flatMap(({ from, to }) => [from, to]);
  let at = 0;
  for (const token of tokenize(text, text.length > LONGEST_COLOURED ? 'text' : language)) {
    const kind = token.kind === 'text' || token.kind === 'code' ? undefined : token.kind;
    token.text.split('\n').forEach((part, nth) => {
      if (nth > 0) at += Number(lines.push([]) > 0);
      for (const end = at + part.length; at < end;) {
        const next = Math.min(end, ...edges.filter((edge) => edge > at));
        const stretch = stretches.find(({ from, to }) => at >= from && at < to);
        const [line, own] = [lines.at(-1)!, text.slice(at, (at = next))];
        const last = line.at(-1);
        if (last && last.kind === kind && last.stretch === stretch) last.text += own;
        else line.push({ text: own, kind, stretch });
      }
    });
  }
  return lines;
}
