// What the words around a block say of it. The rules know English only.
import type { Block } from '../types.js';

const EXTENSIONS =
  'ya?ml|j2|jinja2?|json|ini|cfg|conf|txt|html?|tmpl|tpl|csv|xml|properties|textfsm|toml|env';
const FILE = String.raw`(?:[\w./~-]*\w\.(?:${EXTENSIONS})|[\w./~-]*(?:group_vars|host_vars)/[\w./-]*\w)(?![\w/]|\.\w)`;
const HEADER = new RegExp(
  String.raw`^(?:#+|\{#-?|;)\s*(?:(?:file(?:name)?|in|for|contents? of):?\s+)?(${FILE}|inventory)(?: file)?:?\s*(?:-?#\})?\s*$`,
  'i',
);
const VERB =
  /\b(?:gives?|produces?|returns?|renders?|prints?|yields?|generates?|becomes|evaluates to|results? in|(?:will|would) output|outputs|you(?: will|'ll)? get)(?:\W+\w+){0,4}\W*$/i;
const NOUN =
  /\b(?:results?|resulting|output)\b(?:\W*$|.*\b(?:be|is|are|like|similar to)(?:\W+\w+){0,2}\W*$)|\bafter applying\b/i;

/** The name of the file that a comment such as `# main.yml` heads. */
export function headedFile(line: string): string | undefined {
  return HEADER.exec(line)?.[1];
}

export function isTemplateName(file = ''): boolean {
  return /\.(?:j2|jinja2?|tm?pl|html?)$/.test(file);
}

function lastSentence(lead = ''): string {
  return lead
    .trim()
    .split(/(?<=[a-z)]{2}[.!?])\s+(?=[A-Z])/)
    .at(-1)!;
}

/** The file that a block's caption names, or else the sentence before it. */
export function namedFile({ title, lead }: Block): string | undefined {
  const names = (text: string) => text.match(new RegExp(FILE, 'g')) ?? [];
  const [inTitle] = title ? [...names(title), ...(title.trim().match(/^[\w./-]+$/) ?? [])] : [];
  const inLead = names(lastSentence(lead));
  return inTitle ?? (inLead.length === 1 ? inLead[0] : undefined);
}

/** Whether the words before a block say that it is what the example above gives. */
export function introducesResult({ lead, title }: Block): boolean {
  const sentence = lastSentence(lead || title);
  return (
    (VERB.test(sentence) || NOUN.test(sentence)) &&
    !/^To |\b(?:below|next|following) examples?\b/i.test(sentence)
  );
}

/** The same, in so few words that they cannot be leading up to another example. */
export function onlyIntroducesResult(block: Block): boolean {
  return introducesResult(block) && /^(?:\S+\s+){0,4}\S+$/.test(lastSentence(block.lead || block.title));
}

/** Whether they say that it is the data for the example above. */
export function introducesInput({ lead }: Block): boolean {
  return /\bbefore applying\b|^(?:(?:where|with|given)\b|input\b)[\w ]{0,24}:?$/i.test(lastSentence(lead));
}
