import { boxNamed } from '../example/caret.js';
import type { EditableSection } from './types.js';

/** Does to a live section what the reader has done to the written one. `focused` is what had the focus. */
export function takeOver(section: EditableSection, frame: Element, focused: Element | null): void {
  const { element } = section;
  for (const standIn of frame.querySelectorAll('textarea')) {
    const name = standIn.parentElement!.dataset.name!;
    const { value, selectionStart, selectionEnd, selectionDirection } = standIn;
    if (value !== standIn.defaultValue) section.type(name, (standIn.defaultValue = value));
    if (standIn !== focused) continue;
    element.drawNow();
    boxNamed(element, name)?.focus({ preventScroll: true });
    boxNamed(element, name)?.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
  }
  const pressed = frame.querySelector('[data-pressed]');
  pressed?.removeAttribute('data-pressed');
  const controls = [...element.renderRoot.querySelectorAll('button')];
  controls.find(({ textContent }) => textContent === pressed?.textContent)?.click();
}
