import { defaultSyntax, isTemplate } from '../../../syntax/options.js';
import { TEMPLATE_OPTIONS } from '../../ansible-builtin/file-lookups.js';
import { isAnsibleError, positionOf, str } from '../../kit.js';
import { findFile } from '../../shared/files.js';
import { lookupWithOptions, option } from '../../shared/lookup-options.js';
import { checkDelimiters, renderTemplateFile } from '../../shared/template-file.js';
import { converting, keptAsText } from './conversion.js';

export const template = lookupWithOptions(
  'template',
  { ...TEMPLATE_OPTIONS, convert_data: option.bool.default(true) },
  ({ terms, template_vars: variables, convert_data, ...syntax }, context) => {
    checkDelimiters(syntax);
    return terms.map((term) => {
      const path = str.coerce(term, 'terms');
      const source = findFile(context.controller, path, 'templates');
      if (!isTemplate(source.text, { ...defaultSyntax, ...syntax })) return source.text;
      try {
        const value = converting(convert_data, () =>
          renderTemplateFile(context, source, { path, syntax, variables }),
        );
        return convert_data ? value : keptAsText(value);
      } catch (error) {
        // A fault in the file is the lookup's own, which errors='ignore' hides.
        const isOwn = isAnsibleError(error) && error.kind === 'runtime';
        throw isOwn && error.place
          ? error.inContext(`on line ${positionOf(error.place).line} of ${path}: `)
          : error;
      }
    });
  },
);
