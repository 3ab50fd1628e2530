/** What the author wrote in an element's slots. */
export interface Slotted {
  template?: string;
  vars?: string;
  files: Map<string, string>;
}

/** What highlighters put beside the code. */
const DECORATION = 'button, .linenos, .lineno, .lnt, .ln';
const BLOCK_SCALAR = /\s[|>][-+\d]* *(#.*)?$/m;

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLTextAreaElement) return node.value;
  if (node instanceof HTMLTemplateElement) return rawText(node.content);
  if (node.nodeName === 'BR') return '\n';
  let text = '';
  for (const child of node.childNodes) {
    if (child instanceof Element && child.matches(DECORATION)) continue;
    const part = rawText(child);
    // Some highlighters make a block of each line, with no line break between them.
    const endsLine = child.nodeName === 'DIV' && !part.endsWith('\n') && !child.nextSibling?.nodeValue;
    text += endsLine ? `${part}\n` : part;
  }
  return text;
}

/** An element's code, without its common indent and the blank lines before it. */
function codeOf(element: Element): string {
  // Where a highlighter's wrapper holds two blocks, the first has the line numbers.
  const block = [...element.querySelectorAll('pre')].at(-1) ?? element;
  const lines = rawText(block).split(/\r?\n/);
  const written = lines.filter((line) => line.trim());
  const indent = written.reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), Infinity);
  return lines
    .slice(lines.indexOf(written[0]))
    .map((line) => line.slice(indent))
    .join('\n');
}

function withoutLastLines(text: string): string {
  const end = text.indexOf('\n', text.trimEnd().length);
  return end < 0 ? text : text.slice(0, end);
}

/** The variables in an element. The last line break stays where it may be part of a value. */
export function varsIn(element: Element): string {
  const code = codeOf(element);
  const text = withoutLastLines(code);
  return text !== code && BLOCK_SCALAR.test(text) ? `${text}\n` : text;
}

export function readSlots(host: Element): Slotted {
  const slotted: Slotted = { files: new Map() };
  for (const child of host.children) {
    const name = child.getAttribute('data-name');
    if (child.slot === 'vars') slotted.vars ??= varsIn(child);
    if (child.slot === 'template') slotted.template ??= withoutLastLines(codeOf(child));
    if (child.slot === 'file' && name) slotted.files.set(name, withoutLastLines(codeOf(child)));
  }
  return slotted;
}
