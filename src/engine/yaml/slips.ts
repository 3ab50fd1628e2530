// Mistakes that YAML takes for part of a value without quotes.
import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';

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
