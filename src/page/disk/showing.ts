// Whether a block shows a file of the host.
import { pathOnDisk } from '../../engine/vocabulary.js';
import { sentencesOf } from '../classify/file-names.js';
import { linesOf, textOf } from '../lines.js';
import { isPrintedText } from '../printed.js';
import { hasResult, sectionText } from '../sections.js';
import type { Block, Section, Stated } from '../types.js';

/** A block, or a file of a session, that shows a file. `skipped` counts the lines that only name it. */
export interface Showing {
  section: Section;
  skipped: number;
}

const HEADER = /^(?:#|;|\/\/) *(?:(?:\S*[$>] )?cat |file: )?(\S+?):?\s*(?:\n|$)/i;

/** The words that may be a file's name. */
const pathsIn = (text = ''): string[] => text.match(/[\w./~-]*[._/-][\w./~-]*\w/g) ?? [];

function mayBeFile(section: Section): boolean {
  const text = sectionText(section);
  return (
    !hasResult(section) &&
    !/^(?:tasks|prompt|plugin)$/.test(section.kind) &&
    !isPrintedText(text) &&
    !/^(?:sudo|ansible(?:-\w+)?|cat|grep) /.test(text)
  );
}

/** By its first line, its caption, or the last sentence before it that names a file. */
export function showing(section: Section, { title, lead }: Block, path: string): Showing | undefined {
  if (!mayBeFile(section)) return undefined;
  const isIt = (name: string) =>
    /[._/-]/.test(name) && (pathOnDisk(name) === path || path.endsWith(`/${name}`));
  const header = HEADER.exec(sectionText(section))?.[1];
  if (header && isIt(header)) return { section, skipped: 1 };
  const named = (title ? [title] : sentencesOf(lead)).map(pathsIn).findLast((names) => names.length > 0);
  return (section.file ? [section.file] : named)?.some(isIt) ? { section, skipped: 0 } : undefined;
}

/** A block with no name shows the same file as another, if most of the shorter one's lines are in both. */
export function showingLike(section: Section | undefined, other: Showing): Showing | undefined {
  if (!section || section.file || !mayBeFile(section)) return undefined;
  const [own, known] = [section, other.section].map((each) => new Set(sectionText(each).match(/\S.*/g)));
  const shared = [...own].filter((line) => known.has(line));
  const isAlike = shared.length > 0 && 2 * shared.length >= Math.min(own.size, known.size - other.skipped);
  return isAlike ? { section, skipped: 0 } : undefined;
}

export function statedBy({ section, skipped }: Showing, path: string): Stated {
  const lines = linesOf(sectionText(section)).slice(skipped);
  const [text, line] = [textOf(lines), section.parts[0].line + skipped];
  const lastLine = line + lines.length - 1;
  return { text, form: 'block', block: section.block, line, lastLine, written: text, path };
}
