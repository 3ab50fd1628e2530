// Tokens for colour and completion only. They must make sense of half-typed text, which a parser refuses.

/** `examples` is a code block's expressions, among comments and variables. */
export type Language = 'jinja' | 'expression' | 'yaml' | 'python' | 'examples' | 'text';

type Kind =
  'text' | 'code' | 'delimiter' | 'comment' | 'keyword' | 'function' | 'string' | 'constant' | 'key';

export interface Token {
  kind: Kind;
  text: string;
  /** Whether it is part of a Jinja expression or statement. */
  isJinja: boolean;
}

type Rule = [Kind, RegExp];

const NUMBER: Rule = ['constant', /\d[\w.]*|(?:[Tt]rue|[Ff]alse|[Nn]one)\b/y];
const STRING: Rule = ['string', /'(?:\\.|[^\\'\n])*'?|"(?:\\.|[^\\"\n])*"?/y];
const CALL: Rule = ['function', /\w+(?=\()/y];
const WORD: Rule = ['code', /\w+|\s+|[^]/y];

const EXPRESSION: Rule[] = [
  ['keyword', /(?<=\{%[-+]?\s{0,9})\w+|(?<!\.)(?:and|or|not|in|is|if|else|as|recursive)\b(?!=)/y],
  ['function', /(?=[a-z_])(?<=(?:\||\bis |\bis not )\s{0,9})[\w.]+/iy],
  NUMBER,
  STRING,
  CALL,
  WORD,
];

const PYTHON: Rule[] = [
  ['comment', /#.*/y],
  ['string', /("""|''')[^]*?(?:\1|$)/y],
  [
    'keyword',
    /(?:and|as|class|def|elif|else|except|finally|for|from|if|import|in|is|lambda|not|or|pass|raise|return|try|while|with|yield)\b/y,
  ],
  NUMBER,
  STRING,
  CALL,
  WORD,
];

const YAML: Rule[] = [
  ['text', /\s+|[-:](?=\s|$)|[[\]},]|\{(?![{%#])/y],
  ['comment', /(?<!\S)#.*/y],
  ['key', /(?:[\w.<][\w./<-]*|"[^"\n]*"|'[^'\n]*')(?=:(?:\s|$))|"[^"\n]*"(?=:)/y],
  ['keyword', /[!&*][\w!-]+|[|>][-+\d]*$/my],
  ['constant', /(?:[-+]?\d[\d_]*(?:\.\d+)?|true|false|yes|no|on|off|null|~)(?= *(?:[,\]}]| #|$))/imy],
  ['string', /'(?:''|[^'])*'?|"(?:\\[^]|[^\\"])*"?/y],
  ['text', /(?:\{\{.*?(?:\}\}|$)|\{%.*?(?:%\}|$)|:(?=\S)| (?!#)|[^\s:,\]}])+|[^]/my],
];

/** Each list of rules ends in one that matches anything. */
function match(rules: Rule[], text: string, at: number): [Kind, string] {
  for (const [kind, pattern] of rules) {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    if (found) return [kind, found];
  }
  return ['text', text[at]];
}

function* scan(rules: Rule[], text: string, isJinja = false): Generator<Token> {
  for (let at = 0; at < text.length;) {
    const [kind, found] = match(rules, text, at);
    yield { kind, text: found, isJinja };
    at += found.length;
  }
}

const OUTSIDE_TAG: Rule[] = [
  ['comment', /\{#[^]*?(?:#\}|$)/y],
  ['delimiter', /\{[{%][-+]?/y],
  ['text', /[^{]+/y],
];
const INSIDE_TAG: Rule[] = [['delimiter', /[-+]?[%}]\}/y], ...EXPRESSION];

/** Text with tags in it. What stands around them is of the kind `around`. */
function* jinja(text: string, around: Kind): Generator<Token> {
  let isJinja = false;
  let braces = 0;
  for (let at = 0; at < text.length;) {
    // The braces that close a dict do not close the tag.
    const [kind, found] = match(isJinja ? (braces ? EXPRESSION : INSIDE_TAG) : OUTSIDE_TAG, text, at);
    if (kind === 'delimiter') isJinja = !isJinja;
    else if (isJinja && found === '{') braces++;
    else if (braces && found === '}') braces--;
    yield { kind: kind === 'text' ? around : kind, text: found, isJinja };
    at += found.length;
  }
}

function plainYaml(text: string): Token[] {
  return [...scan(YAML, text)].flatMap((token) =>
    token.kind === 'string' || token.kind === 'text' ? [...jinja(token.text, token.kind)] : token,
  );
}

/** A key whose value is an expression without braces, or a line that starts a block scalar, after the line's indent. */
const SPECIAL =
  /^( *(?:- +)*)(?:((?:when|until|that|var|(?:changed|failed|break)_when):(?=\s))|(?:[^#\n]*? )?[|>][-+\d]*$|[\w.]*debug: var=)/gm;
/** What YAML itself puts around conditions: dashes, the quotes at their ends, and comments. */
const AROUND_CONDITION =
  /((?:^[ \t]*(?:- +|[|>][-+]?$)?["']?)|(?<=^[ \t]*(?:- +)?(?:".*(?=")|'.*(?='))).[ \t]*$|[ \t]#.*)/m;

function conditions(text: string): Token[] {
  // Split would pass over an empty match, so every piece at an odd place is YAML's own.
  return text
    .split(AROUND_CONDITION)
    .flatMap((piece, at) =>
      at % 2
        ? piece
          ? { kind: piece.includes('#') ? 'comment' : 'text', text: piece, isJinja: false }
          : []
        : [...scan(EXPRESSION, piece, true)],
    );
}

/** A block scalar and a condition may go on over the lines that are indented beneath their key. */
function* yaml(text: string): Generator<Token> {
  let at = 0;
  for (const { 0: opening, 1: indent, 2: key, index } of text.matchAll(SPECIAL)) {
    if (index < at) continue;
    const start = index + opening.length;
    // A lone `- |` has its text under the dash.
    const depth = /^[|>]/.test(opening.slice(indent.length)) ? indent.lastIndexOf('-') : indent.length;
    const [value] = new RegExp(
      `^.*(?:\\n(?: {${depth + 1}}.*${key ? `| {${depth}}- .*` : ''}| *(?=\\n)))*`,
    ).exec(text.slice(start))!;
    const isExpression = (key || opening.endsWith('=')) && !/\{[{%]/.test(value);
    yield* plainYaml(text.slice(at, start));
    yield* isExpression ? conditions(value) : jinja(value, 'string');
    at = start + value.length;
  }
  yield* plainYaml(text.slice(at));
}

/** A comment, up to any Jinja that it is made of. */
const COMMENT = /((?<=^[ \t]*|\}\}["']?[ \t]+)#(?:[ \t]*(?=\{[{%])|.*))/m;

export function tokenize(text: string, language: Language): Token[] {
  if (language === 'examples')
    return text
      .split(COMMENT)
      .flatMap((piece, at) =>
        at % 2 ? { kind: 'comment', text: piece, isJinja: false } : [...jinja(piece, 'text')],
      );
  if (language === 'text') return [{ kind: 'text', text, isJinja: false }];
  if (language === 'jinja') return [...jinja(text, 'text')];
  if (language === 'expression') return [...scan(EXPRESSION, text, true)];
  if (language === 'python') return [...scan(PYTHON, text)];
  return [...yaml(text)];
}
