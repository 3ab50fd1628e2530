// Stands in for the examples of a page that has its results written into it, until their code has loaded.
import { SIGNS } from '../../page/read/signs.js';
import { alignToPointer } from '../block/gaps.js';

function hasReadersChoices(): boolean {
  try {
    const isOfPage = (key: string) => key.startsWith(`jinja-live:${location.pathname}`);
    return 'jinja-live:dialect' in localStorage || Object.keys(sessionStorage).some(isOfPage);
  } catch {
    return false;
  }
}

/** A text box that takes the first click and the first keys. The live block takes its text and its caret over. */
function standIn(editor: HTMLElement): void {
  const lines = [...editor.querySelectorAll('.jl-line > .jl-code')];
  const box = Object.assign(document.createElement('textarea'), {
    className: 'jl-code',
    ariaLabel: editor.dataset.label,
    spellcheck: false,
    defaultValue: lines.map((line) => line.textContent).join('\n'),
  });
  box.onpointermove = box.onpointerdown = alignToPointer;
  box.oninput = () => {
    box.value.split('\n').forEach((text, at) => {
      if (lines[at] && lines[at].textContent !== text) lines[at].textContent = text;
    });
  };
  // As in the live block, a site must not take typing for its own shortcuts.
  box.onkeydown = (event) => event.stopPropagation();
  editor.prepend(box);
}

/** Resolves when the reader points at an example, taps or focuses it, or has a reason to see other results. */
export function watchWritten(): Promise<void> {
  const addBoxes = () =>
    document.querySelectorAll<HTMLElement>('.jl-editor[data-name]:not(:has(textarea))').forEach(standIn);
  // A router may bring further pages.
  const observer = new MutationObserver(addBoxes);
  observer.observe(document, { childList: true, subtree: true });
  addBoxes();
  return new Promise((wake) => {
    const look = ({ type, target }: Partial<Event>) => {
      const near = (selector: string) => (target as Element | undefined)?.closest?.(selector);
      if (type === 'click') near('.jl-link')?.toggleAttribute('data-pressed');
      const isExample = near('.jinja-live-saved, jinja-live') || SIGNS.test(near('pre')?.textContent ?? '');
      if (isExample || location.hash.includes('jinja-live=')) wake();
    };
    for (const type of ['pointermove', 'pointerdown', 'click', 'focusin', 'hashchange'])
      addEventListener(type, look, true);
    if (hasReadersChoices()) wake();
    look({});
  });
}
