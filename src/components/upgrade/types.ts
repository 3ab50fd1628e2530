// What a live page, its blocks and their sections know of each other.
import type { ResultError } from '../../engine/index.js';
import type { Decorations } from '../../page/read/code.js';
import type { PageExample, Section } from '../../page/types.js';
import type { Located } from '../../present/places.js';
import type { Notice } from '../parts/state.js';

/** `fixtures` is the URL of the site's fixtures. Each other is an attribute that every example is given. */
export type UpgradeOptions = Partial<
  Record<
    | 'fixtures'
    | 'plugins'
    | 'python'
    | 'pythonWheels'
    | 'pythonCollections'
    | 'javascript'
    | 'shareUrl'
    | 'theme'
    | 'dialectSwitch'
    | 'dialect'
    | 'now',
    string
  >
>;

/** An error of one example that is in the text of another section, such as a plugin's. */
export interface Blame {
  error: ResultError;
  at: Located;
}

/** @internal */
export interface SectionInPage {
  readonly element: HTMLElementTagNameMap['jinja-live'];
  readonly block: BlockInPage;
  readonly edited: Section;
  readonly awaitsPython: boolean;
  readonly blame?: Blame;
}

/** @internal */
export interface EditableSection extends SectionInPage {
  /** Its place among the page's sections. */
  readonly index: number;
  readonly written: Section;
  readonly example: PageExample;
  readonly hasResult: boolean;
  /** The ids of what the reader has opened. */
  readonly opened: Set<string>;
  /** What an example that uses this section has found wrong with it. */
  readonly blamed?: Blame;
  /** An error that is shown in red, which is for what the reader has done. */
  readonly fault?: ResultError;
  type(box: string, text: string): void;
}

/** @internal */
export interface BlockInPage {
  readonly page: Page;
  readonly sections: readonly SectionInPage[];
  readonly wrapper: HTMLElement;
  readonly decorations: Decorations;
  /** `still` is a block that gives no result by itself, and `opened` one of those that the reader wants to try. */
  readonly state: 'waiting' | 'still' | 'opened' | 'live';
  readonly isShown: boolean;
  readonly isStarted: boolean;
  readonly isCramped: boolean;
  /** As the author wrote it, with the reader's edits. */
  readonly text: string;
  start(): void;
  toggle(): void;
  update(): void;
}

/** @internal */
export interface Page {
  /** What is wrong with the site's fixtures. */
  readonly fault?: Notice;
  relink(): void;
  settled(): Promise<void>;
  sectionAt(index: number): SectionInPage | undefined;
  /** The element of a section, or else the block that has stayed as it is. */
  elementOf(index: number): HTMLElement;
  /** The sections whose examples take something from a section. */
  usersOf(index: number): SectionInPage[];
}
