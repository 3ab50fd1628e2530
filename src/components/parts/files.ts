// Files as a tree, beside the one that is open.
import { html, nothing } from 'lit';
import type { Edits } from '../../example/layers.js';
import { editor } from './editor.js';
import type { EditorState, Pane } from './editor.js';
import type { Actions, Notice, State } from './state.js';
import { button } from './toolbar.js';

const INVENTORY_NAME = /^(?:inventory|hosts)(?:\.(?:ini|ya?ml))?$/;

export interface FileActions extends Pick<Actions, 'edit' | 'choose' | 'focus'> {
  /** Set if files may be added, renamed and removed. */
  tell?(notice: Notice): void;
  decorate(pane: Pane): Partial<EditorState>;
}

function branch(names: string[], folder: string, open: string, choose: (name: string) => void): unknown {
  const steps = new Set(names.map((name) => /^[^/]*\/?/.exec(name.slice(folder.length))![0]));
  const item = (step: string) => {
    const path = folder + step;
    if (step.endsWith('/'))
      return html`<li>
        ${step}${branch(
          names.filter((name) => name.startsWith(path)),
          path,
          open,
          choose,
        )}
      </li>`;
    return html`<li>
      <button class="link" aria-current=${path === open} @click=${() => choose(path)}>${step}</button>
    </li>`;
  };
  return html`<ul>
    ${[...steps].map(item)}
  </ul>`;
}

function manager(open: string | undefined, { spec, say }: State, actions: FileActions): unknown {
  const { files, inventory } = spec;
  const change = (edits: Edits, file?: string) => {
    actions.edit(edits);
    actions.choose({ file });
  };
  const add = () => {
    const name = ['', ...Object.keys(files).map((_, at) => at + 2)]
      .map((suffix) => `file${suffix}.j2`)
      .find((each) => !(each in files))!;
    change({ files: { [name]: '' } }, name);
  };
  if (open === undefined) return button(say('addFile'), add);
  const rename = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const name = input.value
      .trim()
      .replaceAll('\\', '/')
      .replace(/^(?:\.?\/)+|\/+$/g, '');
    const isTaken = name !== open && Object.hasOwn(files, name);
    if (isTaken) actions.tell!({ key: 'fileExists', values: { name }, isError: true });
    if (isTaken || !name || name === open) return void (input.value = open);
    const isInventory = inventory === open || (!inventory && INVENTORY_NAME.test(name));
    change({ files: { [open]: null, [name]: files[open] }, ...(isInventory && { inventory: name }) }, name);
  };
  const remove = () => {
    change({ files: { [open]: null }, ...(inventory === open && { inventory: undefined, host: undefined }) });
    const undo = () => change({ files: { [open]: files[open] }, inventory }, open);
    actions.tell!({ key: 'fileRemoved', values: { name: open }, buttons: [['undo', undo]] });
  };
  const setInventory = () =>
    actions.edit({ inventory: inventory === open ? undefined : open, host: undefined });
  return html`<input
      aria-label=${say('fileName')}
      spellcheck="false"
      autocapitalize="off"
      .value=${open}
      @change=${rename}
    />
    <button part="button" aria-pressed=${inventory === open} @click=${setInventory}>
      ${say('isInventory')}
    </button>
    ${button(say('removeFile'), remove)}${button(say('addFile'), add)}`;
}

export function fileTree(files: Record<string, string>, state: State, actions: FileActions): unknown {
  const names = Object.keys(files).sort();
  const open = names.find((name) => name === state.file) ?? Object.keys(files).at(0);
  const pane: Pane | undefined =
    open === undefined ? undefined : { kind: 'file', name: open, text: files[open] };
  return html`<div class="files">
    ${pane && html`<nav class="tree" aria-label=${state.say('files')}>${branch(names, '', pane.name, (file) => actions.choose({ file }))}</nav>`}
    <div class="open">
      ${actions.tell ? html`<div class="manager">${manager(open, state, actions)}</div>` : nothing}
      ${
        pane &&
        editor(
          { ...pane, ...actions.decorate(pane), label: pane.name, isReadonly: state.isReadonly },
          {
            input: (text) => actions.edit({ files: { [pane.name]: text } }),
            focus: (box) => actions.focus(box, pane),
          },
        )
      }
    </div>
  </div>`;
}
