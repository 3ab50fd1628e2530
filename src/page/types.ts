// All of these are plain data, as they pass between a page and its worker. Lines count from 0.
import type { Mode } from '../engine/index.js';
import type { ExampleSpec } from '../example/spec.js';

/** A code block of a page. */
export interface Block {
  code: string;
  /** In lower case. Empty if the page does not say. */
  language: string;
  /** Whether a highlighter may have guessed the language. */
  isGuess?: boolean;
  /** What its author said of it in a class or an attribute, such as `vars` or `off`. */
  mark?: string;
  /** Its caption. */
  title?: string;
  /** The last paragraph between it and the block before it. */
  lead?: string;
  /** The first paragraph after it, under the same heading. */
  after?: string;
  /** The language of the prose around it: the nearest `lang` attribute. */
  lang?: string;
  /** How many headings come before it. */
  heading?: number;
}

/** A result that the author has written down. */
export interface Stated {
  text: string;
  /** After `# =>`; as commented output of `ansible-playbook`; as plain lines; or as a block of its own. */
  form: 'arrow' | 'printed' | 'plain' | 'block';
  /** The block that it stands in, and its lines there. */
  block: number;
  line: number;
  lastLine: number;
  /** As it stands in the block, with the line break or the spaces that part it from the code. */
  written: string;
  /** Whether several examples give it together. */
  isShared?: boolean;
  /** Whether its block also holds the command that printed it. */
  hasCommand?: boolean;
}

/** Lines that the reader edits as one text. A block is its parts and their stated results, in order. */
export interface Part {
  text: string;
  /** Its first line in the block. */
  line: number;
  /** Whether a result belongs under it. */
  hasResult?: boolean;
  stated?: Stated;
}

/**
 * - `expression`: one `{{ }}`, with the comments and variables before it
 * - `value`: a key of YAML that holds a template
 * - `data`, `inventory`, `file`: gives no result, but others may use it
 */
export type SectionKind = 'expression' | 'value' | 'tasks' | 'template' | 'data' | 'inventory' | 'file';

/** What was invented for an example. */
export type Samples = Partial<Pick<ExampleSpec, 'vars' | 'files' | 'env' | 'inventory' | 'host'>>;

/** The part of a block that one run of the engine answers. */
export interface Section {
  block: number;
  heading?: number;
  kind: SectionKind;
  parts: Part[];
  /** The mode that a mark names. */
  mode?: Mode;
  /** The name of the file that it is. */
  file?: string;
  /** Data that is meant for the example after it, by a mark, or for the one before it, by the words between. */
  isFor?: 'next' | 'previous';
  /** Its result, where a later block states it. */
  stated?: Stated;
  /** Whether its author's text needs something that the page does not give, and may have samples for that. */
  isLacking?: boolean;
  samples?: Samples;
  /** Variables that the reader has added. */
  vars?: string;
}

/** Where some lines of what the engine is given stand in a section's text. */
export interface Origin {
  /** `template` or `vars`, and the lines there. */
  source: string;
  from: number;
  count: number;
  /** The place of the first in the section's joined parts, or in its samples or the reader's variables. */
  in: 'text' | 'samples' | 'vars';
  line: number;
  /** The columns that were taken from the start of each line. */
  column: number;
}

/** A variable or a file that comes from elsewhere. */
export interface Source {
  name: string;
  /** The section that has it. Without one, it is from the fixtures. */
  section?: number;
  /** A variable's definition, as YAML. */
  text?: string;
}

/** A section with all that it needs from the rest of the page. */
export interface PageExample {
  spec: ExampleSpec;
  /** The key that a `value` section shows. */
  key?: string;
  /** The first lines of its tasks that show no Jinja, and so no result. */
  plainTasks: number[];
  origins: Origin[];
  sources: Source[];
  /** A name that it needs and has no value for. */
  lacks?: string;
  /** Whether anything invented goes into it, also by way of another example. */
  usesSamples: boolean;
  isUnfinished?: boolean;
}

/** What holds for all the examples of a site. */
export type Site = Partial<ExampleSpec>;

export interface PageReading {
  sections: Section[];
  /** One for each section. */
  examples: PageExample[];
}
