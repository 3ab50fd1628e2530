import type { Mode } from '../engine/index.js';

/** A code block of a page. */
export interface Block {
  code: string;
  /** In lower case. Empty if the page does not say. */
  language: string;
  /** What its author said of it in a class or an attribute, such as `vars` or `off`. */
  mark?: string;
}

/** A `# =>` comment. Lines count from 0, in the block. */
export interface Stated {
  text: string;
  line: number;
  lastLine: number;
  /** Its first line, from the `#` on. */
  opening: string;
}

export interface BlockExample {
  template: string;
  vars: string;
  mode: Mode | 'auto';
  /** Counts from 0, in the block. */
  line: number;
  stated?: Stated;
}

/** A block goes live as its examples, and the comments between them. */
export type Part = BlockExample | { comment: string };
