// Blocks of expressions, and templates.
import { isBlank, isCode, isComment, join, joinVars } from './lines.js';
import type { Line } from './lines.js';
import type { Passage } from './stated.js';
import { endOfTag, tagsIn, withoutStrings } from './tags.js';
import type { BlockExample, Part } from './types.js';

const DEFINITION = /^(?:# ?)?([a-z_]\w*):(?:\s|$)/i;
const STATEMENTS_THAT_DEFINE = /^\{%[-+]?\s*(?:set\s[\w, ]+=[^]*?|macro\s[^]*?endmacro\s*-?)%\}$/gm;

function commentPart(lines: readonly Line[]): Part[] {
  const comment = join(lines.map((line) => ({ ...line, text: line.text.replace(/^\s*#+ ?/, '') })));
  return comment ? [{ comment }] : [];
}

/** A string in YAML's quotes is what a playbook would hold. */
function unquoted(quote: string, inner: string): Pick<BlockExample, 'template' | 'mode'> {
  if (quote === "'") return { template: inner.replaceAll("''", "'"), mode: 'value' };
  try {
    if (quote) return { template: JSON.parse(`"${inner}"`), mode: 'value' };
  } catch {
    // The quotes are only for show.
  }
  return { template: inner, mode: 'auto' };
}

/** The parts of lines that hold only whole `{{ }}` and comments. */
function loneExpressions(lines: readonly Line[], vars: string): Part[] | undefined {
  const parts: Part[] = [];
  let comments: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (!isCode(lines[at])) {
      comments.push(lines[at]);
      continue;
    }
    const text = join(lines.slice(at)).trimStart();
    const quote = /^(["']?)\{\{/.exec(text)?.[1];
    if (quote === undefined) return undefined;
    const [start, end] = [quote.length, endOfTag(text, quote.length)];
    const after = new RegExp(`^${quote}[ \\t]*(?:(?<=\\s)#(.*))?(?=\\n|$)`).exec(text.slice(end));
    if (!after) return undefined;
    if (after[1]) comments.push({ ...lines[at], text: after[1].trim() });
    const inner = text.slice(start, end);
    parts.push(...commentPart(comments), { ...unquoted(quote, inner), vars, line: lines[at].number });
    comments = [];
    at += inner.split('\n').length - 1;
  }
  return [...parts, ...commentPart(comments)];
}

/** Takes out the lines before an expression, such as `ports: [80]` or `# ports: [80]`, that define a name in it. */
function takeDefinitions(lines: readonly Line[], defined: Map<string, string>, used: Set<string>): Line[] {
  const end = lines.findIndex(({ text }) => /^["']?\{\{/.test(text));
  const others: Line[] = [];
  let name: string | undefined;
  let isCommented = false;
  for (const line of lines.slice(0, Math.max(end, 0))) {
    const key = DEFINITION.exec(line.text)?.[1];
    const text = line.text.replace(/^# ?/, '');
    if (key && used.has(key)) {
      [name, isCommented] = [key, isComment(line)];
      defined.set(key, text);
    } else if (name && isCommented === isComment(line) && /^[\s-]/.test(text)) {
      defined.set(name, `${defined.get(name)}\n${text}`);
    } else {
      name = undefined;
      others.push(line);
    }
  }
  return [...others, ...lines.slice(Math.max(end, 0))];
}

function namesIn(text: string): Set<string> {
  const tags = tagsIn(text).map(({ start, end }) => withoutStrings(text.slice(start, end)));
  return new Set(tags.join(' ').match(/(?<![\w.]|\|\s*)\w+/g));
}

/** Each lone expression is an example. Any other text, up to a stated result or the end, is one template. */
export function expressionParts(passages: readonly Passage[], givenVars: string): Part[] {
  const used = namesIn(join(passages.flatMap(({ lines }) => lines)));
  let defined = new Map<string, string>();
  const statements: string[] = [];
  return passages.flatMap(({ lines, stated }) => {
    if (!lines.some(isCode)) return commentPart(lines);
    const redefined = new Map(defined);
    const rest = takeDefinitions(lines, redefined, used);
    const expressions =
      statements.length === 0 && loneExpressions(rest, joinVars(givenVars, ...redefined.values()));
    if (expressions) {
      defined = redefined;
      expressions.findLast((part) => 'template' in part)!.stated = stated;
      return expressions;
    }
    // In a template with no stated result, a line that starts with # is text like any other.
    const start = lines.findIndex(stated ? isCode : (line) => !isBlank(line));
    const own = join(lines.slice(start));
    if (!stated && tagsIn(own).length === 0) return commentPart(lines);
    const template = [...statements, own].join('\n');
    statements.push(...(own.match(STATEMENTS_THAT_DEFINE) ?? []));
    const vars = joinVars(givenVars, ...defined.values());
    return [
      ...commentPart(lines.slice(0, start)),
      { template, vars, mode: 'auto', line: lines[start].number, stated },
    ];
  });
}
