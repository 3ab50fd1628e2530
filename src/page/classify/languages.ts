// Which blocks may be Jinja, by their language and their looks.
import { tagsIn, withoutStrings } from '../tags.js';
import type { Block, SectionKind } from '../types.js';

const JINJA = /jinja|^(?:j2|ansible)$/;
const NEUTRAL = /^(?:ya?ml|django|text|txt|plain|plaintext|none|default|fallback|nohighlight|undefined|)$/;
/** Authors give these labels to anything that is typed in a terminal, playbooks too. */
const SHELL = /^(?:(?:ba|z)?sh|shell|console|shell-?session)$/;
const PROGRAM =
  /^(?:py(?:thon\d?|con)?|go(?:lang)?|[jt]sx?|(?:java|type)script|ruby|rust|java|c|cpp|csharp|php|perl|powershell|vue)$/;
/** A shell, HTML or a program, in a block that does not say so. */
const OTHER_CODE =
  /^(?:[$>] |#!|\[\S+@.*\][$#] |(?:sudo|ansible(?:-\w+)?|jinja-live|npx|echo|curl|docker|kubectl|helm|const|import|def|func|package) |\w+ :?= |print\(|\s*<[a-z!][^>]*>|```)/m;

const STATEMENT =
  /^\{%[-+]?\s*(?:(?:end)?(?:if|for|set|macro|call|filter|block|with|raw|autoescape)|elif|else|include|import|from|extends|do|print|break|continue)\b/;
const OPERATOR = '(?:and|or|not|in|is|if)\\b';
const FOREIGN_EXPRESSION = new RegExp(
  [
    // Go, Handlebars and Hugo: `.Name`, `$x`, `#each`, `/if`, `> partial`, `end`, `include "x"`.
    String.raw`^\{\{[-~]?\s*(?:[.$#/<>%!^&@=]|(?:end|else)\s*-?\}|(?!${OPERATOR})[\w.]+\s+(?!${OPERATOR})[\w.$']{2}|if\s|\}\})`,
    String.raw`^\{\{\{[\w\s.]+\}\}\}`,
    // JavaScript, as in Vue and Angular.
    String.raw`===|!==|&&|\|\||=>|\?`,
    // Liquid and Django: `| date: "%Y"`.
    String.raw`^[^[{]*\{\{[^[{]*\|\s*\w+:`,
  ].join('|'),
);
/** These parse as Jinja, so only their names give them away. */
const OTHER_TOOLS = new RegExp(
  [
    // GitHub Actions, but not a price.
    String.raw`\$\{\{\s*(?:(?:github|secrets|matrix|env|steps|inputs|needs|runner|vars|job|parameters|variables)\.|\w+\()`,
    // Argo.
    String.raw`argoproj\.io|\{\{\s*(?:(?:in|out)puts\.(?:parameters|artifacts)|workflow\.\w|(?:steps|tasks)\.[\w-]+\.(?:outputs|status|ip|id)\b)`,
    // Drone.
    String.raw`^kind: pipeline|image: plugins/|\{\{\s*(?:build\.(?:status|number|author|branch|link|commit|event)|repo\.owner|commit\.sha)\b`,
  ].join('|'),
  'm',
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

/** Whether its author has said that a block is Jinja. */
export function isLabelledJinja({ language, isGuess, mark }: Block): boolean {
  return mark === 'on' || (!isGuess && JINJA.test(language));
}

/** Whether a block, whose `code` has no comments or stated results, may be read as a section of this kind. */
export function mayBe(kind: SectionKind, block: Block, code: string, file?: string): boolean {
  const { language, isGuess, mark } = block;
  if (mark === 'on') return true;
  const isNeutral = NEUTRAL.test(language) || JINJA.test(language);
  if (kind === 'file' || kind === 'inventory') return true;
  // Line statements need a setting that the page does not tell.
  if (/^# ?end(?:for|if)$/m.test(block.code)) return false;
  if (kind === 'data') return isGuess || isNeutral || SHELL.test(language) || language === 'json';
  // A playbook may well hold another tool's template in a string, and marks it as unsafe.
  if (isForeign(kind === 'tasks' ? code.replace(/!unsafe .*/g, '') : code)) return false;
  if (kind === 'tasks')
    return (
      (ANSIBLES_OWN.test(code) || !OTHER_TOOLS.test(code)) && (isGuess || isNeutral || SHELL.test(language))
    );
  if (isLabelledJinja(block) && !/ya?ml/.test(language)) return true;
  if (OTHER_TOOLS.test(code)) return false;
  if (kind !== 'template') return isGuess || isNeutral || (SHELL.test(language) && /^when:/.test(code));
  if (isLabelledJinja(block)) return true;
  const hasStatement = /^\s*\{%/m.test(code);
  if (SHELL.test(language) || PROGRAM.test(language))
    return Boolean(isGuess) && hasStatement && !OTHER_CODE.test(code);
  // A config file or a web page, which shows by its name or its variables that Ansible renders it.
  if (
    /\.(?:j2|jinja2?)$/.test(file ?? '') ||
    (/\{\{\s*ansible_/.test(code) && !/^(?:\$|ansible\S*) /m.test(code))
  )
    return true;
  return (isGuess || isNeutral) && !OTHER_CODE.test(code);
}
