import { nested } from '../../python/budget.js';
import { Dict } from '../../python/dict.js';
import { fail } from '../../python/errors.js';
import { toList } from '../../python/iterate.js';
import { Undefined, defined } from '../../python/marker.js';
import { joinPaths } from '../../python/paths.js';
import { repr, toStr } from '../../python/repr.js';
import { any, str } from '../../python/signature.js';
import { strip } from '../../python/str.js';
import type { Value } from '../../python/value.js';
import { finalize } from '../../runtime/finalize.js';
import { absolutePath, findFile, findPath } from '../files.js';
import { lookupWithOptions, option, readOptions } from '../lookup-options.js';

/**
 * The text of the example's files, looking in `files/` first. White space at the end goes unless `rstrip` is false.
 * @given {"files": {"motd.txt": "Welcome\n"}}
 * @example lookup('file', 'motd.txt') => 'Welcome'
 */
export const file = lookupWithOptions(
  'file',
  { lstrip: option.bool.default(false), rstrip: option.bool.default(true) },
  ({ terms, lstrip, rstrip }, { world }) =>
    terms.map((term) => {
      const { text } = findFile(world, str.coerce(term, 'terms'));
      const started = lstrip ? strip(text, null, 'left') : text;
      return rstrip ? strip(started, null, 'right') : started;
    }),
);

/**
 * Renders the example's files as templates, looking in `templates/` first. `template_vars` adds variables.
 * @given {"files": {"hello.j2": "Hello, {{ who }}!"}}
 * @example lookup('template', 'hello.j2', template_vars={'who': 'Ada'}) => 'Hello, Ada!'
 */
export const template = lookupWithOptions(
  'template',
  {
    template_vars: option.dict.optional(),
    variable_start_string: option.str.default('{{'),
    variable_end_string: option.str.default('}}'),
    comment_start_string: option.str.default('{#'),
    comment_end_string: option.str.default('#}'),
    trim_blocks: option.bool.default(true),
    convert_data: any.optional(),
    jinja2_native: any.optional(),
  },
  ({ terms, template_vars, convert_data, jinja2_native, ...syntax }, context) => {
    if (convert_data !== undefined || jinja2_native !== undefined) {
      context.warn(
        'The options convert_data and jinja2_native have no effect since ansible-core 2.19.',
        'To read the text as data, add | from_yaml or | from_json.',
      );
    }
    return terms.map((term) => {
      const source = findFile(context.world, str.coerce(term, 'terms'), 'templates');
      const variables = Dict.of({
        template_path: term,
        template_fullpath: absolutePath(source.name),
        template_destpath: null,
      });
      for (const [name, value] of template_vars?.peekEntries() ?? []) variables.set(name, value);
      return finalize(context.withVariables(variables).evaluate(source, 'template', syntax));
    });
  },
);
