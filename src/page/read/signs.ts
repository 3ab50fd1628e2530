/** Every block that may go live has one of these, so a page with none is spared the code that looks closer. */
export const SIGNS =
  /\{[{%]|#\s*=>|jinja-live:|!jinja|(?:when|until|debug|assert|set_fact|infile|ini_file|replace|copy|template|file):/;

/** The plus in a class such as highlight-yaml+jinja is easily left unescaped. */
export const escapedSelector = (selector: string): string => selector.replace(/(?<=\w)\+(?=jinja)/gi, '\\+');
