// What a live block shows. All of it is plain data, and lines count from 0.
import type { Place } from '../example/job.js';
import type { Decoration } from '../page/read/code.js';
import type { Source } from '../page/types.js';
import type { Language } from './tokens.js';

/** One value, with the hosts or items that it is for where that helps. */
export interface Value {
  text: string;
  label?: string;
}

/** What stands beside a line of code, or under it. */
export interface Remark {
  line: number;
  /** `status` is `changed` or `ok`, and a `note` says why there is no value. */
  kind: 'value' | 'status' | 'file' | 'diff' | 'note';
  /** Tells apart the templates of one line. */
  key?: string;
  values: Value[];
  /** The name whose absence a note is about. */
  variable?: string;
  /** Set for a note about the whole run. */
  isWarning?: boolean;
}

export interface PartResults {
  /** The text that they are the results of. */
  code: string;
  remarks: Remark[];
  /** What stands under the whole part. */
  whole?: string;
}

/** All that a run has given a section. */
export interface Results {
  parts: PartResults[];
  /** What is one click away. */
  more?: { kind: 'transcript' | 'wholeText'; text: string };
  /** Whether the reader sees all that a later block states, if that is right. */
  coversStated?: boolean;
  /** Whether its tasks have run on a disk. */
  hasDisk?: boolean;
}

/** What a control does. */
export type Command =
  | { name: 'follow'; source: Source }
  | { name: 'toggle'; id: string }
  | { name: 'addVariable'; variable: string }
  | { name: 'showHosts' | 'runAgain' | 'runPython' | 'switchDialect' };

export interface Control {
  label: string;
  command: Command;
  title?: string;
  /** Set for one that opens and closes something. */
  isOpen?: boolean;
  isSample?: boolean;
  /** Whether it is what the reader should do next. */
  isMain?: boolean;
}

export interface ShownRemark extends Remark {
  /** What a screen reader says before it. */
  spoken: string;
  control?: Control;
}

export interface Line extends Decoration {
  number?: number;
  remarks: ShownRemark[];
}

/** A text that the reader can edit. */
export interface Box {
  kind: 'template' | 'vars' | 'file';
  /** `template N` for a part, `samples`, `vars`, or `files`, `env` or `disk` and a name. */
  name: string;
  label: string;
  text: string;
  language: Language;
  /** One for each line of the text. */
  lines: Line[];
  error?: Place;
}

/** Where an example's names are from, and what more it offers. A plain text only says that samples go into it. */
export type Links = (Control | string)[];

export type Row =
  | { kind: 'given'; box: Box; isSample: boolean }
  | { kind: 'code'; box: Box; links?: Links }
  /** Commands of a shell session, and what they print. */
  | { kind: 'prompt'; text: string }
  /** Where a live block puts what it has to say of one part. */
  | { kind: 'messages'; part: number }
  | { kind: 'result'; text: string; isTranscript: boolean; links?: Links }
  /** It has a label if the real result differs. */
  | { kind: 'stated'; text: string; label?: string };
