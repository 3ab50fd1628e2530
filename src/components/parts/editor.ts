import { html, nothing } from 'lit';
import type { Edits } from '../../example/layers.js';
import type { ExampleSpec } from '../../example/spec.js';
import { hangOf } from '../../present/indent.js';

/** One editable text. */
export interface Pane {
  kind: 'template' | 'vars' | 'file';
  /** What errors call it: `template`, `vars` or the file's name. */
  name: string;
  text: string;
  /** Whether the file is a host's, and not the project's. */
  isOnDisk?: boolean;
}

export interface EditorState extends Pane {
  label: string;
  /** The text in colour, once that has loaded. */
  coloured?: unknown;
  placeholder?: string;
  hasError?: boolean;
  isReadonly?: boolean;
  isHidden?: boolean;
}

export interface EditorActions {
  input(text: string): void;
  focus(box: HTMLTextAreaElement): void;
}

/** A text box that knows which text it should hold. */
type Box = HTMLTextAreaElement & { wanted: string };

/** A site sees only our host as the target, so it would take typing for its own shortcuts. */
export function keepInside(event: Event): void {
  if ((event.target as Element).matches('textarea, select, input')) event.stopPropagation();
}

/** Setting a box's value moves its caret and ends a composition, so that is done only where it differs. */
export function fillBoxes(root: ParentNode): void {
  for (const box of root.querySelectorAll<Box>('textarea'))
    if (box.value !== box.wanted) box.value = box.wanted;
}

/** A text box holds no carriage returns. */
export function asBoxText(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function editOf({ kind, name, isOnDisk }: Pane, text: string, { disk }: ExampleSpec): Edits {
  if (isOnDisk) return { disk: { ...disk, [name]: text } };
  return kind === 'file' ? { files: { [name]: text } } : { [kind]: text };
}

/** A text of six lines or more has line numbers. */
export function isNumbered(text: string): boolean {
  return text.split('\n', 6).length === 6;
}

/** Its text is invisible. The element after it must be a copy, which gives it its size and colours. */
export function textBox(state: EditorState, actions: EditorActions): unknown {
  const { hasError } = state;
  return html`<textarea
    class="code"
    rows="1"
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    autocorrect="off"
    aria-label=${state.label}
    aria-invalid=${hasError ? 'true' : nothing}
    aria-describedby=${hasError ? 'error' : nothing}
    placeholder=${state.placeholder ?? nothing}
    ?readonly=${state.isReadonly}
    .wanted=${asBoxText(state.text)}
    @input=${(event: Event) => actions.input((event.target as Box).value)}
    @focus=${(event: Event) => actions.focus(event.target as Box)}
  ></textarea>`;
}

export function editor(state: EditorState, actions: EditorActions): unknown {
  const text = asBoxText(state.text);
  return html`<div
    part=${state.kind}
    class="editor ${hangOf(text)} ${isNumbered(text) ? 'numbered' : ''}"
    data-name=${state.name}
    ?hidden=${state.isHidden}
  >
    ${textBox(state, actions)}
    <pre class="code" aria-hidden="true">${state.coloured ?? text}<br /></pre>
  </div>`;
}
