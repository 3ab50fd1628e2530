export type Theme = 'light' | 'dark';

const DARK =
  '[data-theme=dark], [data-bs-theme=dark], [data-md-color-scheme=slate], .dark, html.navy, html.coal, html.ayu';
const SYSTEM_DARK = '(prefers-color-scheme: dark)';

/** Whether a computed colour, in any of its notations, is nearer to white than to black. */
export function isLight(colour: string): boolean {
  const [first, second, third] = colour.match(/(?<=[ (])[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith('rgb')) return first + second + third > 450;
  return first > (colour.startsWith('l') ? 60 : 0.6);
}

/** The site's own signal, or failing that the colour of its text. A light site stays light on a dark system. */
function detect(): Theme {
  const { documentElement, body } = document;
  const signals = matchMedia(SYSTEM_DARK).matches ? `${DARK}, [data-theme=auto]` : DARK;
  const isDark =
    documentElement.matches(signals) ||
    (body && (body.matches(signals) || isLight(getComputedStyle(body).color)));
  return isDark ? 'dark' : 'light';
}

let current: Theme | undefined;

/** The page's theme. From the first call on, `onChange` hears when it switches. */
export function pageTheme(onChange: () => void): Theme {
  if (current) return current;
  const check = () => {
    const before = current;
    current = detect();
    if (current !== before) onChange();
  };
  const observer = new MutationObserver(() => {
    watch();
    check();
  });
  // Some routers replace the body.
  const watch = () => {
    observer.observe(document.documentElement, { attributes: true, childList: true });
    if (document.body) observer.observe(document.body, { attributes: true });
  };
  watch();
  matchMedia(SYSTEM_DARK).addEventListener('change', check);
  addEventListener('transitionend', ({ target }) => target === document.body && check());
  return (current = detect());
}
