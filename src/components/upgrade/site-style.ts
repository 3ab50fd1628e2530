/** The site's own size, font and spacing of code, so that a block keeps its place as it goes live. */
export function copyStyle(pre: HTMLElement, wrapper: HTMLElement, group: HTMLElement): void {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(pre.querySelector('code') ?? pre);
  const margin = (side: 'marginTop' | 'marginBottom') =>
    `${Math.max(8, ...[pre, wrapper].map((each) => parseFloat(getComputedStyle(each)[side]) || 0))}px`;
  const values = {
    font: fontFamily,
    size: fontSize,
    line: lineHeight === 'normal' ? '1.25' : lineHeight,
    margin: `${margin('marginTop')} 0 ${margin('marginBottom')}`,
    gap: `${Math.max(0, group.getBoundingClientRect().top - wrapper.getBoundingClientRect().bottom)}px`,
  };
  for (const [name, value] of Object.entries(values)) group.style.setProperty(`--_jinja-live-${name}`, value);
}
