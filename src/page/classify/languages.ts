// Which blocks may be Jinja, by their language and their looks.
import { decide, when } from '../rules.js';
import type { Rules } from '../rules.js';
import { tagsIn, withoutStrings } from '../tags.js';
import type { Block, SectionKind } from '../types.js';

const JINJA = /jinja|^(?:j2|ansible)$/;
export const NEUTRAL =
  /^(?:ya?ml|django|text|txt|plain|plaintext|none|default|fallback|nohighlight|undefined|)$/;
/** Authors give these labels to anything that is typed in a terminal, playbooks too. */
export const SHELL = /^(?:(?:ba|z)?sh|shell|console|shell-?session)$/;
const PROGRAM =
  /^(?:py(?:thon\d?|con)?|go(?:lang)?|[jt]sx?|(?:java|type)script|ruby|rust|java|c|cpp|csharp|php|perl|powershell|vue)$/;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'm');

/** What a shell or an interpreter writes before a command. */
export const PROMPT =
  /(?:\$|>>>|\w*shell>|PS \S*>|In \[\d+\]:|(?:\(\S+\) )?(?:\[\S+@.*?\]|\S+@\S+?) ?[$#%]) /;
/** A program or a command, in a block that does not say so. It is tested with the tags left out. */
const CODE = anyOf(
  // Imports, declarations and assignments, and a call that is given a string.
  /^(?:from [\w.]+ )?import \S|^package \w+$|^\s*(?:def|class|func|function) [\w(].*[:{]$/,
  /^\s*(?:var|let|const|static|int|char|double|float) \w.*=|^[\s\w,]+ := |^\s*[\w.]+ = (?:[\w.]+\(|[fr]?"""|[fr]?''')/,
  /^\s*(?:(?:return|assert|raise|await) )?[\w.]+\((?:.*["'`]|$)/,
  // Go's nested literal, as in `[][]int{{1}}`.
  /\[\][\w.*]+\{\{/,
  // A well-known command, or any command with an option.
  /^(?:sudo|ansible(?:-\w+)?|jinja-live|npx|echo|printf|curl|docker|podman|kubectl|helm|git|sed|awk|grep|cat|export) /,
  /(?<![^])[a-z./][\w./-]* (?:[\w./-]+ ){0,3}--?[a-z]|^\w+=["']?\$\(/,
  // A loop of the shell, and a command with its environment.
  /; (?:do|then)$|^[A-Z_]+=\S+ [a-z]+(?: |$)/,
);
/** Text that may be a template, but is more often something else. */
const OTHER_TEXT = /^(?:> |#!|\w+ = |\s*<[a-z!][^>]*>|```)/m;

const STATEMENT =
  /^\{%[-+]?\s*(?:(?:end)?(?:if|for|set|macro|call|filter|block|with|raw|autoescape)|elif|else|include|import|from|extends|do|print|break|continue)\b/;
const OPERATOR = '(?:and|or|not|in|is|if)\\b';
/** The parser cannot tell another language from Jinja with a slip in it, which must be reported. */
const FOREIGN_EXPRESSION = anyOf(
  // Go, Handlebars and Hugo: `.Name`, `$x`, `#each`, `/if`, `> partial`, `end`, `include "x"`.
  new RegExp(
    String.raw`(?<![^])\{\{[-~]?\s*(?:[.$#/<>%!^&@=]|(?:end|else)\s*-?\}|(?!${OPERATOR})[\w.]+\s+(?!${OPERATOR})[\w.$']{2}|if\s|\}\})`,
  ),
  /^\{\{\{[\w\s.]+\}\}\}/,
  // JavaScript, as in Vue and Angular.
  /===|!==|&&|\|\||=>|\?/,
  // Liquid and Django: `| date: "%Y"`.
  /^[^[{]*\{\{[^[{]*\|\s*\w+:/,
);
/** These parse as Jinja, so only their names give them away. */
const OTHER_TOOLS = anyOf(
  // GitHub Actions, but not a price.
  /\$\{\{\s*(?:(?:github|secrets|matrix|env|steps|inputs|needs|runner|vars|job|parameters|variables)\.|\w+\()/,
  // Argo.
  /argoproj\.io|\{\{\s*(?:(?:in|out)puts\.(?:parameters|artifacts)|workflow\.\w|(?:steps|tasks)\.[\w-]+\.(?:outputs|status|ip|id)\b)/,
  // Drone.
  /^kind: pipeline|image: plugins\/|\{\{\s*(?:build\.(?:status|number|author|branch|link|commit|event)|repo\.owner|commit\.sha)\b/,
);

const ANSIBLES_OWN = /ansible|^[\s-]*(?:hosts|debug|set_fact|register):/m;

/** Whether the braces in a text belong to another language. */
function isForeign(text: string): boolean {
  return tagsIn(text).some(({ start, end }) => {
    const tag = text.slice(start, end);
    if (tag[1] === '%') return !STATEMENT.test(tag);
    return FOREIGN_EXPRESSION.test(withoutStrings(tag.replace(/\\"/g, '"')));
  });
}

function isProgram(code: string): boolean {
  const tags = tagsIn(code);
  return CODE.test(
    [...tags, undefined].map((tag, at) => code.slice(tags[at - 1]?.end, tag?.start)).join('{{}}'),
  );
}

/** Whether its author has said that a block is Jinja. */
export function isLabelledJinja({ language, isGuess, mark }: Block): boolean {
  return mark === 'on' || (!isGuess && JINJA.test(language));
}

interface Case extends Block {
  kind: SectionKind;
  /** Without its comments and its stated results. */
  bare: string;
  /** Whether its label allows Jinja or YAML. */
  isOpen: boolean;
  file?: string;
}

const MAY_BE: Rules<Case, boolean> = {
  marked: ({ mark, kind }) => when(mark === 'on' || kind === 'inventory', true),
  // They need a setting that the page does not tell.
  lineStatements: ({ code }) => when(/^# ?end(?:for|if)$/m.test(code), false),
  data: ({ kind, isOpen, language }) =>
    when(kind === 'data', isOpen || SHELL.test(language) || language === 'json'),
  // A playbook may well hold another tool's template in a string, and marks it as unsafe.
  foreignTags: ({ bare }) => when(isForeign(bare.replace(/!unsafe .*/g, '')), false),
  tasks: ({ kind, bare, isOpen, language }) =>
    when(
      kind === 'tasks',
      (ANSIBLES_OWN.test(bare) || !OTHER_TOOLS.test(bare)) && (isOpen || SHELL.test(language)),
    ),
  // A site may give `yaml+jinja` to every block that has no label of its own.
  labelledJinja: (block) => when(isLabelledJinja(block) && !/ya?ml/.test(block.language), true),
  otherTools: ({ bare }) => when(OTHER_TOOLS.test(bare), false),
  // No command starts with a tag, or with a key of YAML.
  labelledShell: ({ kind, bare, language }) =>
    when(SHELL.test(language) && (kind === 'value' || /^\s*"?\{[{%]/.test(bare)) && !isProgram(bare), true),
  keysAndExpressions: ({ kind, isOpen }) => when(kind !== 'template', isOpen),
  namedAsTemplate: ({ file = '' }) => when(/\.(?:j2|jinja2?)$/.test(file), true),
  labelledProgram: ({ language, isGuess, bare }) =>
    when((SHELL.test(language) || PROGRAM.test(language)) && !(isGuess && /^\s*\{%/m.test(bare)), false),
  program: ({ bare }) => when(isProgram(bare), false),
  renderedByAnsible: (block) => when(isLabelledJinja(block) || /\{\{\s*ansible_/.test(block.bare), true),
  plainText: ({ isOpen, bare }) => isOpen && !OTHER_TEXT.test(bare),
};

/** Whether a block may be read as a section of this kind. `bare` is its code without comments and stated results. */
export function mayBe(kind: SectionKind, block: Block, bare: string, file?: string): boolean {
  const { language, isGuess } = block;
  const isOpen = Boolean(isGuess) || NEUTRAL.test(language) || JINJA.test(language);
  return decide(MAY_BE, { ...block, kind, bare, isOpen, file })!;
}
