// What the reader works an example with. A code block loads it only when the reader turns to it.
import assistPath from 'chunk:../parts/assist/index.js';
import { controlsEnglish } from '../../present/strings/controls.js';
import { loadedEnglish } from '../../present/strings/index.js';
import type { Language } from '../../present/tokens.js';
import { chunk } from '../client/chunks.js';
import styles from '../parts/controls.css';
import type { Pane } from '../parts/editor.js';
import { languageOf } from '../parts/highlight.js';
import { errorOf } from '../parts/outcome.js';
import type { Actions } from '../parts/state.js';
import { createActions } from './actions.js';
import { filling } from './filling.js';
import type { Filling } from './frame.js';
import type { ExampleControls, Running } from './host.js';
import { markupFaults } from './markup-faults.js';
import { SavedEdits } from './saved-edits.js';

const loadAssist = chunk(assistPath, () => import('../parts/assist/index.js'));

Object.assign(loadedEnglish, controlsEnglish);

export class Controls implements ExampleControls {
  readonly styles = styles;
  readonly actions: Actions;
  readonly saved: SavedEdits;

  constructor(private readonly view: Running) {
    this.actions = createActions(view);
    this.saved = new SavedEdits(view.host);
  }

  filling(): Filling {
    const { view } = this;
    const { state, host } = view;
    return filling(
      { ...state, notices: [...markupFaults(host), ...state.notices] },
      this.actions,
      host.playground ? (notice) => view.tell(notice) : undefined,
    );
  }

  async assist(box: HTMLTextAreaElement, pane: Pane, language?: Language): Promise<void> {
    if (box.readOnly) return;
    const { view } = this;
    (await loadAssist()).assist(box, {
      label: view.host.say('completions'),
      dialect: () => view.spec.dialect!,
      language: () => language ?? languageOf({ ...pane, text: box.value }, view.spec.mode),
      describe: () => view.client.ask('describe', view.job()).catch(() => []),
      probe: (template) => {
        const { setup, input, putsOffPython } = view.job();
        return view.evaluate({
          setup,
          putsOffPython,
          input: { ...input, template, mode: 'expression', steps: false, values: false },
        });
      },
    });
  }

  beforeDrawing(): void {
    const { host, model, edits } = this.view;
    // The reader may have renamed the host that they chose.
    const { host: chosen } = host.layers.spec;
    if (chosen && edits && model.isCurrent && model.result?.hosts?.includes(chosen) === false)
      host.layers.edit({ host: undefined });
    this.saved.save();
    // The reader's own slip is underlined where they type, and need not unfold the rest of the page.
    const isAuthors =
      host.layers.varsOwner.edits.vars === undefined && !(host.inviteVars && errorOf(model)?.variable);
    if (errorOf(model)?.source === 'vars' && model.isCurrent && isAuthors) host.showsSharedVars = true;
  }
}
