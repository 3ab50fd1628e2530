// What the element, its running example and a code block know of each other.
import type { ReactiveControllerHost } from 'lit';
import type { DiskState, Limits, Result } from '../../engine/index.js';
import type { Answer, Job } from '../../example/job.js';
import type { Layers } from '../../example/layers.js';
import type { ExampleModel } from '../../example/model.js';
import type { ExampleSpec } from '../../example/spec.js';
import type { Wishes } from '../../present/job.js';
import type { Say } from '../../present/strings/index.js';
import type { Language } from '../../present/tokens.js';
import type { Client } from '../client/client.js';
import type { Pane } from '../parts/editor.js';
import type { Actions, Choices, Notice, State } from '../parts/state.js';
import type { Filling, FrameActions } from './frame.js';

type Urls = string | readonly string[];

/** What an element gets from the code block that it stands for a part of. */
export interface PageSection {
  readonly wishes: Wishes;
  /** The example, as the page reads now. */
  readonly spec: ExampleSpec;
  /** Resolves when `spec` has caught up with the reader's typing. */
  readonly isReady: Promise<unknown>;
  /** Whether `jinja-live site` has written its result into the page. */
  readonly isWritten: boolean;
  /** Whether what the page already shows of it serves, so that Python can wait. */
  readonly canPutOffPython: boolean;
  /** False once a link or a program has given the element a template of its own, which the plain frame shows. */
  readonly isInPlace: boolean;
  /** Classes for the frame. */
  readonly look: string;
  /** The reader's edits, as JSON. */
  edits: string | undefined;
  /** Is told whenever the element's result or edits may have changed. */
  onUpdate(): void;
  render(): unknown;
}

/** The element. */
export interface Host extends HTMLElement, ReactiveControllerHost {
  readonly renderRoot: ParentNode;
  readonly layers: Layers;
  readonly section?: PageSection;
  readonly say: Say;
  readonly frameActions: FrameActions;
  readonly isInUse: boolean;
  showsSharedVars: boolean;
  readonly varsFrom?: string;
  readonly plugins?: Urls;
  readonly python?: boolean | string;
  readonly pythonWheels?: Urls;
  readonly pythonCollections?: Urls;
  readonly javascript: boolean;
  readonly dialectSwitch?: string;
  readonly limits?: Partial<Limits>;
  readonly readonly: boolean;
  readonly playground: boolean;
  readonly inviteVars: boolean;
  readonly shareUrl?: string;
  start(isAsked?: boolean): Promise<void>;
  retry(): void;
  announce(result: Result): Promise<void>;
  shareLink(): Promise<string>;
}

/** An example that has started. */
export interface Running {
  readonly host: Host;
  readonly model: ExampleModel;
  readonly client: Client;
  readonly state: State;
  /** All of the reader's edits, or nothing if there are none. */
  readonly edits: string;
  readonly choices: Choices;
  /** The example in the dialect that it runs in. */
  readonly spec: ExampleSpec;
  /** Set after "Run again", for as long as the example is the one that `spec` has as JSON. */
  again?: { spec: string; diskState: DiskState; notice: Notice & { values: { count: number } } };
  job(): Job;
  evaluate(job: Job): Promise<Answer>;
  openControls(): Promise<ExampleControls>;
  openExtras(): Promise<unknown>;
  update(): void;
  tell(notice: Notice | undefined, milliseconds?: number): void;
}

export interface ExampleControls {
  readonly styles: string;
  readonly actions: Actions;
  /** The data of the link that it has followed, now and before the page was loaded again. */
  readonly saved: { link?: string; restoredLink?: string };
  filling(): Filling;
  /** Gives a text box its indenting and completion. */
  assist(box: HTMLTextAreaElement, pane: Pane, language?: Language): Promise<void>;
  beforeDrawing(): void;
}
