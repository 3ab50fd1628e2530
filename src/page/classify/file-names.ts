// The name of the file that a block is, from a comment in it or the words before it.
import type { Block } from '../types.js';

const EXTENSIONS =
  'ya?ml|j2|jinja2?|json|ini|cfg|conf|txt|html?|tmpl|tpl|csv|xml|properties|textfsm|toml|env|py|m?js';
const FILE = String.raw`(?:[\w./~-]*\w\.(?:${EXTENSIONS})|[\w./~-]*(?:group_vars|host_vars)/[\w./-]*\w)(?![\w/]|\.\w)`;
const HEADER = new RegExp(
  String.raw`^(?:#+|\{#-?|;|//)\s*(?:(?:file(?:name)?|in|for|contents? of|\S*[$>] cat):?\s+)?(${FILE}|inventory)(?: file)?:?\s*(?:-?#\})?\s*$`,
  'i',
);

/** The name of the file that a comment such as `# main.yml` heads. */
export function headedFile(line: string): string | undefined {
  return HEADER.exec(line)?.[1];
}

export function isTemplateName(file = ''): boolean {
  return /\.(?:j2|jinja2?|tm?pl|html?)$/.test(file);
}

export function sentencesOf(text = ''): string[] {
  return text.trim().split(/(?<=[\p{L})]{2}[.!?])\s+(?=[\p{Lu}\p{Lo}])|(?<=[。！？])(?=.)/u);
}

const names = (text: string): string[] => text.match(new RegExp(FILE, 'g')) ?? [];

/** For a block that is a template: the only template that the paragraph before it names. */
export function mentionedTemplate({ lead = '' }: Block): string | undefined {
  const [name, other] = new Set(names(lead).filter((each) => /\.(?:j2|jinja2?)$/.test(each)));
  return other ? undefined : name;
}

/** The file that a block's caption names, or else the sentence before it. */
export function namedFile({ title, lead }: Block): string | undefined {
  const [inTitle] = title ? [...names(title), ...(title.trim().match(/^[\w./-]+$/) ?? [])] : [];
  const inLead = names(sentencesOf(lead).at(-1)!);
  return inTitle ?? (inLead.length === 1 ? inLead[0] : undefined);
}
