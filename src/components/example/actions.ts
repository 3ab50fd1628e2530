import type { LinkError } from '../../example/link.js';
import type { Actions, Notice } from '../parts/state.js';
import { focusAt, withVariable } from './caret.js';
import { copy } from './clipboard.js';
import { chooseDialect } from './dialects.js';
import type { Running } from './host.js';
import { replaceEdits } from './undo.js';

/** Milliseconds for which a notice that asks for nothing is shown. */
const BRIEF = 2500;

/** `key` is the notice that says what was copied. */
export async function copyAndTell(view: Running, text: string, key: Notice['key']): Promise<void> {
  view.tell({ key: (await copy(text)) ? key : 'copyFailed' }, BRIEF);
}

export function createActions(view: Running): Actions {
  const { host, model } = view;
  return {
    edit: (changes) => host.layers.edit(changes),
    focus: (box, pane) => host.frameActions.focus(box, pane),
    retry: () => host.retry(),
    runPython: () => void host.start(true),
    copy: () => void copyAndTell(view, view.spec.template, 'copied'),
    runAgain() {
      const diskState = model.isCurrent && model.result?.diskState;
      if (!diskState) return;
      const count = (view.again?.notice.values.count ?? 1) + 1;
      view.again = {
        spec: JSON.stringify(view.spec),
        diskState,
        notice: { key: 'ranAgain', values: { count } },
      };
      view.update();
    },
    goTo(place) {
      host.showsSharedVars ||= place.source === 'vars';
      if (place.source in view.spec.files) view.choices.file = place.source;
      host.requestUpdate();
      void focusAt(host, place);
    },
    async share() {
      const link = host.shareLink();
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
      delete host.layers.edits.dialect;
      chooseDialect(dialect);
      view.update();
    },
    reset() {
      const buttons = replaceEdits(view);
      view.tell(buttons.length > 0 ? { key: 'wasReset', buttons } : undefined);
    },
    addVariable(name) {
      host.showsSharedVars = true;
      host.layers.edit({ vars: withVariable(view.spec.vars, name) });
      void focusAt(host, { source: 'vars' });
    },
  };
}
