// Cuts one block into sections, by what it holds.
import { parsers } from '../../engine/index.js';
import type { Mode } from '../../engine/index.js';
import { isCommentedJinja } from '../expression-lines.js';
import { isBlank, isCode, linesOf, outdent, textOf, trimmed } from '../lines.js';
import type { Line } from '../lines.js';
import { isPrintedBlock } from '../printed.js';
import { hasTags } from '../tags.js';
import type { Block } from '../types.js';
import { cut } from './cut.js';
import type { Draft } from './cut.js';
import {
  expressionSections,
  sectionsUpToResults,
  templateSections,
  withLastLiteralStated,
} from './jinja-blocks.js';
import { PROMPT, isLabelledJinja, mayBe } from './languages.js';
import { headedFile, isTemplateName, mentionedTemplate, namedFile } from './file-names.js';
import { takeStated } from './stated.js';
import type { CodeLine } from './stated.js';
import { withoutElisions, yamlSections } from './yaml-blocks.js';
import type { ProjectFinder } from './yaml-blocks.js';

const MARK_COMMENT = /^\s*(?:\{#-?|#|\/\/)\s*jinja-live:\s*(\w+)\s*(?:-?#\})?\s*$/;
const SESSION = new RegExp(`^${PROMPT.source}|^# \\S*[$>] cat [^]*\\n# \\S*[$>] \\w`);
const PYTHON_PLUGIN = /^class (?:Filter|Test|Lookup)Module\b/m;

export function isMarkComment(line: string): boolean {
  return MARK_COMMENT.test(line);
}

/** What the author has said of a block, in its first line or else in its markup. */
export function markOf({ code, mark }: Block): string | undefined {
  return MARK_COMMENT.exec(/\S.*/.exec(code)?.[0] ?? '')?.[1] ?? mark;
}

/** A block's position in the page, and what tells its tasks. */
interface Setting {
  index: number;
  project?: ProjectFinder;
}

/** One file or YAML document, of those that share a block. */
interface Document {
  lines: CodeLine[];
  file?: string;
}

function documentsOf(lines: readonly CodeLine[]): Document[] {
  const documents: Document[] = [{ lines: [] }];
  const text = textOf(lines);
  const isYaml = !/^\s*\{%/m.test(text);
  // Between tasks, such a line stands for others that are left out.
  const hasElisions = withoutElisions(text) !== text;
  const isContent = (line: CodeLine) => isCode(line) && !/^(?:---|\.\.\.)\s*$/.test(line.text);
  for (const line of lines) {
    const last = documents.at(-1)!;
    const named = headedFile(line.text);
    // Within a template, a comment that names a file such as `app.conf` is only a line of it.
    const isHeader =
      !last.lines.some(isContent) ||
      isTemplateName(named) ||
      /\.ya?ml$|_vars\//.test(named ?? '') ||
      (last.file && !isTemplateName(last.file));
    const file = isHeader ? named : undefined;
    const starts =
      file ||
      (isYaml &&
        (/^---\s*$/.test(line.text) || (!hasElisions && last.lines.at(-1)?.text.trimEnd() === '...')) &&
        !isBlank(line));
    if (starts && (last.lines.some(isContent) || (file && last.file))) {
      // The blank lines between two documents go with the second, so that a result can follow the first.
      documents.push({ lines: last.lines.splice(last.lines.findLastIndex((each) => !isBlank(each)) + 1) });
    }
    documents.at(-1)!.lines.push(line);
    documents.at(-1)!.file ??= file;
  }
  return documents;
}

function examplesIn(lines: readonly CodeLine[], setting: Setting): Draft[] | undefined {
  const yaml = yamlSections(lines, setting.project);
  return yaml && yaml[0].kind !== 'data' ? yaml : (expressionSections(lines, setting.index) ?? yaml);
}

function mixedExamples(lines: readonly CodeLine[], setting: Setting): Draft[] | undefined {
  const runs = setting.project?.apartFromTasks(lines) ?? [];
  const all =
    runs.length > 1
      ? runs.filter((run) => run.length > 0).map((run) => examplesIn(run, setting))
      : [undefined];
  return all.every((drafts) => drafts !== undefined) ? all.flat() : undefined;
}

function draftsOf({ lines: given, file }: Document, block: Block, setting: Setting): Draft[] {
  const whole = (kind: Draft['kind']): Draft[] => [{ kind, parts: cut(given, []) }];
  const isTemplateFile = isTemplateName(file);
  const lines = withLastLiteralStated(given, setting.index);
  const code = textOf(lines.filter((line) => isCode(line) || isCommentedJinja(line)));
  if (setting.project?.isIniInventory(lines)) return whole('inventory');
  const examples =
    isTemplateFile && !parsers.looksLikeTasks(code)
      ? undefined
      : (examplesIn(lines, setting) ?? mixedExamples(lines, setting));
  // Without braces, only a stated result shows that a line is an expression.
  const isBare = isLabelledJinja(block) && lines.some(({ stated }) => stated) && lines.some(isCode);
  const drafts =
    examples ??
    (hasTags(code)
      ? templateSections(given, setting.index)
      : isBare
        ? sectionsUpToResults('expression', lines)
        : []);
  const kinds = [...new Set(drafts.map(({ kind }) => kind))];
  return kinds.length > 0 && kinds.every((kind) => mayBe(kind, block, code, file)) ? drafts : whole('file');
}

/** Output, a shell session and a plugin are not YAML or Jinja, whatever they hold. */
function uncut(lines: readonly Line[], block: Block): Draft | undefined {
  const text = textOf(lines);
  const file = headedFile(lines[0].text) ?? namedFile(block);
  const parts = cut(lines, []);
  if (block.mark === 'result') return { kind: 'file', parts };
  if (block.mark) return undefined;
  if (SESSION.test(textOf(lines.slice(Math.max(0, lines.findIndex(isCode))))) || SESSION.test(text))
    return { kind: 'prompt', parts };
  if (isPrintedBlock(block)) return { kind: 'file', parts };
  const isPlugin =
    PYTHON_PLUGIN.test(text) || (/_plugins\/.*js$/.test(file ?? '') && text.includes('export default'));
  return isPlugin ? { kind: 'plugin', parts, file } : undefined;
}

/** The sections of a block. Together they hold all of its text. */
export function sectionsOf(given: Block, setting: Setting): Draft[] {
  const block = { ...given, mark: markOf(given) };
  const lines = outdent(trimmed(linesOf(block.code)));
  return lines.length === 0 || block.mark === 'off' ? [] : sectionsIn(lines, block, setting);
}

export function sectionsIn(given: readonly Line[], block: Block, setting: Setting): Draft[] {
  const whole = uncut(given, block);
  if (whole) return [whole];
  const lines = takeStated(given, setting.index);
  if (block.mark === 'vars') return [{ kind: 'data', parts: cut(lines, []) }];
  if (parsers.modes.includes(block.mark ?? '')) {
    const mode = block.mark as Mode;
    const drafts = mode === 'tasks' ? yamlSections(lines, setting.project) : undefined;
    if (drafts?.at(-1)!.kind === 'tasks')
      return drafts.map((draft) => ({ ...draft, mode: draft.kind === 'tasks' ? mode : undefined }));
    return sectionsUpToResults(mode === 'template' ? mode : 'expression', lines).map((draft) => ({
      ...draft,
      mode,
    }));
  }
  const documents = documentsOf(lines);
  const isAlone = documents.length === 1;
  if (isAlone) documents[0].file ??= namedFile(block);
  return documents.flatMap((document) =>
    draftsOf(document, block, setting).map((draft) => ({
      ...draft,
      file: document.file ?? (isAlone && draft.kind === 'template' ? mentionedTemplate(block) : undefined),
    })),
  );
}
