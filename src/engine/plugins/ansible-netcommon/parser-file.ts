import { checkLimit } from '../../python/budget.js';
import { fail } from '../../python/errors.js';
import { repr } from '../../python/repr.js';
import type { Source } from '../../python/source.js';
import { didYouMean } from '../../python/spelling.js';
import type { Context } from '../../runtime/context.js';
import { entryAt } from '../files.js';

/** The file that a parsing filter names. Unlike a lookup, it searches no folder. */
export function readParserFile(context: Context, path: string): Source {
  context.warn(
    'The filters parse_cli, parse_cli_textfsm and parse_xml are deprecated.',
    'The module ansible.utils.cli_parse replaces them.',
  );
  const file = entryAt(context.world, path);
  if (!file || file instanceof Set) {
    const hint = didYouMean(path, context.world.files.keys()) ?? "Add it to the example's files.";
    fail(`there is no file ${repr(path)}`, hint);
  }
  checkLimit('input', file.text.length);
  return file;
}
