// All that the views draw from, and all that they can do.
import type { ResultError } from '../../engine/index.js';
import type { Format } from '../../example/job.js';
import type { Edits } from '../../example/layers.js';
import type { ExampleModel } from '../../example/model.js';
import type { Dialect, ExampleSpec } from '../../example/spec.js';
import type { Say, Strings } from '../../present/strings/index.js';
import type { EditorState, Pane } from './editor.js';

/** How the reader has chosen to look at an example. None of it is an edit. */
export interface Choices {
  format?: Format;
  showsWhitespace?: boolean;
  panel?: 'steps' | 'compare' | 'why';
  /** The variable that `why` is about. */
  variable?: string;
  /** Whether the files of sample hosts are on show. */
  showsHosts?: boolean;
  /** The file that is open in a tree of the project, and in one of the disk. */
  file?: string;
  diskFile?: string;
}

export interface Notice {
  key: keyof Strings;
  values?: Record<string, string | number>;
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
  invitesVars: boolean;
  notices: Notice[];
  /** The views that load later, once they have. */
  extras?: LaterViews;
}

export interface Actions {
  edit(changes: Edits): void;
  choose(choices: Choices): void;
  setDialect(dialect: Dialect): void;
  reset(): void;
  copy(): void;
  share(): void;
  retry(): void;
  /** Runs the tasks on the disk that they have left. */
  runAgain(): void;
  runPython(): void;
  /** Starts a variable for the reader to fill in. */
  addVariable(name: string): void;
  /** Puts the caret where an error is. */
  goTo(error: ResultError): void;
  focus(box: HTMLTextAreaElement, pane: Pane): void;
}

export interface FileActions extends Pick<Actions, 'edit' | 'choose' | 'focus'> {
  /** Set if files may be added, renamed and removed. */
  tell?(notice: Notice): void;
  decorate(pane: Pane): Partial<EditorState>;
}

export interface LaterViews {
  panel(state: State, actions: Actions): unknown;
  fileTree(files: Record<string, string>, state: State, actions: FileActions): unknown;
  diskTree(state: State, actions: FileActions): unknown;
}
