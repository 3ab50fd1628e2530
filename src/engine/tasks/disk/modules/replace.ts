import { Fault } from '../../../core/errors.js';
import { compile } from '../../../python/stdlib/re/index.js';
import type { Pattern } from '../../../python/stdlib/re/index.js';
import { Dict } from '../../../python/types/dict.js';
import { dialect } from '../../../runtime/dialect.js';
import { EDITING_OPTIONS, EditedFile, textView } from '../editing.js';
import { TEXT, fail, module, pathOption } from '../module.js';
import type { Job } from '../module.js';

function replaceAll(pattern: Pattern, replacement: string, text: string, job: Job): [string, number] {
  try {
    return pattern.subn(replacement, text);
  } catch (error) {
    if (!(error instanceof Fault && error.kind === 'runtime')) throw error;
    if (error.hint) job.call.context.warn(error.message, error.hint);
    fail(`Unable to process replace due to error: ${error.message}`);
  }
}

export default module({
  options: {
    ...EDITING_OPTIONS,
    path: pathOption('replace'),
    regexp: { required: true },
    replace: { default: '' },
    after: TEXT,
    before: TEXT,
  },
  run(args, job) {
    const { path, after, before } = args;
    const file = new EditedFile(
      job,
      args,
      textView(args.encoding, dialect.tasks?.editsBytes ? String : undefined),
    );
    if (!file.exists) fail(`Path ${path} does not exist !`, { rc: 257n });
    const { text } = file;
    let [start, end] = [0, text.length];
    if (after || before) {
      const source = `${after ?? ''}(?P<subsection>.*${after && before ? '?' : ''})${before ?? ''}`;
      const pattern = compile(source, 's');
      // A pattern that starts with `.*` matches at the start of the text if anywhere.
      const match = after || before?.includes('|') ? pattern.search(text) : pattern.match(text);
      if (!match)
        return { msg: `Pattern for before/after params did not match the given file: ${source}`, rc: 0n };
      [start, end] = match.span('subsection');
      if (start < 0)
        fail("Unable to process replace due to error: expected string or bytes-like object, got 'NoneType'");
    }
    const part = text.slice(start, end);
    const [replaced, count] = replaceAll(compile(args.regexp, 'm'), args.replace, part, job);
    const edited = text.slice(0, start) + replaced + text.slice(end);
    const isEdited = replaced !== part;
    if (isEdited) file.save(edited);
    const { changed, msg } = file.finish(isEdited ? `${count} replacements made` : '');
    const diff = { before_header: path, before: text, after_header: path, after: edited };
    return {
      changed,
      msg,
      rc: 0n,
      ...(isEdited && job.showsDiff && { diff: Dict.of(diff) }),
      ...(file.backup && { backup_file: file.backup }),
    };
  },
});
