import type { ErrorCode, ErrorKind } from './core/errors.js';
import type { Limits } from './core/limits.js';

export type { ErrorCode, ErrorKind, Limits };

/** Where in Ansible the text stands. */
export type Mode = 'template' | 'value' | 'expression' | 'condition' | 'tasks';

/** Whose answers to give: Ansible's since ansible-core 2.19, Ansible's before it, or plain Jinja's. */
export type Dialect = 'ansible-2.21' | 'ansible-2.18' | 'jinja2';

/** YAML or JSON text, or a plain object. */
export type Vars = string | Readonly<Record<string, unknown>>;

/** A function that takes and returns plain values. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each plugin knows its own argument types
export type PluginFunction = (...args: any[]) => unknown;

/** A function with what lets a template pass it keywords, and an editor describe it. */
export interface DescribedFunction {
  run: PluginFunction;
  /**
   * The names of its parameters, starting with the piped or tested value. One that is not given is `undefined`.
   * `*name` gets the other positional arguments as an array, and `**name` the other keywords as an object.
   */
  params?: readonly string[];
  /** One sentence, shown in completion. */
  summary?: string;
}

/** An option of a plugin in Python, from its DOCUMENTATION. */
export interface OptionInfo {
  name: string;
  summary?: string;
  type?: string;
  /** As Python writes it, such as `'-'` or `True`. So are the choices. */
  default?: string;
  required: boolean;
  choices?: string[];
}

/** One function of a plugin, as data. */
export interface PluginInfo extends Omit<DescribedFunction, 'run'> {
  kind: 'filter' | 'test' | 'lookup';
  name: string;
  collection?: string;
  /** What its documentation says about each of `params` but the first. */
  options?: OptionInfo[];
}

/** Its functions should be pure: an evaluation starts again whenever it has had to wait for code. */
export interface Plugin {
  /** The collection, such as `acme.util`. With it, each function also has a fully qualified name. */
  name?: string;
  filters?: Record<string, PluginFunction | DescribedFunction>;
  tests?: Record<string, PluginFunction | DescribedFunction>;
  lookups?: Record<string, PluginFunction | DescribedFunction>;
}

export interface PythonOptions {
  /** The URL of the folder that holds `pyodide.mjs`. Default: the `pyodide` package in Node, and else jsDelivr. */
  url?: string;
  /** URLs of pure-Python wheels. */
  wheels?: string[];
  /** URLs of archives that `ansible-galaxy collection build` wrote. In Node, also paths, and collections' folders. */
  collections?: string[];
}

export interface EngineOptions {
  plugins?: readonly Plugin[];
  limits?: Partial<Limits>;
  python?: boolean | PythonOptions;
  /** Runs plugins in JavaScript that are among `files`, such as `filter_plugins/names.js`. Default: false. */
  javascript?: boolean;
}

/** What a run is doing. */
export type Progress =
  /** It blocks its thread, and should be done within `timeLeft` milliseconds. Reported again if that is extended. */
  | { state: 'evaluating'; timeLeft: number }
  /**
   * It waits for code, which takes none of its time. `what` names a download that is big enough to mention. Later
   * reports add its `size` in bytes and the `fraction` that has arrived. At 1 it is starting.
   */
  | { state: 'loading'; what?: string; size?: number; fraction?: number }
  /** That code did not arrive, and the result will be an error. */
  | { state: 'load-failed' };

/** @internal Files that are read only when a run asks for them, as those of a project on a disk are. */
export interface MoreFiles {
  /** The file at a path, or the names in the folder there. It throws an Error if that cannot be read. */
  at(path: string): { name: string; read(): string } | string[] | undefined;
}

/** @internal A file, a folder or a link that is copied from a real disk. */
export interface DiskEntry {
  /** Absolute, normal, and through no link. */
  path: string;
  kind: 'file' | 'directory' | 'link';
  /** A file's bytes, one to a character, or a link's target. */
  data: string;
  mode: number;
}

export interface RunOptions {
  /** Default: `auto`. */
  mode?: Mode | 'auto';
  /** Default: `ansible-2.21`. */
  dialect?: Dialect;
  vars?: Vars;
  /** All that lookups, includes and path tests can see. */
  files?: Readonly<Record<string, string>>;
  /** @internal */
  moreFiles?: MoreFiles;
  /** All that `lookup('env')` and `expandvars` can see. */
  env?: Readonly<Record<string, string>>;
  /** Pins the clock: an ISO 8601 time. */
  now?: string;
  /** Makes chance repeatable: with the same number, `random`, `shuffle` and salts come out the same. */
  seed?: number;
  /** Opens `!vault` values. */
  vaultPassword?: string;
  /** A file or a folder among `files`, in INI or YAML, as `-i` takes it. Without it there is only `localhost`. */
  inventory?: string;
  /** The host to render for. Default: the first of `groups.all`, and for tasks all of them. A playbook
   * still runs on all its hosts, and reports only this one. */
  host?: string;
  /** Tasks print as under `-v`. */
  verbose?: boolean;
  /** Files among `files` that are read after `vars`. Each overrides those before it. */
  varsFiles?: readonly string[];
  /** Variables that override all others, each as `-e` takes it: `name=value`, YAML in braces, or `@file`. */
  extraVars?: readonly string[];
  /** Where the template stands among `files`. In a role's folder, it sees the role's variables and files. */
  templatePath?: string;
  /**
   * The files with which each host starts, by absolute path. A path that ends in `/` is a folder. With it, the modules
   * that edit files really run.
   */
  disk?: Readonly<Record<string, string>>;
  /** @internal What is on the disk beside the files of `disk`. */
  diskEntries?: readonly DiskEntry[];
  /** An earlier result's `diskState`. Each host in it starts with the disk that that run left, instead of `disk`. */
  diskState?: DiskState;
  /** Tasks print what they change on the disk, as under `--diff`. */
  diff?: boolean;
  /** Records where each variable that the run reads is defined, in the result's `reads`. */
  reads?: boolean;
  /** Records the value after each filter in the result's `pipelines`. */
  steps?: boolean;
  /** Records the value of each template and condition that stands in YAML, in the result's `values`. */
  values?: boolean;
  /**
   * In the mode `tasks`, a task that cannot be evaluated, or needs a machine, does not end the run. Its outcome has
   * the `error`, and what it would have set stays unknown. In a bare list of tasks no failure ends the run.
   */
  keepGoing?: boolean;
  /** Lets another thread tell a run that is loading from one that is overdue and must be stopped. */
  onProgress?: (progress: Progress) => void;
}

export interface RunInput extends RunOptions {
  template: string;
}

/** A value, in four forms that are each made on first use. */
export interface Shown {
  /** Python's `str()`. */
  readonly text: string;
  /** Python's `repr()`. */
  readonly repr: string;
  /** The name of its Python type. */
  readonly type: string;
  /** The nearest plain JavaScript value. */
  readonly value: unknown;
}

export interface Warning {
  /** Set if a plugin's file was skipped, as it did not load. */
  code?: 'plugin-not-loaded';
  message: string;
  hint?: string;
}

export interface ResultError {
  kind: ErrorKind;
  /** What happened, for a program to test. The message is for people, and may change. */
  code: ErrorCode;
  message: string;
  /** The missing name, with the code `undefined-variable`. */
  variable?: string;
  /** The name that a lookup or a task searched for, with the code `file-not-found`. */
  file?: string;
  /** The Python library that a plugin lacked. */
  library?: string;
  hint?: string;
  /** `template`, `vars` or a file's name. */
  source: string;
  line: number;
  column: number;
}

/** A pipeline's input or one of its filters: its text, and what it gave. */
export type Step = { code: string } & ({ type: string; repr: string } | { error: string });

/** A chain of filters, as it was first evaluated. */
export interface Pipeline {
  /** `template`, `vars` or a file's name. */
  source: string;
  line: number;
  column: number;
  steps: Step[];
}

/** A value as plain text, which can be sent to another thread. */
export interface ValueText {
  /** The name of its Python type. */
  type: string;
  /** A string as it is. Any other value as YAML on one line, such as `[80, 443]` or `true`. */
  text: string;
  /** A list or a dict that is not empty, as YAML in block style. */
  block?: string;
}

/** What one template or condition in some YAML gave, for one task, host and item. */
export interface PlacedValue {
  kind: 'template' | 'condition';
  /** `template`, `vars` or a file's name, and the lines there on which its text starts and ends. */
  source: string;
  line: number;
  lastLine: number;
  column: number;
  /** The key that it stands under, such as `path` or `when`. An item of a list has the list's key. */
  key?: string;
  /** The index in `tasks` of the task that it was evaluated for. */
  task?: number;
  host?: string;
  /** The label of a loop's item. */
  item?: string;
  value: ValueText;
}

export type PlacedError = Omit<PlacedValue, 'value'> & { error: ResultError };

export type TaskStatus = 'failed' | 'changed' | 'ok' | 'not-run' | 'skipped';

/** What a task came to on one host, or for one item of its loop there. */
export interface TaskOutcome {
  host: string;
  /** The host that the task is delegated to. */
  delegate?: string;
  /** The label of a loop's item. */
  item?: string;
  /** Set for the line that sums up a loop. */
  isSummary?: boolean;
  status: TaskStatus;
  /** Its own lines of the transcript. A task's `text` is those of its outcomes, one after another. */
  text: string;
  /** What `ansible-playbook -v` prints after `=>`, as plain data. For a module that is not run, its arguments. */
  details: Record<string, unknown>;
  /** What `debug`, `assert` or `fail` says, or why a module has failed on the disk. */
  message?: ValueText;
  /** Why it could not be evaluated. A failure that the play asks for, as with `fail`, has none. */
  error?: ResultError;
  /** With `disk`: what it has changed there, or in check mode would change. Only a module that can write has it. */
  changes?: FileChange[];
}

export interface FileChange {
  path: string;
  /** A unified diff that starts at the first `@@`. Empty if the text is the same, as for a folder. */
  diff: string;
  /** Those of `state`, `mode`, `owner`, `group` and a link's `target` that have changed. */
  attributes?: { name: string; before: string; after: string }[];
}

/** What is printed under the banner of one task or handler. */
export interface TaskOutput {
  /** Where the task starts. For one from another file, where the task or play that brought it in does. */
  source: string;
  line: number;
  /** Where its text ends, without the blank lines and comments after it. */
  lastLine: number;
  /** What the banner calls it. */
  name: string;
  isHandler?: boolean;
  /** The module's name without its collection. */
  action: string;
  /** Over several hosts, the first of these that applies to one. */
  status: TaskStatus;
  text: string;
  /** One for each host and item, in the order run. */
  outcomes: TaskOutcome[];
  /** With `verbose`, the values that `set_fact` left on the first host, as YAML. */
  facts?: string;
  /** What `template`, or `copy` with `content`, would write. */
  files?: { host: string; path: string; content: string }[];
}

/** What a result has whether or not it is an error. */
export interface RunDetails {
  /** What plugins in Python printed, with `print` or `Display`. Absent if they printed nothing. */
  pluginOutput?: string;
  /** With an inventory: its hosts, in the order of `groups.all`. */
  hosts?: string[];
  /** In the mode `tasks`: one for each banner, in the order run. */
  tasks?: TaskOutput[];
  /** In the mode `tasks`: the hosts whose failure was neither ignored nor rescued. */
  failedHosts?: string[];
  /** On an error in the mode `tasks`: all that was printed. */
  printed?: string;
  /** With the option `values`: by source, line and column, and at most 200 for one place. */
  values?: PlacedValue[];
  /** With `values` and `keepGoing`: each of those templates that could not be evaluated, once. */
  valueErrors?: PlacedError[];
  /** With the option `reads`: each variable's first read for each host, in the order of the run. */
  reads?: VariableRead[];
  /** With `disk`, in the mode `tasks`: each host's regular files after the run. */
  disks?: Record<string, Record<string, string>>;
  /** The same with modes, links and folders, for the option `diskState`. */
  diskState?: DiskState;
}

/** Plain data that can be sent to another thread. Its shape is the engine's own and may change, so do not store it. */
export type DiskState = Readonly<Record<string, unknown>>;

/** A variable as a run has read it. */
export interface VariableRead {
  name: string;
  host: string;
  /** The winner first. */
  definitions: Definition[];
}

/** One place that sets a variable. */
export interface Definition {
  /** Its level in Ansible's order of precedence, such as `role defaults`. */
  level: string;
  /** `template`, `vars` or a file's name. Empty, with line 0, if Ansible sets it by itself. */
  source: string;
  line: number;
  /** Python's `repr()`, with templates left as they are written. */
  value: string;
}

export interface Success extends Shown, RunDetails {
  ok: true;
  mode: Mode;
  warnings: Warning[];
  /** Only with the `steps` option. */
  pipelines?: Pipeline[];
}

export interface Failure extends RunDetails {
  ok: false;
  /** Absent if the error came before the mode was known. */
  mode?: Mode;
  error: ResultError;
  /** Only with the `steps` option. */
  pipelines?: Pipeline[];
}

export type Result = Success | Failure;

export interface Compiled {
  render(vars?: Vars): Result;
}

export interface Engine {
  /** What the option `plugins` has added. */
  readonly plugins: readonly PluginInfo[];
  /**
   * `plugins`, and those of these files and of the supplied collections, without starting Python.
   * It rejects if a collection does not load.
   */
  describePlugins(options?: Pick<RunOptions, 'files'>): Promise<readonly PluginInfo[]>;
  /** Evaluates a template. A fault in the template or the variables is a Result, never a rejection. */
  run(input: RunInput): Promise<Result>;
  /** Parses a template once and loads what it needs, so that it can be rendered synchronously. */
  compile(template: string, options?: RunOptions): Promise<Compiled>;
  /** Each definition of a variable where the chosen host first reads it, or else at its start; the winner first. */
  explain(input: RunInput, variable: string): Promise<Definition[]>;
  /** A result's value as `to_nice_yaml` or `to_nice_json` writes it, with keys in their own order. */
  format(result: Success, style: 'yaml' | 'json', options?: Pick<RunOptions, 'onProgress'>): Promise<Result>;
}
