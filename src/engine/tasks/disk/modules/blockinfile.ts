import { compile } from '../../../python/stdlib/re/index.js';
import { splitLines } from '../../../python/types/str.js';
import { dialect } from '../../../runtime/dialect.js';
import { EDITING_OPTIONS, EditedFile, lineView } from '../editing.js';
import type { View } from '../editing.js';
import { OFF, PRESENCE, TEXT, fail, module, pathOption } from '../module.js';
import type { Fields, Values } from '../module.js';

const options = {
  ...EDITING_OPTIONS,
  path: pathOption('blockinfile'),
  state: PRESENCE,
  marker: { default: '# {mark} ANSIBLE MANAGED BLOCK' },
  marker_begin: { default: 'BEGIN' },
  marker_end: { default: 'END' },
  block: { default: '', aliases: ['content'] },
  insertafter: TEXT,
  insertbefore: TEXT,
  create: OFF,
  append_newline: OFF,
  prepend_newline: OFF,
} as const;

type Args = Values<typeof options>;

/** Python ends a line of bytes at fewer characters than a line of text. */
function split(text: string): string[] {
  if (!dialect.tasks?.editsBytes) return splitLines(text, true);
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** The index of the line before which a new block goes. */
function placeFor(
  lines: readonly string[],
  text: string,
  { insertafter, insertbefore }: Args,
  view: View,
): number {
  if (insertbefore === 'BOF') return 0;
  const anchor = insertafter === 'EOF' ? null : (insertafter ?? insertbefore);
  if (anchor === null) return lines.length;
  const pattern = view.pattern(anchor);
  const isAfter = insertafter !== null;
  let at: number;
  if (pattern.isMultiline) {
    const match = pattern.search(text);
    at = match ? text.slice(0, isAfter ? match.end : match.start).split('\n').length - 1 : -1;
  } else at = lines.findLastIndex((line) => pattern.search(line));
  return at < 0 ? lines.length : at + Number(isAfter);
}

function withBlock(text: string, args: Args, view: View): string {
  const lines = split(text);
  const [begin, end] = [args.marker_begin, args.marker_end].map((mark) =>
    view.given(`${compile('{mark}').subn(mark, args.marker)[0]}\n`),
  );
  const isPresent = args.state === 'present';
  const body = view.given(args.block.endsWith('\n') ? args.block : `${args.block}\n`);
  const marks = [lines.lastIndexOf(begin), lines.lastIndexOf(end)];
  const [first, last] = [Math.min(...marks), Math.max(...marks)];
  const at = first < 0 ? placeFor(lines, text, args, view) : first;
  if (at > lines.length) fail('Task failed: Module failed: list index out of range');
  const [above, below] = [lines.slice(0, at), lines.slice(first < 0 ? at : last + 1)];
  const isBlank = (line: string | undefined): boolean => line === undefined || line === '\n';
  if (above.at(-1)?.endsWith('\n') === false) above[at - 1] += '\n';
  return [
    above.join(''),
    isPresent && args.prepend_newline && !isBlank(above.at(-1)) ? '\n' : '',
    isPresent && args.block ? begin + body + end : '',
    isPresent && args.append_newline && !isBlank(below[0]) ? '\n' : '',
    below.join(''),
  ].join('');
}

export default module({
  options,
  mutuallyExclusive: [['insertbefore', 'insertafter']],
  run(args, job): Fields {
    const { path } = args;
    const view = lineView(args.encoding, String);
    const file = new EditedFile(job, args, view);
    if (!file.exists) {
      if (!args.create) fail(`Path ${path} does not exist !`, { rc: 257n });
      file.makeFolder();
      if (args.state === 'absent') return { msg: `File ${path} not present` };
      const anchor = args.insertafter ?? args.insertbefore;
      if (anchor && view.pattern(anchor).isMultiline)
        fail('Task failed: Module failed: a pattern with (?m) cannot be looked for in a file that is new.');
    }
    const text = withBlock(file.text, args, view);
    const edit = args.state === 'present' && args.block ? 'Block inserted' : 'Block removed';
    const done = !file.exists ? 'File created' : text === file.text ? '' : edit;
    if (done) file.save(text);
    const { changed, msg, attributeDiff } = file.finish(done);
    const content = file.contentDiff(text);
    if (!file.exists && job.disk.isChecking) return { changed, msg: done, diff: content };
    return { changed, msg, diff: [content, attributeDiff], ...(file.backup && { backup_file: file.backup }) };
  },
});
