// What the markup around a code block says of it. This needs no parser, so it runs on the page's own thread.
import type { Block } from '../types.js';

interface Described {
  tagName: string;
  getAttribute(name: string): string | null | undefined;
}

/** Only the end of a paragraph leads up to a block. */
export const LONGEST_LEAD = 300;

/** Prism, Pygments and most others; Pandoc; SyntaxHighlighter; AsciiDoc's and Org's. */
const NAMED =
  /(?:^|\s)(?:(?:language|lang|highlight(?:-source)?|src)-|sourceCode\s+(?:numberSource\s+)?|brush:\s*)([^\s;]+)/;
/** highlight.js adds `hljs` and then its guess, so an author's own class comes before both. */
const AFTER_HLJS = /(?:^|\s)hljs\s+(?:language-)?(\S+)/;

/** highlight.js also takes a language's bare name as the class. */
const BARE =
  /^\s*(ya?ml|jinja2?|django|json|ini|toml|xml|html|css|sql|python|py|go|ruby|rust|java|c|cpp|php|perl|js|javascript|ts|typescript|bash|sh|shell|console|powershell|handlebars|nginx|dockerfile)\s*$/;

/** A site's own class, such as `jinja-live-demo`, is no mark. */
const MARK_CLASS = /(?:^|\s)jinja-live-(on|off|vars|result|template|value|expression|condition|tasks)(?!\S)/;

function languageOf(element: Described): Pick<Block, 'language' | 'isGuess'> | undefined {
  const classes = element.getAttribute('class') ?? '';
  const [beforeHljs] = classes.split(/(?:^|\s)hljs(?=\s|$)/);
  const named =
    element.getAttribute('data-lang') ||
    element.getAttribute('data-language') ||
    (NAMED.exec(beforeHljs) ?? BARE.exec(beforeHljs))?.[1];
  const language = (named ?? AFTER_HLJS.exec(classes)?.[1])?.toLowerCase();
  return language ? { language, ...(!named && { isGuess: true }) } : undefined;
}

/** Reads a block's language and mark from its `<code>`, its `<pre>` and their ancestors, in that order. */
export function describeBlock(
  elements: readonly Described[],
): Pick<Block, 'language' | 'isGuess' | 'mark' | 'lang'> {
  // Further out, such a class names the language of the prose.
  const wrappers = elements.filter(({ tagName }) => /^(?:code|pre|div|figure)$/i.test(tagName)).slice(0, 5);
  const languages = wrappers.map(languageOf).filter((found) => found !== undefined);
  const marks = elements.map(
    (each) => each.getAttribute('data-jinja-live') || MARK_CLASS.exec(each.getAttribute('class') ?? '')?.[1],
  );
  // On a block itself, some generators write the language of its code there.
  const lang = elements
    .map((each) => !/^(?:code|pre)$/i.test(each.tagName) && each.getAttribute('lang'))
    .find(Boolean);
  return {
    ...(lang && { lang }),
    ...(languages.find(({ isGuess }) => !isGuess) ?? languages.at(0) ?? { language: '' }),
    mark: marks.find(Boolean),
  };
}
