import type { LinkError } from '../../example/link.js';
import { copy } from './clipboard.js';
import { chooseDialect } from './dialects.js';
import { rangeOf } from '../parts/highlight.js';
import type { View } from './view.js';
import { editsAsJson, editsFromJson } from './saved-edits.js';
import type { Actions, Place } from '../parts/state.js';

/** Milliseconds for which a notice that asks for nothing is shown. */
const BRIEF = 2500;

/** Puts the caret at a place, or at the end of a box if its line is 0. */
export async function focusAt({ host }: View, place: Place): Promise<void> {
  await host.updateComplete;
  const editor = [...host.renderRoot.querySelectorAll<HTMLElement>('.editor')].find(
    ({ dataset }) => dataset.name === place.source,
  );
  const box = editor?.querySelector('textarea');
  if (!box) return;
  box.focus();
  box.setSelectionRange(
    ...(place.line ? rangeOf(box.value, place) : ([box.value.length, box.value.length] as const)),
  );
  editor!.querySelector('mark')?.scrollIntoView({ block: 'nearest' });
}

/** Variables with the start of one more. */
export function withVariable(vars: string, name: string): string {
  return `${vars}${/[^\n]$/.test(vars) ? '\n' : ''}${name}: `;
}

export function createActions(view: View): Actions {
  const inBlock = () => (view.host.inBlock?.isInPlace ? view.host.inBlock : undefined);
  return {
    edit: (changes) => view.host.layers.edit(changes),
    focus: (box, pane) => view.host.frameActions.focus(box, pane),
    retry: () => view.host.retry(),
    async share() {
      const link = view.host.shareLink();
      const isCopied = await copy(link);
      await link.then(
        (made) => view.tell({ key: isCopied ? 'linkCopied' : 'link', link: made }),
        ({ reason }: Partial<LinkError>) => reason && view.tell({ key: reason, isError: true }),
      );
    },
    choose(choices) {
      Object.assign(view.choices, choices);
      if (choices.panel || choices.showsHosts || choices.showsWhitespace)
        view.openExtras().catch(() => undefined);
      view.update();
    },
    setDialect(dialect) {
      delete view.host.layers.edits.dialect;
      chooseDialect(dialect);
      view.update();
    },
    reset() {
      const { layers, inBlock: block } = view.host;
      const [own, blocks] = [editsAsJson(layers), block?.edits];
      const undo = () => {
        if (block) block.edits = blocks;
        layers.edit(editsFromJson(own));
      };
      view.dropEdits();
      view.tell((own ?? blocks) ? { key: 'wasReset', buttons: [['undo', undo]] } : undefined);
    },
    async copy() {
      const isCopied = await copy(inBlock()?.text ?? view.host.template);
      view.tell({ key: isCopied ? (inBlock() ? 'copiedBlock' : 'copied') : 'copyFailed' }, BRIEF);
    },
    addVariable(name) {
      const { host } = view;
      host.showsSharedVars = true;
      if (inBlock()) inBlock()!.addVariable(name);
      else host.layers.edit({ vars: withVariable(host.layers.spec.vars, name) });
      void focusAt(view, { source: 'vars', line: 0, column: 0 });
    },
    goTo(error) {
      const place = inBlock() ? inBlock()!.locate(error) : error;
      if (!place) return;
      view.host.showsSharedVars ||= place.source === 'vars';
      view.actions.choose(place.source in view.spec.files ? { file: place.source } : {});
      void focusAt(view, place);
    },
  };
}
