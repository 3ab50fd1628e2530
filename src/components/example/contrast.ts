import { isLight } from './theme.js';

/** The classes that each frame had when it was last looked at. They change with the theme. */
const seen = new WeakMap<Element, string>();
/** A colour that is less than half opaque leaves it to the page. */
const SEE_THROUGH = /(?:^rgba.*, |\/ )0(?:\.[0-4]\d*)?\)$/;

/** An author may give an example a dark background on a light page, or the reverse. Its colours then follow that. */
export function keepReadable(root: ParentNode): void {
  const frame = root.querySelector<HTMLElement>('.frame');
  if (!frame || seen.get(frame) === frame.className) return;
  seen.set(frame, frame.className);
  const surfaces = { '--_scheme': frame, '--_result-scheme': frame.querySelector('.result, .answer') };
  for (const name in surfaces) frame.style.removeProperty(name);
  for (const [name, surface] of Object.entries(surfaces)) {
    const colour = surface && getComputedStyle(surface).backgroundColor;
    if (colour && !SEE_THROUGH.test(colour))
      frame.style.setProperty(name, isLight(colour) ? 'light' : 'dark');
  }
}
