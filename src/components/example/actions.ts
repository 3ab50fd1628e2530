import type { LinkError } from '../../example/link.js';
import type { Actions } from '../parts/state.js';
import { focusAt, withVariable } from './caret.js';
import { copy } from './clipboard.js';
import { chooseDialect } from './dialects.js';
import type { Layout, Running } from './host.js';

/** Milliseconds for which a notice that asks for nothing is shown. */
const BRIEF = 2500;

export function frameLayout({ host, choices }: Running): Layout {
  const { spec } = host.layers;
  return {
    copied: [spec.template, 'copied'],
    addVariable(name) {
      host.showsSharedVars = true;
      host.layers.edit({ vars: withVariable(spec.vars, name) });
    },
    goTo(place) {
      host.showsSharedVars ||= place.source === 'vars';
      if (place.source in spec.files) choices.file = place.source;
      host.requestUpdate();
      void focusAt(host, place);
    },
  };
}

export function createActions(view: Running): Actions {
  return {
    edit: (changes) => view.host.layers.edit(changes),
    focus: (box, pane) => view.host.frameActions.focus(box, pane),
    retry: () => view.host.retry(),
    runAgain: () => view.runAgain(),
    runPython: () => void view.host.start(true),
    goTo: (error) => view.layout.goTo(error),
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
      const buttons = view.replaceEdits();
      view.tell(buttons.length > 0 ? { key: 'wasReset', buttons } : undefined);
    },
    async copy() {
      const [text, key] = view.layout.copied;
      view.tell({ key: (await copy(text)) ? key : 'copyFailed' }, BRIEF);
    },
    addVariable(name) {
      view.layout.addVariable(name);
      void focusAt(view.host, { source: 'vars' });
    },
  };
}
