// Files as a tree, beside the one that is open.
import { html, nothing } from 'lit';
import type { Edits } from '../../example/layers.js';
import { editOf, editor } from './editor.js';
import type { Pane } from './editor.js';
import type { FileActions, State } from './state.js';
import { button } from './toolbar.js';

/** Such as `hosts.ini`, `inventory/hosts` and `inventories/prod/hosts.ini`. */
const INVENTORY_NAME = /^(?:inventory\/|inventories\/[^/]+\/)?(?:inventory|hosts)(?:\.(?:ini|ya?ml))?$/;

/** The files of the project, or those of the disk. */
interface FileSet {
  files: Record<string, string>;
  isOnDisk?: boolean;
  /** What each name starts with. */
  root: string;
  open?: string;
  newName(suffix: string | number): string;
  /** Null removes a file. */
  change(files: Record<string, string | null>, others?: Edits): void;
  show(name?: string): void;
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

function manager(
  set: FileSet,
  open: string | undefined,
  { spec, say }: State,
  actions: FileActions,
): unknown {
  const { files, root, isOnDisk, change, show } = set;
  const { inventory } = spec;
  const isInventory = !isOnDisk && inventory === open;
  const add = () => {
    const name = ['', ...Object.keys(files).map((_, at) => at + 2)]
      .map(set.newName)
      .find((each) => !(each in files))!;
    change({ [name]: '' });
    show(name);
  };
  if (open === undefined) return button(say('addFile'), add);
  const rename = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const name =
      root +
      input.value
        .trim()
        .replaceAll('\\', '/')
        .replace(/^(?:\.?\/)+|\/+$/g, '');
    const isTaken = name !== open && Object.hasOwn(files, name);
    if (isTaken) actions.tell!({ key: 'fileExists', values: { name }, isError: true });
    if (isTaken || name === root || name === open) return void (input.value = open);
    const becomesInventory = isInventory || (!inventory && INVENTORY_NAME.test(name));
    change({ [open]: null, [name]: files[open] }, becomesInventory ? { inventory: name } : {});
    show(name);
  };
  const remove = ({ detail }: MouseEvent) => {
    // The second half of a double click would remove the file that has opened since.
    if (detail > 1) return;
    change({ [open]: null }, isInventory ? { inventory: undefined, host: undefined } : {});
    const undo = () => {
      change({ [open]: files[open] }, { inventory });
      show(open);
    };
    actions.tell!({ key: 'fileRemoved', values: { name: open }, buttons: [['undo', undo]] });
  };
  const setInventory = () => actions.edit({ inventory: isInventory ? undefined : open, host: undefined });
  return html`<input
      aria-label=${say('fileName')}
      spellcheck="false"
      autocapitalize="off"
      .value=${open}
      @change=${rename}
    />
    ${isOnDisk ? nothing : html`<button part="button" aria-pressed=${isInventory} @click=${setInventory}>${say('isInventory')}</button>`}
    ${button(say('removeFile'), remove)}${button(say('addFile'), add)}`;
}

function tree(set: FileSet, state: State, actions: FileActions): unknown {
  const { files, root, isOnDisk } = set;
  const all = Object.keys(files).filter((name) => !name.endsWith('/'));
  const open = all.find((name) => name === set.open) ?? all.at(0);
  const pane: Pane | undefined =
    open === undefined ? undefined : { kind: 'file', name: open, text: files[open], isOnDisk };
  return html`<div class="files">
    ${pane && html`<nav class="tree" aria-label=${state.say(isOnDisk ? 'disk' : 'files')}>${branch(all.toSorted(), root, pane.name, set.show)}</nav>`}
    <div class="open">
      ${actions.tell ? html`<div class="manager">${manager(set, open, state, actions)}</div>` : nothing}
      ${
        pane &&
        editor(
          { ...pane, ...actions.decorate(pane), label: pane.name, isReadonly: state.isReadonly },
          {
            input: (text) => actions.edit(editOf(pane, text, state.spec)),
            focus: (box) => actions.focus(box, pane),
          },
        )
      }
    </div>
  </div>`;
}

export function fileTree(files: Record<string, string>, state: State, actions: FileActions): unknown {
  const set: FileSet = {
    files,
    root: '',
    open: state.file,
    newName: (suffix) => `file${suffix}.j2`,
    change: (changed, others) => actions.edit({ ...others, files: changed }),
    show: (file) => actions.choose({ file }),
  };
  return tree(set, state, actions);
}

export function diskTree(state: State, actions: FileActions): unknown {
  const files = state.spec.disk ?? {};
  const set: FileSet = {
    files,
    isOnDisk: true,
    root: '/',
    open: state.diskFile,
    newName: (suffix) => `/etc/file${suffix}.conf`,
    change(changed) {
      const kept = Object.entries({ ...files, ...changed }).filter(([, text]) => text !== null);
      actions.edit({ disk: Object.fromEntries(kept) as Record<string, string> });
    },
    show: (diskFile) => actions.choose({ diskFile }),
  };
  return tree(set, state, actions);
}
