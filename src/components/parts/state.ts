// All that the views draw from, and all that they can do.
import type { ResultError, Definition } from '../../engine/index.js';
import type { Claim, Format } from '../../example/job.js';
import type { Edits } from '../../example/layers.js';
import type { ExampleModel } from '../../example/model.js';
import type { Dialect, ExampleSpec } from '../../example/spec.js';
import type { Pane } from './editor.js';
import type { Say, Strings } from '../../present/strings/index.js';

export type Extras = typeof import('../example/extras.js');

/** How the reader has chosen to look at an example. None of it is an edit. */
export interface Choices {
  format?: Format;
  showsWhitespace?: boolean;
  panel?: 'steps' | 'compare' | 'why';
  /** The variable that `why` is about. */
  variable?: string;
  /** Whether the files of sample hosts are on show. */
  showsHosts?: boolean;
  /** The file that is open in a tree. */
  file?: string;
}

export interface Notice {
  key: keyof Strings;
  values?: Record<string, string>;
  isError?: boolean;
  /** A share link to show. */
  link?: string;
  /** Files of code that a link brings, to be read before they run. */
  code?: [name: string, text: string][];
  buttons?: [label: keyof Strings, act: () => void][];
  /** The example as it stood. Once it has changed, the notice is stale. */
  about?: string;
}

export interface State
  extends Pick<ExampleModel, 'answer' | 'lastGood' | 'result' | 'loading' | 'isCurrent'>, Choices {
  spec: ExampleSpec;
  say: Say;
  dialect: Dialect;
  /** The other Ansible, if the reader may switch to it. */
  otherDialect?: Dialect;
  isReadonly: boolean;
  isEdited: boolean;
  isInUse: boolean;
  /** Whether it is drawn as a part of a code block. */
  isInBlock: boolean;
  invitesVars: boolean;
  /** Whether Python, which the result needs, is put off until the reader edits. */
  awaitsEdit: boolean;
  notices: Notice[];
  definitions?: Definition[];
  /** The views that load later, once they have. */
  extras?: Extras;
}

export interface Actions {
  edit(changes: Edits): void;
  choose(choices: Choices): void;
  setDialect(dialect: Dialect): void;
  reset(): void;
  copy(): void;
  share(): void;
  retry(): void;
  /** Starts a variable for the reader to fill in. */
  addVariable(name: string): void;
  /** Puts the caret where an error is. */
  goTo(error: ResultError): void;
  focus(box: HTMLTextAreaElement, pane: Pane): void;
}

/** A place in one of an example's text boxes. `line` and `column` count from 1. */
export type Place = Pick<ResultError, 'source' | 'line' | 'column'>;

/** What an element gets from the code block that it stands for a part of. */
export interface InBlock {
  /** The example, as the page reads now. */
  readonly spec: ExampleSpec;
  /** Resolves when `spec` has caught up with the reader's typing. */
  readonly isReady: Promise<unknown>;
  readonly claims: Claim[];
  /** Set if the page was built with its result, which took Python. */
  readonly saved?: object;
  /** The format of its stated result. */
  readonly format?: Format;
  /** False once a link or a program has given the element a template of its own, which the plain frame shows. */
  readonly isInPlace: boolean;
  /** Classes for the frame. */
  readonly look: string;
  /** Whether the reader has asked to see it run. */
  readonly isOpened: boolean;
  /** The reader's edits, as JSON. */
  edits: string | undefined;
  /** The whole block's text, with the reader's edits. */
  readonly text: string;
  /** The box and the place in it that the engine's place stands for. */
  locate(place: Place): Place | undefined;
  addVariable(name: string): void;
  /** Is told whenever the element's result or edits may have changed. */
  onUpdate(): void;
  render(): unknown;
}
