import { toMarker } from '../../runtime/faults.js';
import { any, str, strip } from '../kit.js';
import { findFile } from '../shared/files.js';
import { lookupWithOptions, option } from '../shared/lookup-options.js';
import { checkDelimiters, renderTemplateFile } from '../shared/template-file.js';

/**
 * The text of the example's files, looking in `files/` first. White space at the end goes unless `rstrip` is false.
 * @keywords read a file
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

export const TEMPLATE_OPTIONS = {
  template_vars: option.dict.optional(),
  variable_start_string: option.str.default('{{'),
  variable_end_string: option.str.default('}}'),
  comment_start_string: option.str.default('{#'),
  comment_end_string: option.str.default('#}'),
};

/**
 * Renders the example's files as templates, looking in `templates/` first. `template_vars` adds variables.
 * @keywords render a template file
 * @given {"files": {"hello.j2": "Hello, {{ who }}!"}}
 * @example lookup('template', 'hello.j2', template_vars={'who': 'Ada'}) => 'Hello, Ada!'
 */
export const template = lookupWithOptions(
  'template',
  {
    ...TEMPLATE_OPTIONS,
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
    checkDelimiters(syntax);
    return terms.map((term) => {
      const path = str.coerce(term, 'terms');
      const source = findFile(context.controller, path, 'templates');
      try {
        return renderTemplateFile(context, source, { path, syntax, variables: template_vars });
      } catch (error) {
        // A fault in the file is a result, not the lookup's failure: errors='ignore' does not hide it.
        return toMarker(error);
      }
    });
  },
);
