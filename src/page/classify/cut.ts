import { textOf } from '../lines.js';
import type { Part, Section, SectionKind } from '../types.js';
import type { CodeLine } from './stated.js';

/** A section before it has its place in the page. */
export type Draft = Pick<Section, 'kind' | 'parts' | 'mode' | 'file' | 'disk'>;

/** Cuts lines into parts: after each stated result, and after each line whose index is in `results` or `ends`. */
export function cut(
  lines: readonly CodeLine[],
  results: readonly number[],
  ends: readonly number[] = [],
): Part[] {
  const parts: Part[] = [];
  const [withResult, last] = [new Set(results), new Set(ends)];
  let start = 0;
  lines.forEach(({ stated }, at) => {
    const hasResult = withResult.has(at);
    if (!stated && !hasResult && !last.has(at) && at < lines.length - 1) return;
    parts.push({ text: textOf(lines.slice(start, at + 1)), line: lines[start].number, hasResult, stated });
    start = at + 1;
  });
  return parts;
}

/** One section for each part that has a result. It gets the parts before it, and the last one those after it too. */
export function sectionForEachResult(kind: SectionKind, parts: readonly Part[]): Draft[] {
  const last = parts.findLastIndex(({ hasResult }) => hasResult);
  const drafts: Draft[] = [{ kind, parts: [] }];
  parts.forEach((part, at) => {
    drafts.at(-1)!.parts.push(part);
    if (part.hasResult && at < last) drafts.push({ kind, parts: [] });
  });
  return drafts;
}
