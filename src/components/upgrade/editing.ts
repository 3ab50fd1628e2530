// What the reader can do in a section of a code block.
import type { Place } from '../../example/job.js';
import type { Source } from '../../page/types.js';
import { inBox, locate } from '../../present/places.js';
import type { Located } from '../../present/places.js';
import { firstNumberOf, inBoxForm, isOfHosts } from '../../present/rows.js';
import type { Box, Command } from '../../present/types.js';
import { keepAligned } from '../block/alignment.js';
import styles from '../block/controls.css';
import { blockFilling } from '../block/controls.js';
import type { BlockActions, BlockState } from '../block/controls.js';
import type { BlockFilling } from '../block/view.js';
import { copyAndTell } from '../example/actions.js';
import { focusAt, withVariable } from '../example/caret.js';
import type { ExampleControls } from '../example/host.js';
import type { View } from '../example/view.js';
import type { State } from '../parts/state.js';
import { adopt } from '../parts/styles.js';
import { takeOver } from './taking-over.js';
import type { EditableSection } from './types.js';

export class Editing {
  readonly actions: BlockActions;

  constructor(
    private readonly section: EditableSection,
    private readonly view: View,
    private readonly controls: ExampleControls,
  ) {
    const { element, block } = section;
    this.actions = {
      ...controls.actions,
      copy: () => void copyAndTell(view, block.text, 'copiedBlock'),
      close: () => block.toggle(),
      goTo: (error) => this.goTo(error),
      addVariable(name) {
        section.type('vars', withVariable(section.edited.vars ?? '', name));
        void focusAt(element, { source: 'vars' });
      },
    };
    element.addController({ hostUpdated: () => keepAligned(element.renderRoot) });
  }

  /** Where the reader's error is, if that is in one of this section's boxes. */
  get markedPlace(): Place | undefined {
    const { fault, index, edited } = this.section;
    const at = fault && !this.view.model.answer?.isUnplaced ? this.locate(fault) : undefined;
    return at && (at.section ?? index) === index ? inBox(edited, at) : undefined;
  }

  filling(state: State): BlockFilling {
    const { block, edited, hasResult, element } = this.section;
    const isOfSampleHosts = ([file]: string[]) =>
      edited.samples?.files?.[file] !== undefined && isOfHosts(edited, file);
    adopt(element.shadowRoot!, styles);
    return blockFilling(
      {
        ...state,
        notices: [...(block.page.fault && state.isInUse ? [block.page.fault] : []), ...state.notices],
        fault: this.placedFault(),
        partCount: edited.parts.length,
        hasResult,
        isOpened: block.state === 'opened',
        isCramped: state.isInUse && block.isCramped,
        hostFiles: Object.fromEntries(Object.entries(state.spec.files).filter(isOfSampleHosts)),
      },
      this.actions,
    );
  }

  assist(element: HTMLTextAreaElement, box: Box): void {
    // A text box works without its niceties, and the next focus tries for them again.
    this.controls.assist(element, box, box.language).catch(() => undefined);
  }

  obey(command: Command): void {
    const { actions } = this;
    const { opened, element } = this.section;
    const { showsHosts, otherDialect } = this.view.state;
    if (command.name === 'follow') this.follow(command.source).catch(() => undefined);
    else if (command.name === 'addVariable') actions.addVariable(command.variable);
    else if (command.name === 'showHosts') actions.choose({ showsHosts: !showsHosts });
    else if (command.name === 'switchDialect') actions.setDialect(otherDialect!);
    else if (command.name !== 'toggle') actions[command.name]();
    else if (!opened.delete(command.id)) opened.add(command.id);
    element.requestUpdate();
  }

  takeOver(frame: Element, focused: Element | null): void {
    takeOver(this.section, frame, focused);
  }

  /** Opens a block that gives no result by itself. */
  open(): void {
    this.section.block.toggle();
    void focusAt(this.section.element, { source: 'template 0' });
  }

  private locate(place: Place): Located | undefined {
    const { blamed, example } = this.section;
    return blamed?.error === place ? blamed.at : locate(example, place);
  }

  private placedFault(): BlockState['fault'] {
    const { fault: error, edited: section, written, block } = this.section;
    if (!error) return undefined;
    const own = this.markedPlace;
    if (!own?.source.startsWith('template')) {
      const last = section.parts.findLastIndex(({ hasResult }) => hasResult);
      const inFile = error.source in this.view.spec.files ? error : undefined;
      return { error, place: own ?? inFile, part: last < 0 ? section.parts.length - 1 : last };
    }
    const part = Number(own.source.split(' ')[1]);
    const line = own.line - 1 + firstNumberOf({ section, written, decorations: block.decorations }, part);
    return {
      error,
      part,
      place: { ...own, source: section.plugin?.file ?? section.file ?? 'template', line },
    };
  }

  private goTo(place: Place): void {
    const at = this.locate(place);
    const owner = at?.section === undefined ? this.section : this.section.block.page.sectionAt(at.section);
    if (!at) this.actions.choose({ showsHosts: true, file: place.source });
    if (owner) void focusAt(owner.element, at ? inBox(owner.edited, at) : place);
  }

  /** Leads the reader to where a name is from. The fixtures are not on the page, so they get a copy to edit. */
  private async follow({ name, section: index, text }: Source): Promise<void> {
    const { section, view } = this;
    const { page } = section.block;
    const file = view.spec.disk?.[name];
    if (index === undefined && file !== undefined)
      return section.type(`disk ${name}`, inBoxForm(`disk ${name}`, file));
    if (index === undefined)
      return section.type('vars', [section.edited.vars, text].filter(Boolean).join('\n'));
    const live = page.sectionAt(index);
    if (live?.block.state === 'still') live.block.toggle();
    const element = page.elementOf(index);
    (await view.openExtras()).reveal(element);
    element.scrollIntoView({ block: 'center' });
    await live?.element.start();
    const box = element.shadowRoot?.querySelector('textarea');
    const at = Math.max(0, box?.value.indexOf(name) ?? 0);
    box?.focus();
    box?.setSelectionRange(at, at);
  }
}
