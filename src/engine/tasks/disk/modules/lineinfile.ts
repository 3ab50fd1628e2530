import { chargeSearch } from '../../../python/types/str.js';
import { EDITING_OPTIONS, EditedFile, lineView } from '../editing.js';
import type { View } from '../editing.js';
import { OFF, PRESENCE, TEXT, fail, module, pathOption } from '../module.js';
import type { Fields, Values } from '../module.js';
import { linesOf } from '../text.js';

const options = {
  ...EDITING_OPTIONS,
  path: pathOption('lineinfile'),
  state: PRESENCE,
  regexp: { aliases: ['regex'] },
  search_string: TEXT,
  line: { aliases: ['value'] },
  insertafter: TEXT,
  insertbefore: TEXT,
  backrefs: OFF,
  create: OFF,
  firstmatch: OFF,
} as const;

type Args = Values<typeof options>;
type Test = (line: string) => boolean;

const withoutEnd = (line: string): string => line.replace(/(?<![\r\n])[\r\n]+$/, '');

/** The test that `regexp` or `search_string` makes. */
function searchOf({ regexp, search_string }: Args, view: View): Test | undefined {
  if (regexp !== null) {
    const pattern = view.pattern(regexp);
    return (line) => pattern.search(line) !== null;
  }
  if (search_string === null) return undefined;
  const part = view.given(search_string);
  return (line) => (chargeSearch(line, part), line.includes(part));
}

/** Puts the line in its place. Gives what it has done, or nothing. */
function ensure(lines: string[], line: string, args: Args, view: View): string {
  const { regexp, insertafter, insertbefore, backrefs, firstmatch } = args;
  const find = (test: Test): number => (firstmatch ? lines.findIndex(test) : lines.findLastIndex(test));
  const isAtStart = insertbefore === 'BOF' || insertafter === 'BOF';
  const anchor = isAtStart || insertafter === 'EOF' ? null : (insertafter ?? insertbefore);
  const anchorPattern = anchor ? view.pattern(anchor) : undefined;
  const search = searchOf(args, view);
  const isSame: Test = (each) => withoutEnd(each) === line;

  let at = search ? find(search) : -1;
  let wanted = line;
  if (at >= 0 && backrefs)
    wanted =
      view
        .pattern(regexp ?? '')
        .search(lines[at])
        ?.expand(line) ?? line;
  const anchorAt =
    at < 0 && anchorPattern ? find((each) => !isSame(each) && !!anchorPattern.search(each)) : -1;
  // With `firstmatch`, the line itself is looked for only as far as the anchor.
  if (at < 0) at = (firstmatch && anchorAt >= 0 ? lines.slice(0, anchorAt) : lines).findLastIndex(isSame);
  if (at >= 0) {
    if (!wanted.endsWith('\n')) wanted += '\n';
    if (lines[at] === wanted) return '';
    lines[at] = wanted;
    return 'line replaced';
  }
  if (backrefs) return '';

  if (isAtStart) lines.unshift(`${line}\n`);
  else if (anchorAt < 0) lines.push(`${/[^\r\n]$/.test(lines.at(-1) ?? '') ? '\n' : ''}${line}\n`);
  else if (!insertafter) lines.splice(anchorAt, 0, `${line}\n`);
  else if (anchorAt + 1 < lines.length && isSame(lines[anchorAt + 1])) return '';
  else lines.splice(anchorAt + 1, 0, `${line}\n`);
  return 'line added';
}

function checkArguments({ state, regexp, search_string, line, backrefs }: Args, warnings: string[]): void {
  const what = search_string === '' ? 'search string' : 'regular expression';
  if (regexp === '' || search_string === '')
    warnings.push(
      `The ${what} is an empty string, which will match every line in the file. This may have unintended consequences, such as replacing the last line in the file rather than appending.` +
        (regexp === ''
          ? " If this is desired, use '^' to match every line in the file and avoid this warning."
          : ''),
    );
  if (state === 'absent') {
    if ((regexp ?? search_string ?? line) === null)
      fail('one of line, search_string, or regexp is required with state=absent');
  } else if (backrefs && regexp === null) fail('regexp is required with backrefs=true');
  else if (line === null) fail('line is required with state=present');
}

export default module({
  options,
  mutuallyExclusive: [
    ['insertbefore', 'insertafter'],
    ['regexp', 'search_string'],
    ['backrefs', 'search_string'],
  ],
  run(args, job): Fields {
    const view = lineView(args.encoding);
    const file = new EditedFile(job, args, view);
    const isRemoving = args.state === 'absent';
    checkArguments(args, job.warnings);
    if (!file.exists) {
      if (isRemoving) return { msg: 'file not present' };
      if (!args.create) fail(`Destination ${args.path} does not exist !`, { rc: 257n });
      file.makeFolder();
    }
    const line = view.given(args.line ?? '');
    const all = linesOf(file.text);
    const isUnwanted = (isRemoving && searchOf(args, view)) || ((each: string) => withoutEnd(each) === line);
    const lines = isRemoving ? all.filter((each) => !isUnwanted(each)) : all;
    const found = all.length - lines.length;
    const done = isRemoving ? (found > 0 ? `${found} line(s) removed` : '') : ensure(lines, line, args, view);
    const text = lines.join('');
    if (done) file.save(text);
    const { changed, msg, attributeDiff } = file.finish(done);
    const content = file.contentDiff(text);
    if (!file.exists && job.disk.isChecking) return { changed, msg: done, diff: content, backup: '' };
    if (!file.exists && !done) fail(`Path ${args.path} does not exist`);
    const diff = [content, attributeDiff];
    return { changed, msg, diff, ...(isRemoving && { found: BigInt(found) }), backup: file.backup };
  },
});
