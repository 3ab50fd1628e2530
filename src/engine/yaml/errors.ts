import { Fault } from '../core/errors.js';
import { lineAt } from '../core/source.js';
import type { Place, Source } from '../core/source.js';

export const QUOTE_IT = 'If it is meant as text, put the whole value in quotes.';

/** What people often save or paste, and YAML then trips over some way further on. The first that fits is the hint. */
const CAUSES: readonly [RegExp, string][] = [
  [/^ *\t/, 'This line is indented with a tab. YAML allows only spaces.'],
  [
    /:[\xa0\u202f]/,
    'This line has a no-break space, as text copied from a web page often does. Type ordinary spaces.',
  ],
  [/(^ *|[-:,[{] *)[‘’“”]/, 'This line has curly quotes, which are ordinary letters to YAML. Type \' or ".'],
  [
    /!jinja +["'[{]/,
    'YAML reads the quote or bracket after !jinja as its own. Put the whole expression in quotes, or in ( ).',
  ],
  [
    /(^ *|[-:,[] +|\[)\{[{%]/,
    'YAML reads a value that starts with { as a mapping. Put a template in quotes: "{{ name }}".',
  ],
];

/** A hint about what is on a place's line, if it is something that YAML often trips over. */
export function likelyCauseAt(place: Place): string | undefined {
  const line = lineAt(place);
  return CAUSES.find(([pattern]) => pattern.test(line))?.[1];
}

/** The fault of a text that does not load. A likely cause on the same line goes before `hint`. */
export function yamlFault(source: Source, offset: number, message: string, hint?: string): Fault {
  const place = { source, offset };
  return new Fault('invalid-vars', message, likelyCauseAt(place) ?? hint, place);
}
