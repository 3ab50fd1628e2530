import { html, nothing } from 'lit';

/** One editable text. */
export interface Pane {
  kind: 'template' | 'vars' | 'file';
  /** What errors call it: `template`, `vars` or the file's name. */
  name: string;
  text: string;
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

/** A text box, with invisible text, over a copy that gives it its size and colours. */
export function editor(state: EditorState, actions: EditorActions): unknown {
  const { kind, label, coloured, hasError } = state;
  const text = asBoxText(state.text);
  return html`<div part=${kind} class="editor" data-name=${state.name} ?hidden=${state.isHidden}>
    <pre class="code" aria-hidden="true">${coloured ?? text}<br /></pre>
    <textarea
      class="code"
      rows="1"
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      aria-label=${label}
      aria-invalid=${hasError ? 'true' : nothing}
      aria-describedby=${hasError ? 'error' : nothing}
      placeholder=${state.placeholder ?? nothing}
      ?readonly=${state.isReadonly}
      .wanted=${text}
      @input=${(event: Event) => actions.input((event.target as Box).value)}
      @focus=${(event: Event) => actions.focus(event.target as Box)}
    ></textarea>
  </div>`;
}
