// Common mistakes in YAML, and what to say of them. This is loaded only for a text that seems to have one.
import { Fault } from '../core/errors.js';
import { lineAt } from '../core/source.js';
import type { Place, Source } from '../core/source.js';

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

/** What YAML takes for part of a value without quotes. */
const SLIPS: readonly [RegExp, string, string][] = [
  [
    /(?<=^|\s)\/\/(?![\w.-]+\/)/,
    'A comment cannot start with //.',
    'YAML starts one with #, and JSON has none.',
  ],
  [
    /(?<=^|[\w"']:)[\xa0\u202f]/,
    'A no-break space follows a colon.',
    'Text copied from a web page often has them. Type an ordinary space.',
  ],
];

/** The fault for a slip in the scalar that is written from `start` to `end`, if it has one. */
export function slipFault(source: Source, start: number, end: number): Fault | undefined {
  // In a template, `//` divides.
  const [text] = source.text.slice(start, end).split(/[{][{%]/, 1);
  for (const [pattern, message, hint] of SLIPS) {
    const at = text.search(pattern);
    if (at >= 0) return new Fault('invalid-vars', message, hint, { source, offset: start + at });
  }
  return undefined;
}

/** `name:value` on a line of its own is no key, so YAML reads on into the next line, and fails at its colon. */
export function tightColonFault(source: Source, start: number, end: number): Fault | undefined {
  const { text } = source;
  const key = /^[\w.-]+(?=:(?!\/\/).*\r?\n)/.exec(text.slice(start, end))?.[0];
  if (!key || /[^- ]/.test(text.slice(text.lastIndexOf('\n', start) + 1, start))) return undefined;
  const place = { source, offset: start + key.length };
  return new Fault(
    'invalid-vars',
    'A space must follow this colon.',
    `Write '${key}: ' before the value.`,
    place,
  );
}
