// What the element, its running example and a code block know of each other.
import type { ReactiveControllerHost } from 'lit';
import type { Limits, Result } from '../../engine/index.js';
import type { Place } from '../../example/job.js';
import type { Layers } from '../../example/layers.js';
import type { ExampleModel } from '../../example/model.js';
import type { ExampleSpec } from '../../example/spec.js';
import type { Wishes } from '../../present/job.js';
import type { Say } from '../../present/strings/index.js';
import type { Choices, Notice } from '../parts/state.js';
import type { FrameActions } from './frame.js';

type Urls = string | readonly string[];

/** What depends on how an example is laid out: in the plain frame, or as a part of a code block. */
export interface Layout {
  readonly wishes?: Wishes;
  /** What Copy gives, and the notice that says so. */
  readonly copied: [text: string, notice: Notice['key']];
  addVariable(name: string): void;
  /** Puts the caret at the engine's place. */
  goTo(place: Place): void;
}

/** What an element gets from the code block that it stands for a part of. */
export interface PageSection extends Layout {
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
  readonly layout: Layout;
  readonly choices: Choices;
  /** The example in the dialect that it runs in. */
  readonly spec: ExampleSpec;
  /** The data of the link that it has followed, now and before the page was loaded again. */
  readonly saved: { link?: string; restoredLink?: string };
  openExtras(): Promise<unknown>;
  update(): void;
  tell(notice: Notice | undefined, milliseconds?: number): void;
  /** Drops the reader's edits and does `replace`. Gives a button that brings them back, if there were any. */
  replaceEdits(replace?: () => void): NonNullable<Notice['buttons']>;
  runAgain(): void;
}
