const sheets = new Map<string, CSSStyleSheet>();

/** Adds a style sheet to a root, once. An adopted sheet needs no `style-src` in the page's policy. */
export function adopt(root: DocumentOrShadowRoot, css: string): void {
  if (!sheets.has(css)) {
    sheets.set(css, new CSSStyleSheet());
    sheets.get(css)!.replaceSync(css);
  }
  const sheet = sheets.get(css)!;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
