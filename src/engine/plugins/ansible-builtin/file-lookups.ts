import { fail, unsupported } from '../../core/errors.js';
import { Dict } from '../../python/types/dict.js';
import { any, str } from '../../python/types/signature.js';
import { strip } from '../../python/types/str.js';
import type { Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import { Deferred } from '../../runtime/deferred.js';
import { toMarker } from '../../runtime/faults.js';
import { absolutePath, findFile } from '../shared/files.js';
import { lookupWithOptions, option } from '../shared/lookup-options.js';

class RunDate extends Deferred {
  evaluate(context: Context): Value {
    return context.callPlugin('function', 'now', []);
  }
}

class MachineFact extends Deferred {
  evaluate(): never {
    unsupported('template_host, template_uid and template_mtime describe a real machine and its files.');
  }
}

/**
 * The text of the example's files, looking in `files/` first. White space at the end goes unless `rstrip` is false.
 * @given {"files": {"motd.txt": "Welcome\n"}}
 * @example lookup('file', 'motd.txt') => 'Welcome'
 */
export const file = lookupWithOptions(
  'file',
  { lstrip: option.bool.default(false), rstrip: option.bool.default(true) },
  ({ terms, lstrip, rstrip }, { controller }) =>
    terms.map((term) => {
      const { text } = findFile(controller, str.coerce(term, 'terms'));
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
    if (new Set(['{%', syntax.variable_start_string, syntax.comment_start_string, '']).size < 4) {
      fail('the start strings must not be empty, and must differ from each other');
    }
    return terms.map((term) => {
      const source = findFile(context.controller, str.coerce(term, 'terms'), 'templates');
      const variables = Dict.of({
        template_path: term,
        template_fullpath: absolutePath(source.name),
        template_destpath: null,
        template_run_date: new RunDate(),
        template_host: new MachineFact(),
        template_uid: new MachineFact(),
        template_mtime: new MachineFact(),
      });
      for (const [name, value] of template_vars?.entries() ?? []) variables.set(name, value);
      const includePrefix = source.name.slice(0, source.name.lastIndexOf('/') + 1);
      try {
        return context.withVariables(variables).evaluate({ ...source, includePrefix }, 'template', syntax);
      } catch (error) {
        // A fault in the file is a result, not the lookup's failure: errors='ignore' does not hide it.
        return toMarker(error);
      }
    });
  },
);
