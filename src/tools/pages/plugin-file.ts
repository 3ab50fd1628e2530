// The EXAMPLES of a plugin: a string in its Python, or a key of the YAML file beside it.
import { Markup, linesOf, outdented } from './markup.js';
import type { Escapes } from './markup.js';

const IN_PYTHON = /^EXAMPLES *(?:: *\w+ *)?= *([rRuU]?)("""|''')/m;
const IN_YAML = /^EXAMPLES: *\|[-+\d]* *(?:#.*)?\n((?:(?:[ \t].*)?(?:\n|$))*)/m;
const LANGUAGE = { 'data-lang': 'yaml+jinja' };
const NAMED: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r', '\n': '' };

const PYTHON_ESCAPES: Escapes = {
  pattern: /\\(?:[\\'"ntr\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4})|[^]/g,
  decode(written) {
    if (written.length > 2) return String.fromCharCode(parseInt(written.slice(2), 16));
    return written.length === 1 ? written : (NAMED[written[1]] ?? written[1]);
  },
  encode: (text) => text.replaceAll('\\', '\\\\'),
};

export function hasExamples(text: string): boolean {
  return /^EXAMPLES\b/m.test(text);
}

export function fromPython(source: string): Markup {
  const opening = IN_PYTHON.exec(source);
  const markup = new Markup(/r/i.test(opening?.[1] ?? '') ? undefined : PYTHON_ESCAPES);
  if (!opening) return markup;
  const start = opening.index + opening[0].length;
  const tokens = source.slice(start).matchAll(new RegExp(`\\\\[^]|${opening[2]}`, 'g'));
  const length = [...tokens].find(([token]) => token === opening[2])?.index;
  if (length !== undefined) markup.codeBlock(linesOf(source.slice(start, start + length), start), LANGUAGE);
  return markup;
}

export function fromYaml(source: string): Markup {
  const markup = new Markup();
  const found = IN_YAML.exec(source);
  if (found)
    markup.codeBlock(outdented(linesOf(found[1], found.index + found[0].length - found[1].length)), LANGUAGE);
  return markup;
}
