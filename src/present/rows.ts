// A section and its results in, the rows that the reader sees out.
import type { Place, Verdict } from '../example/job.js';
import type { Dialect } from '../example/spec.js';
import type { Decorations } from '../page/read/code.js';
import type { PageExample, Section, SectionKind, Stated } from '../page/types.js';
import { countLines, lineAfterEdit } from './places.js';
import type { Say } from './strings/index.js';
import type { Language } from './tokens.js';
import type { Box, Control, Line, Links, Remark, Results, Row, ShownRemark } from './types.js';

export interface Showing {
  /** As it stands, and as its author wrote it. */
  section: Section;
  written: Section;
  /** The section's place in the page. */
  index: number;
  example: PageExample;
  results: Results;
  verdicts: readonly Verdict[];
  decorations: Decorations;
  say: Say;
  /** All the sections of its block, as they stand. */
  blockSections: readonly Section[];
  /** The other Ansible, if it fails in its own and works in that. */
  worksIn?: Dialect;
  /** Whether it has the block's button that starts Python. */
  offersPython?: boolean;
  /** The ids of what the reader has opened. */
  opened?: ReadonlySet<string>;
  showsHosts?: boolean;
  /** Whether a long text has line numbers though the author gave it none. */
  isNumbered?: boolean;
  /** Files of the site's disk that the reader has taken up to edit. */
  ownDisk?: Record<string, string>;
  error?: Place;
}

/** The id under which `Results.more` is opened. */
export const MORE = 'more';
const LANGUAGES: Partial<Record<SectionKind, Language>> = {
  expression: 'examples',
  template: 'jinja',
  file: 'jinja',
  plugin: 'python',
};
/** How many values stand at a line until the reader asks for the rest. */
const FIRST_FEW = 3;
const LONG = 6;
/** More places that names come from are opened on request, under this id. */
const MOST_SOURCES = 2;
const SOURCES = 'sources';

/** Whether a sample file is one of the sample hosts', which are shown together and only on request. */
export function isOfHosts({ samples }: Section, name: string): boolean {
  return Boolean(
    samples?.inventory && (name.startsWith(samples.inventory) || /^(?:facts|\w+_vars)\//.test(name)),
  );
}

/** Whether a box holds a file. Its last line break is left out, where it would be an empty line. */
export const isFileBox = (name: string): boolean => /^(?:files|disk) /.test(name);
export const inBoxForm = (name: string, text: string): string =>
  isFileBox(name) ? text.replace(/\n$/, '') : text;

type Given = Row & { kind: 'given' };

function givenRows({ section, say, error, ownDisk = {} }: Showing): Given[] {
  const { samples = {}, vars } = section;
  const row = (name: string, label: string, whole: string | undefined, isSample: boolean): Given[] => {
    if (whole === undefined) return [];
    const kind = name.includes(' ') ? 'file' : 'vars';
    const text = inBoxForm(name, whole);
    const lines = text.split('\n').map(() => ({ remarks: [] }));
    const language = kind === 'vars' ? 'yaml' : 'text';
    return [
      {
        kind: 'given',
        isSample,
        box: { kind, name, label, text, language, lines, ...(error?.source === name && { error }) },
      },
    ];
  };
  const files = (['env', 'files', 'disk'] as const).flatMap((field) =>
    Object.entries(samples[field] ?? {})
      .filter(([name]) => !name.endsWith('/') && !(field === 'files' && isOfHosts(section, name)))
      .flatMap(([name, text]) =>
        row(`${field} ${name}`, say('sampleOf', { name: field === 'env' ? `$${name}` : name }), text, true),
      ),
  );
  return [
    ...row('samples', say('sample'), samples.vars || undefined, true),
    ...files,
    ...Object.entries(ownDisk).flatMap(([path, text]) => row(`disk ${path}`, path, text, false)),
    ...row('vars', say('vars'), vars, false),
  ];
}

function shown(remark: Remark, id: string, number: number, { say, opened }: Showing): ShownRemark {
  const { values, variable } = remark;
  const spoken = say('ofLine', { line: number });
  if (variable)
    return {
      ...remark,
      spoken,
      control: { label: say('addVariable', { name: variable }), command: { name: 'addVariable', variable } },
    };
  // One more takes no more room than the control that would show it.
  if (values.length <= FIRST_FEW + 1) return { ...remark, spoken };
  const isOpen = Boolean(opened?.has(id));
  const label = isOpen ? say('fewer') : say('more', { count: values.length - FIRST_FEW });
  return {
    ...remark,
    spoken,
    values: isOpen ? values : values.slice(0, FIRST_FEW),
    control: { label, isOpen, command: { name: 'toggle', id } },
  };
}

/** The number of a part's first line, as the site numbers the block. Stated results have numbers there too. */
export function firstNumberOf(
  { section, written, decorations }: Pick<Showing, 'section' | 'written' | 'decorations'>,
  part: number,
): number {
  const count = ({ parts }: Section) =>
    parts.slice(0, part).reduce((sum, { text }) => sum + countLines(text), 0);
  return (decorations.firstNumber ?? 1) + written.parts[part].line + count(section) - count(written);
}

function boxOf(showing: Showing, part: number): Box {
  const { section, written, results, decorations, say, error } = showing;
  const { text } = section.parts[part];
  const texts = text.split('\n');
  const first = firstNumberOf(showing, part);
  const isLong = section.parts.reduce((sum, each) => sum + countLines(each.text), 0) >= LONG;
  const isNumbered = decorations.firstNumber !== undefined || (isLong && showing.isNumbered);
  const lines = texts.map((_, at): Line => ({ remarks: [], ...(isNumbered && { number: first + at }) }));
  const own = written.parts[part];
  const fromWritten = lineAfterEdit(own.text, text);
  own.text.split('\n').forEach((before, at) => {
    const [decoration, now] = [decorations.lines[own.line + at], fromWritten(at)];
    if (decoration && now !== undefined)
      Object.assign(lines[now], decoration, texts[now] !== before && { links: undefined });
  });
  // Until the next result is there, the last one moves with its lines.
  const { code = text, remarks = [] } = results.parts[part] ?? {};
  const fromRun = lineAfterEdit(code, text);
  for (const remark of remarks) {
    const at = fromRun(remark.line);
    if (at !== undefined)
      lines[at].remarks.push(shown(remark, `${part} ${at} ${lines[at].remarks.length}`, first + at, showing));
  }
  const name = `template ${part}`;
  const label =
    section.plugin?.file ?? (section.parts.length > 1 ? `${say('template')} ${part + 1}` : say('template'));
  return {
    kind: 'template',
    name,
    label,
    text,
    language: LANGUAGES[section.kind] ?? 'yaml',
    lines,
    ...(error?.source === name && { error }),
  };
}

/** Whether its samples stand in another block. */
const hasSamplesAbove = ({ example, blockSections }: Showing): boolean =>
  example.usesSamples && blockSections.every(({ samples = {} }) => Object.keys(samples).length === 0);

function linksOf(showing: Showing): Links {
  const { section, example, results, index, say, worksIn, opened, showsHosts = false } = showing;
  const { more, hasDisk } = results;
  const sources = example.sources.flatMap((source): Control[] => {
    const group =
      source.section === undefined
        ? [source]
        : example.sources.filter((each) => each.section === source.section);
    if (group[0] !== source) return [];
    const key =
      source.section === undefined ? 'fromFixtures' : source.section > index ? 'fromBelow' : 'fromAbove';
    const label = say(key, { name: [...new Set(group.map(({ name }) => name))].join(', ') });
    const title = group
      .map(({ text }) => text)
      .join('\n')
      .slice(0, 500);
    return [{ label, title, command: { name: 'follow', source } }];
  });
  const name = worksIn && say(worksIn);
  const others: (Control | string | false | undefined)[] = [
    section.samples?.inventory !== undefined && {
      label: say('sampleHosts'),
      isSample: true,
      isOpen: showsHosts,
      command: { name: 'showHosts' },
    },
    hasSamplesAbove(showing) && say('sampleFacts'),
    name && {
      label: say('switchTo', { name }),
      title: say('worksIn', { name }),
      command: { name: 'switchDialect' },
    },
    showing.offersPython && { label: say('runPython'), isMain: true, command: { name: 'runPython' } },
    hasDisk && { label: say('runAgain'), isMain: true, command: { name: 'runAgain' } },
    more && {
      label: say(more.kind),
      isOpen: Boolean(opened?.has(MORE)),
      command: { name: 'toggle', id: MORE },
    },
  ];
  const isOpen = Boolean(opened?.has(SOURCES));
  const all: Control = {
    label: say('fromBlocks', { count: sources.length }),
    isOpen,
    command: { name: 'toggle', id: SOURCES },
  };
  const named = sources.length > MOST_SOURCES ? [all, ...(isOpen ? sources : [])] : sources;
  return [...named, ...others.flatMap((each) => each || [])];
}

/** What a stated result says that the live one does not. `code` is the text that it follows. */
function unrepeated({ form, text, written }: Stated, code: string, isRepeated: boolean): string {
  // Nothing but its quotes marks such a line as a result.
  const isUnmarked = form === 'plain' && /^["']/.test(text) && !/^\s*#/.test(code);
  const rest = form === 'printed' ? written.replace(/^\s*# *(?:TASK |ok: )\[.*(?:\n *#.*)*/gm, '') : '';
  return (isRepeated && !isUnmarked ? rest.replace(/\n\s*\n/g, '\n') : written)
    .replace(/^\s*\n|^ +/, '')
    .trimEnd();
}

/** `code` is given for a result that is stated in the section itself. Any other is on the page as it is. */
function statedRows(
  stated: Stated,
  verdict: Verdict | undefined,
  hasResult: boolean,
  say: Say,
  code?: string,
): Row[] {
  const isStale = hasResult && verdict?.holds === false;
  const lines = stated.text.split('\n');
  const text =
    isStale && verdict.staleLines?.length && verdict.staleLines.length < lines.length
      ? verdict.staleLines.map((at) => lines[at]).join('\n')
      : code !== undefined && unrepeated(stated, code, hasResult && Boolean(verdict?.holds));
  return text ? [{ kind: 'stated', text, ...(isStale && { label: say('stated') }) }] : [];
}

export function rowsOf(showing: Showing): Row[] {
  const { section, results, verdicts, say, opened } = showing;
  const { parts, kind } = section;
  if (kind === 'prompt') return parts.map(({ text }) => ({ kind, text }));
  const isTranscript = kind === 'tasks';
  const hasResult = results.parts.some(
    ({ whole, remarks }) => whole !== undefined || remarks.some((each) => each.kind !== 'note'),
  );
  const links = parts.some((part) => part.hasResult) ? linksOf(showing) : [];
  const last = parts.findLastIndex(({ text }) => /^ *[^#\s]/m.test(text));
  // A file stands before the first task that names it.
  const given = givenRows(showing);
  const partOf = ({ box }: Given) =>
    isFileBox(box.name)
      ? showing.written.parts.findIndex(({ text }) => text.includes(box.name.split(/ (.*)/)[1]))
      : 0;
  let claim = 0;
  const rows = parts.flatMap(({ text, stated }, part): Row[] => {
    const { whole } = results.parts[part] ?? {};
    const own = part === last && links.length > 0 ? { links } : {};
    const more = part === last && opened?.has(MORE) ? results.more : undefined;
    return [
      ...given.filter((row) => Math.max(0, partOf(row)) === part),
      { kind: 'code', box: boxOf(showing, part), ...(whole === undefined && own) },
      { kind: 'messages', part },
      ...(whole === undefined ? [] : [{ kind: 'result', text: whole, isTranscript, ...own } as const]),
      ...(more ? [{ kind: 'result', text: more.text, isTranscript } as const] : []),
      ...(stated ? statedRows(stated, verdicts[claim++], hasResult, say, text) : []),
    ];
  });
  const later =
    section.stated && statedRows(section.stated, verdicts[showing.example.claims.length - 1], hasResult, say);
  return [...rows, ...(later ?? [])];
}
