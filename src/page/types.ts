// All of these are plain data, as they pass between a page and its worker. Lines count from 0.
import type { Mode } from '../engine/index.js';
import type { Claim } from '../example/job.js';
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
  /** Why it may be no result at all: the words before it are loose, or it is labelled as another language. */
  doubt?: 'words' | 'language';
  /** The file on the host that it shows, as the tasks leave it. */
  path?: string;
}

export interface PageClaim extends Claim, Stated {
  /** Set if it is what `ansible-playbook` prints: the names of the tasks that it shows. */
  banners?: string[];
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
 * - `plugin`: the code of a plugin, or of functions that the plugin in a later block calls
 * - `prompt`: the commands of a shell session and what they print, which nobody edits
 */
export type SectionKind =
  'expression' | 'value' | 'tasks' | 'template' | 'data' | 'inventory' | 'file' | 'plugin' | 'prompt';

/** What was invented for an example. */
export interface Samples extends Partial<
  Pick<ExampleSpec, 'vars' | 'files' | 'env' | 'inventory' | 'host' | 'disk'>
> {
  /** What came of trying them, by the first line of each section for which they did not do. */
  trials?: Record<number, Pick<PageExample, 'isUnsound' | 'unsoundTasks'>>;
}

/** What the page tells of the files that some tasks start with. */
export interface StartingDisk {
  /** For each path that the page shows beforehand: the section that does, and its lines that are not the file's. */
  shown: Record<string, { section: number; skipped: number }>;
  /** The folders of the files that the tasks make. */
  folders: string[];
  /** A path for which that is not enough. */
  lacks?: string;
}

/** What a section of the kind `plugin` is a part of. */
export interface PagePlugin {
  language: 'python' | 'javascript';
  /** Where the engine looks for it, such as `filter_plugins/names.py`. Mere functions have none. */
  file?: string;
  /** What it defines as its author wrote it, such as `filter shout`. */
  names: string[];
}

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
  /** The later blocks that show a file as its tasks leave it. */
  statedFiles?: Stated[];
  /** Set if its tasks change files. */
  disk?: StartingDisk;
  plugin?: PagePlugin;
  /** Whether its author's text needs something that the page does not give, and may have samples for that. */
  isLacking?: boolean;
  /** Empty if samples were sought in vain. */
  samples?: Samples;
  /** Variables that the reader has added. */
  vars?: string;
}

/** Where some lines of what the engine is given stand in a section's text. */
export interface Origin {
  /** `template`, `vars`, a plugin's file or a path on the disk, and the lines there. */
  source: string;
  from: number;
  count: number;
  /** The place of the first in the section's joined parts, or in its samples or the reader's variables. */
  in: 'text' | 'samples' | 'vars';
  /** The section whose text that is, if it is not the example's own. */
  section?: number;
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
  /** What its author states of it. */
  claims: PageClaim[];
  origins: Origin[];
  sources: Source[];
  /** A name that it needs and has no value for. */
  lacks?: string;
  /** Whether anything invented goes into it, also by way of another example. */
  usesSamples: boolean;
  /** Whether its samples give a result that would mislead, such as an empty one. It is not shown before an edit. */
  isUnsound?: boolean;
  /** The same for single tasks, each by its `line` in the result's `tasks`. */
  unsoundTasks?: number[];
  /** Whether it uses a name that the page's own Python, or JavaScript, defines. */
  needsPython?: boolean;
  needsJavaScript?: boolean;
  isUnfinished?: boolean;
}

/** What holds for all the examples of a site. */
export type Site = Partial<ExampleSpec>;

export interface PageReading {
  sections: Section[];
  /** One for each section. */
  examples: PageExample[];
}
