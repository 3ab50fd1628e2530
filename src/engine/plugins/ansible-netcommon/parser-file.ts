import { checkLimit, didYouMean, failWith, repr } from '../kit.js';
import type { Context, Source } from '../kit.js';
import { entryAt } from '../shared/files.js';

/** The file that a parsing filter names. Unlike a lookup, it searches no folder. */
export function readParserFile(context: Context, path: string): Source {
  context.warn(
    'The filters parse_cli, parse_cli_textfsm and parse_xml are deprecated.',
    'The module ansible.utils.cli_parse replaces them.',
  );
  const file = entryAt(context.controller, path);
  if (!file || file instanceof Set) {
    const hint = didYouMean(path, context.controller.files.keys()) ?? "Add it to the example's files.";
    failWith('file-not-found', `there is no file ${repr(path)}`, hint);
  }
  checkLimit('input', file.text.length);
  return file;
}
