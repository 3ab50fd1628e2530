import { checkLimit, nested } from '../core/budget.js';
import { isNumber } from '../python/ops/compare.js';
import { toStr } from '../python/ops/repr.js';
import { dumps } from '../python/stdlib/json/dumps.js';
import { Dict } from '../python/types/dict.js';
import { compareStrings, strLength } from '../python/types/str.js';
import type { Value } from '../python/types/value.js';
import { dialect } from '../runtime/dialect.js';
import { describeFault } from '../runtime/faults.js';
import { describerOf } from '../runtime/value-text.js';
import type { TaskOutcome, TaskOutput, TaskStatus } from '../types.js';
import { has } from './outcome.js';
import type { Outcome } from './outcome.js';
import { asText, defineLazily, keyText, plainData, publicEntries } from './plain-outcome.js';

const WIDTH = 80;
const NEVER_SHOWN = [
  'diff',
  'warnings',
  'failed',
  'skipped',
  'exception',
  'failed_when_suppressed_exception',
  'results',
];
const NOT_SHOWN_BY_DEBUG = /^(changed|ansible_loop|ansible_(loop|index)_var|skip_reason)$/;
const CENSORED =
  "the output has been hidden due to the fact that 'no_log: true' was specified for this result";

const COUNTS = ['ok', 'changed', 'unreachable', 'failed', 'skipped', 'rescued', 'ignored'] as const;
/** Over several hosts, a task has the first status that applies to one. */
const STATUSES = ['failed', 'changed', 'ok', 'not-run', 'skipped'] as const;

type Count = (typeof COUNTS)[number];

/** Whose result a line shows. */
export interface Subject {
  readonly host: string;
  /** The host that the task is delegated to. */
  readonly delegate?: string;
  /** The label of a loop's item. */
  readonly item?: string;
  /** Set for the line that sums up a loop. */
  readonly isSummary?: boolean;
  /** `no_log`. */
  readonly isCensored?: boolean;
}

/** Keys are sorted as the text that they are printed as, and Ansible's internal ones are left out. */
function withTextKeys(value: Value): Value {
  if (Array.isArray(value)) return nested(() => value.map(withTextKeys));
  if (!(value instanceof Dict)) return value;
  const shown = publicEntries(value);
  const keepsKeys = dialect.tasks?.sortsKeysByValue && shown.every(([key]) => isNumber(key));
  return nested(
    () => new Dict(shown.map(([key, item]) => [keepsKeys ? key : keyText(key), withTextKeys(item)])),
  );
}

function json(value: Dict, isIndented: boolean): string {
  return dumps(withTextKeys(value), {
    indent: isIndented ? 4 : null,
    sortKeys: true,
    ensureAscii: false,
    fallback: asText,
  });
}

function shownPart({ result, style }: Outcome): Dict {
  const entries = result.entries().filter(([key]) => !NEVER_SHOWN.includes(toStr(key)));
  if (style !== 'debug') return new Dict(entries);
  const hidden = dialect.tasks?.hiddenByDebug ?? NOT_SHOWN_BY_DEBUG;
  const showsNone = dialect.tasks?.showsNoneAsMessage;
  if (result.has('msg'))
    return new Dict(entries.filter(([key, value]) => key === 'msg' && (value !== null || showsNone)));
  return new Dict(entries.filter(([key]) => !hidden.test(toStr(key))));
}

function censoredPart(outcome: Outcome): Dict {
  return Dict.of({
    censored: CENSORED,
    ...(outcome.result.has('attempts') && { attempts: outcome.result.require('attempts') }),
    ...(outcome.style !== 'debug' && { changed: has(outcome, 'changed') }),
  });
}

function hostsOf({ host, delegate = host }: Subject): string {
  return delegate === host ? `[${host}]` : `[${host} -> ${delegate}]`;
}

/** An outcome's line up to its details. */
function heading(outcome: TaskOutcome): string {
  const { status } = outcome;
  const hosts = hostsOf(outcome);
  const item = outcome.item === undefined ? '' : `(item=${outcome.item})`;
  if (status === 'failed') return item ? `failed: ${hosts} ${item}` : `fatal: ${hosts}: FAILED!`;
  const start = `${hosts}${item && ` => ${item}`}`;
  return status === 'skipped' ? `skipping: ${start}${item && ' '}` : `${status.replace('-', ' ')}: ${start}`;
}

function statusOf(outcome: Outcome): TaskStatus {
  if (outcome.notRun) return 'not-run';
  return (['failed', 'skipped', 'changed'] as const).find((state) => has(outcome, state)) ?? 'ok';
}

/** What `ansible-playbook` prints. All printing is done here. */
export class Report {
  text = '';
  readonly tasks: TaskOutput[] = [];
  /** The task whose banner is the latest. */
  private task?: TaskOutput;
  /** The lines printed for an outcome that is yet to come. */
  private early = '';
  private readonly counts = new Map<string, Partial<Record<Count, number>>>();

  /** The host whose outcomes the latest task shows, if one is chosen. None if the task is not for that host. */
  private shownHost?: string | null;
  /** Set while the lines are about a host that is not shown. */
  private isMuted = false;

  /** With a `chosen` host all hosts still run, but only what concerns that one is reported. */
  constructor(
    readonly isVerbose: boolean,
    private readonly chosen?: string,
  ) {}

  concerns(hosts: readonly { name: string }[]): boolean {
    return !this.chosen || hosts.some(({ name }) => name === this.chosen);
  }

  private shows(host: string): boolean {
    return this.shownHost === undefined || this.shownHost === host;
  }

  /** The task runs on this host for all the others. */
  runsOnceOn(host: string): void {
    this.shownHost &&= host;
  }

  /** Under a task, a line belongs to the latest outcome, or if `isEarly` to the next. */
  line(text: string, isEarly = false): void {
    if (this.isMuted) return;
    checkLimit('output', this.text.length + text.length);
    this.text += `${text}\n`;
    if (!this.task) return;
    this.task.text += `${text}\n`;
    if (isEarly) this.early += `${text}\n`;
    else this.task.outcomes.at(-1)!.text += `${text}\n`;
  }

  banner(title: string): void {
    this.task = undefined;
    this.isMuted = false;
    this.line(`${this.text && '\n'}${title} ${'*'.repeat(Math.max(3, WIDTH - 1 - strLength(title)))}`);
  }

  startTask(
    isHandler: boolean,
    task: Omit<TaskOutput, 'status' | 'text' | 'outcomes'>,
    hosts: readonly { name: string }[],
  ): void {
    this.shownHost = this.concerns(hosts) ? this.chosen : null;
    if (this.shownHost === null) return void (this.task = undefined);
    this.banner(`${isHandler ? 'RUNNING HANDLER' : 'TASK'} [${task.name}]`);
    this.tasks.push(
      (this.task = { ...task, ...(isHandler && { isHandler }), status: 'skipped', text: '', outcomes: [] }),
    );
  }

  /** Notes how the task went on one host. */
  addStatus(status: TaskStatus): void {
    if (this.task && STATUSES.indexOf(status) < STATUSES.indexOf(this.task.status)) this.task.status = status;
  }

  /** Keeps the first host's facts beside the task. */
  addFacts(asYaml: () => string): void {
    if (this.task && this.isVerbose && !this.isMuted) this.task.facts ??= asYaml();
  }

  count(host: string, what: Count, change = 1): void {
    const counts = this.counts.get(host) ?? {};
    counts[what] = (counts[what] ?? 0) + change;
    this.counts.set(host, counts);
  }

  /** The index in `tasks` of the task that is running, or null if it is not shown for this host. */
  taskIndexFor(host: string): number | null {
    return this.shows(host) ? this.tasks.length - 1 : null;
  }

  /** Notes what the task came to on one host, with the data that `-v` prints. */
  note(
    subject: Subject,
    status: TaskStatus,
    shown?: Dict,
    { message, fault, changes }: Partial<Outcome> = {},
  ): TaskOutcome {
    const { host, delegate, item, isSummary, isCensored } = subject;
    const censoredItem = dialect.tasks?.censorsItemsAsNone ? 'None' : '(censored due to no_log)';
    const noted: TaskOutcome = {
      host,
      ...(delegate !== undefined && status !== 'skipped' && { delegate }),
      ...(item !== undefined && { item: isCensored ? censoredItem : item }),
      ...(isSummary && { isSummary }),
      status,
      text: this.early,
      details: {},
      ...(fault && { error: describeFault(fault) }),
      ...(changes && !isCensored && { changes }),
    };
    if (shown) defineLazily(noted, 'details', () => plainData(shown) as TaskOutcome['details']);
    if (message !== undefined && !isCensored) defineLazily(noted, 'message', describerOf(message));
    if ((this.isMuted = !this.shows(host))) return noted;
    this.early = '';
    this.addStatus(status);
    this.task?.outcomes.push(noted);
    return noted;
  }

  /** Notes and prints the outcome of a task, or of one item of its loop. */
  outcome(outcome: Outcome, subject: Subject): void {
    if ((this.isMuted = !this.shows(subject.host))) return;
    const { isCensored } = subject;
    const { style } = outcome;
    const status = statusOf(outcome);
    const shown = isCensored ? censoredPart(outcome) : (outcome.notRun ?? shownPart(outcome));
    const isIndented =
      !isCensored && status !== 'skipped' && (status === 'not-run' || isAlwaysShown(outcome));
    const isShown =
      isIndented || status === 'failed' || (this.isVerbose && style !== 'quiet' && status !== 'not-run');
    if (outcome.printedDiff && has(outcome, 'changed') && !isCensored)
      this.line(outcome.printedDiff.slice(0, -1), true);
    this.line(
      heading(this.note(subject, status, shown, outcome)) + (isShown ? ` => ${json(shown, isIndented)}` : ''),
    );
    if (outcome.file && !isCensored) this.file({ host: subject.delegate ?? subject.host, ...outcome.file });
  }

  private file(file: { host: string; path: string; content: string }): void {
    this.line(`would write ${file.path} on ${file.host}:`);
    if (file.content) this.line(file.content.replace(/\n$/, ''));
    if (this.task) (this.task.files ??= []).push(file);
  }

  /** The line before a task is tried again. `attempt` is the one to come, out of `most`. */
  retry(outcome: Outcome, subject: Subject, attempt: bigint, most: bigint): void {
    this.isMuted = !this.shows(subject.host);
    const result = outcome.result.copy().set('attempts', attempt).set('retries', most);
    const isShown = isAlwaysShown(outcome) && !subject.isCensored;
    const details = isShown ? `Result was: ${json(shownPart({ result }), true)}` : '';
    this.line(
      `FAILED - RETRYING: ${hostsOf(subject)}: ${this.task?.name} (${most - attempt} retries left).${details}`,
      true,
    );
  }

  included(name: string, all: readonly string[], item: string | undefined): void {
    const hosts = all.filter((host) => this.shows(host));
    if (hosts.length === 0) return;
    for (const host of hosts) this.note({ host, item }, 'ok');
    this.line(`included: ${name} for ${hosts.join(', ')}${item === undefined ? '' : ` => (item=${item})`}`);
  }

  recap(): void {
    this.banner('PLAY RECAP');
    for (const [host, counts] of [...this.counts].sort(([a], [b]) => compareStrings(a, b))) {
      if (this.chosen && host !== this.chosen) continue;
      const columns = COUNTS.map((name) => `${name}=${String(counts[name] ?? 0).padEnd(4)}`);
      this.line(`${host.padEnd(26)} : ${columns.join(' ')}`);
    }
  }
}

function isAlwaysShown({ style, fault, isJudged }: Outcome): boolean {
  return (style === 'debug' || style === 'verbose') && (!fault || Boolean(isJudged));
}
