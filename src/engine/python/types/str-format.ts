import { formatFields } from '../ops/format-fields.js';
import { Dict } from './dict.js';
import { method, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { KeywordRest, Rest, any, raw } from './signature.js';
import type { Value } from './value.js';

/** `format` and `format_map`, given how a field's text goes into the result. */
export function formatMethods(finish?: (value: Value, text: string) => string): Members<string> {
  return {
    format: method({ args: new Rest(raw), kwargs: new KeywordRest(raw) }, (self: string, { args, kwargs }) =>
      formatFields(self, args, new Dict(kwargs), finish),
    ),
    format_map: positionalMethod({ mapping: any }, (self: string, { mapping }) =>
      formatFields(self, [], mapping, finish),
    ),
  };
}

export const STR_METHODS = formatMethods();
