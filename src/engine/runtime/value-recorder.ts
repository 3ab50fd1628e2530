// The option `values`: what each template and condition in some YAML gave. Recording must not change the run, so what
// it evaluates has limits, chance and warnings of its own, and is done only after the run has used the value.
import { extendTime, nested } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import { NotLoaded } from '../core/on-demand.js';
import { Run, currentRun, withRun } from '../core/run.js';
import { positionOf } from '../core/source.js';
import type { Source } from '../core/source.js';
import { Dict } from '../python/types/dict.js';
import { Marker } from '../python/types/marker.js';
import type { Value } from '../python/types/value.js';
import { isTemplate } from '../syntax/options.js';
import type { PlacedValue, ValueText } from '../types.js';
import type { Context, JinjaMode } from './context.js';
import { DeferredJinja } from './deferred.js';
import { describeFault, toFault } from './faults.js';
import { finalize } from './finalize.js';
import type { Session } from './session.js';
import { describerOf } from './value-text.js';
import { Warnings } from './warnings.js';

const MOST_PER_PLACE = 200;
/** A list or dict that one task evaluates more often than this is described only once, when the task is done. */
const MOST_DESCRIBED_AT_ONCE = 10;
const LIMITS_PER_VALUE = { time: 200, steps: 1_000_000, memory: 30_000_000, output: 200_000 };
/** In milliseconds. After that, only strings, numbers and booleans are recorded. */
const TIME_IN_ALL = 1000;
const TIME_WORTH_REPORTING = 20;

/** What a value was evaluated for. */
export type Occasion = Pick<PlacedValue, 'task' | 'host' | 'item'>;

/** One template or condition, with its values by occasion. */
interface Site {
  readonly place: Omit<PlacedValue, 'value' | keyof Occasion>;
  readonly values: Map<string, PlacedValue>;
  /** Whether the run itself has evaluated it. */
  isRead: boolean;
  /** Why it first failed. */
  fault?: Fault;
}

/** The latest evaluation of a site, whose occasion is not known yet. */
interface Note {
  readonly site: Site;
  /** Whose variables it saw, which under `hostvars` is not the task's host. */
  readonly host: string | undefined;
  count: number;
  /** Absent if it failed. */
  text?: ValueText;
  /** A list or dict that has parts which nothing has evaluated yet. */
  unfinished?: Value;
}

function templatesIn(data: Value, seen = new Set<Value>()): DeferredJinja[] {
  if (seen.has(data)) return [];
  seen.add(data);
  if (data instanceof DeferredJinja) return [data];
  const parts = data instanceof Dict ? data.peekEntries().map(([, part]) => part) : data;
  return Array.isArray(parts) ? nested(() => parts.flatMap((part) => templatesIn(part, seen))) : [];
}

function faultOf(marker: Marker): Fault {
  try {
    marker.raise();
  } catch (error) {
    return toFault(error);
  }
}

/** Evaluates each part, also those after one that fails. */
function readWhole(value: Value): void {
  const parts = value instanceof Dict ? value.peekEntries().map(([, part]) => part) : value;
  if (Array.isArray(parts)) nested(() => parts.forEach(readWhole));
}

export class ValueRecorder {
  private readonly sites = new Map<string, Site>();
  private readonly siteOfSource = new WeakMap<Source, Site>();
  private notes = new Map<Site, Map<string | undefined, Note>>();
  private readonly unfinished = new Set<Note>();
  private isQuiet = false;
  /** While it is set, a part that is not evaluated yet must stay so. */
  private isOnlyLooking = false;
  private timeSpent = 0;
  private timeToGiveBack = 0;
  /** The value of a template that is no task, before it is made final. */
  private result: Value = null;

  constructor(private readonly session: Session) {}

  /** Evaluates some Jinja, and notes its value if it stands in YAML. */
  observe(source: Source, mode: JinjaMode, context: Context, evaluate: () => Value): Value {
    if (this.isOnlyLooking) throw new Error('A part is not evaluated yet.');
    const isRecorded =
      source.within && (mode === 'condition' || (mode === 'value' && isTemplate(source.text)));
    if (!isRecorded) return evaluate();
    const site = this.siteOf(source, mode === 'condition' ? 'condition' : 'template');
    site.isRead ||= !this.isQuiet;
    if (site.values.size >= MOST_PER_PLACE) return evaluate();
    const note = this.noteFor(site, this.hostOf(context));
    note.text = note.unfinished = undefined;
    let value: Value;
    try {
      value = evaluate();
    } catch (error) {
      if (error instanceof Fault) site.fault ??= error;
      throw error;
    }
    if (value instanceof Marker) site.fault ??= faultOf(value);
    if (typeof value !== 'object' || value === null) note.text = this.describeScalar(value);
    else if (!(value instanceof Marker)) {
      // A template may go on to change a list or a dict, so it is best described now.
      if (++note.count <= MOST_DESCRIBED_AT_ONCE) note.text = this.describe(value, true);
      if (!note.text) this.unfinished.add(Object.assign(note, { unfinished: value }));
    }
    return value;
  }

  /** Notes the value of a template that is no task. One that is a YAML string or a condition has a place too. */
  noteResult(source: Source, mode: JinjaMode, result: Value): void {
    this.result = result;
    if (mode !== 'value' && mode !== 'condition') return;
    const note = this.noteFor(this.siteOf(source, mode === 'value' ? 'template' : 'condition'), undefined);
    this.unfinished.add(Object.assign(note, { unfinished: result }));
  }

  /** Evaluates those of a play's or a task's own variables that nothing has read. */
  evaluateUnread(variables: Dict, context: () => Context): void {
    if (variables.size === 0) return;
    for (const template of this.quietly(() => templatesIn(variables)) ?? []) {
      const { isRead, values } = this.siteOf(template.source, 'template');
      if (!isRead && values.size < MOST_PER_PLACE) this.quietly(() => context().resolve(template));
    }
  }

  /** Describes the lists and dicts that were only partly read. Call it before the variables change. */
  settle(): void {
    for (const note of this.unfinished) {
      this.unfinished.delete(note);
      if (note.unfinished !== undefined) note.text = this.describe(note.unfinished, false);
      note.unfinished = undefined;
    }
  }

  /** Keeps what was evaluated since the last call as the values for one occasion, or drops it if it is secret. */
  keep(occasion: Occasion, isSecret: () => boolean = () => false): void {
    if (this.notes.size === 0) return;
    this.settle();
    const { notes } = this;
    if (this.without(() => this.isSecret(isSecret))) notes.clear();
    for (const [{ place, values }, byHost] of notes)
      for (const { text, host = occasion.host } of byHost.values()) {
        const key = JSON.stringify([occasion.task, host, occasion.item]);
        if (!text) values.delete(key);
        else if (values.size < MOST_PER_PLACE)
          values.set(key, { ...place, ...occasion, ...(host !== undefined && { host }), value: text });
      }
    notes.clear();
  }

  /** Does work whose evaluations belong to no occasion, such as the search for a handler by its name. */
  without<T>(work: () => T): T {
    const { notes } = this;
    this.notes = new Map();
    try {
      return work();
    } finally {
      this.notes = notes;
    }
  }

  /** Ends the recording. The values of each place are in the order in which they were evaluated. */
  finish(): void {
    if (typeof this.result === 'object' && this.result) this.quietly(() => readWhole(this.result));
    this.keep({});
    const rank = ({ source }: Site['place']): string => (source === 'template' ? '' : source);
    const sites = [...this.sites.values()].sort(
      ({ place: a }, { place: b }) =>
        Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)) || a.line - b.line || a.column - b.column,
    );
    const { details, options } = this.session;
    details.values = sites.flatMap(({ values }) => [...values.values()]);
    if (options.keepGoing)
      details.valueErrors = sites.flatMap(({ place, fault }) =>
        fault ? { ...place, error: describeFault(fault) } : [],
      );
  }

  /** What cannot be worked out counts as secret. */
  private isSecret(ask: () => boolean): boolean {
    return this.aside(ask) ?? true;
  }

  private siteOf(source: Source, kind: PlacedValue['kind']): Site {
    let site = this.siteOfSource.get(source);
    if (site?.place.kind === kind) return site;
    const { text, key } = source;
    const start = positionOf({ source, offset: Math.max(0, text.search(/\S/)) });
    // A file of tasks is read anew each time that it is included, so the position is what identifies a site.
    const id = JSON.stringify([kind, start, key]);
    site = this.sites.get(id);
    if (!site) {
      const lastLine = positionOf({ source, offset: Math.max(0, text.trimEnd().length - 1) }).line;
      const place = { kind, ...start, lastLine, ...(key !== undefined && { key }) };
      this.sites.set(id, (site = { place, values: new Map(), isRead: false }));
    }
    this.siteOfSource.set(source, site);
    return site;
  }

  private noteFor(site: Site, host: string | undefined): Note {
    const byHost = this.notes.get(site) ?? new Map<string | undefined, Note>();
    const note = byHost.get(host) ?? { site, host, count: 0 };
    this.notes.set(site, byHost.set(host, note));
    return note;
  }

  private hostOf({ layers }: Context): string | undefined {
    if (!this.session.options.inventory) return undefined;
    for (const layer of layers) {
      const name = layer instanceof Dict && layer.peek('inventory_hostname');
      if (typeof name === 'string') return name;
    }
    return undefined;
  }

  private describeScalar(value: Value): ValueText | undefined {
    if (typeof value === 'string' && value.length > LIMITS_PER_VALUE.output) return undefined;
    return typeof value === 'bigint' ? this.aside(describerOf(value)) : describerOf(value)();
  }

  private describe(value: Value, isOnlyLooking: boolean): ValueText | undefined {
    this.isOnlyLooking = isOnlyLooking;
    try {
      return this.quietly(() => describerOf(finalize(value))());
    } finally {
      this.isOnlyLooking = false;
    }
  }

  private quietly<T>(work: () => T): T | undefined {
    return this.timeSpent < TIME_IN_ALL ? this.aside(work) : undefined;
  }

  /** Does work beside the run, at no cost to it. Undefined if it fails. */
  private aside<T>(work: () => T): T | undefined {
    const { session, isQuiet } = this;
    const { warnings, steps, reads } = session;
    const { limits, clock } = currentRun;
    const own = { ...limits };
    for (const name of ['time', 'steps', 'memory', 'output'] as const)
      own[name] = Math.min(limits[name], LIMITS_PER_VALUE[name]);
    const started = Date.now();
    Object.assign(session, { warnings: new Warnings(), steps: undefined, reads: undefined });
    this.isQuiet = true;
    try {
      return withRun(new Run(own, clock), work);
    } catch (error) {
      // A download that is big enough to have a name is not made for a value that nothing needs.
      if (error instanceof NotLoaded && !error.what) throw error;
      return undefined;
    } finally {
      Object.assign(session, { warnings, steps, reads });
      this.isQuiet = isQuiet;
      if (!isQuiet) this.giveBack(Date.now() - started);
    }
  }

  private giveBack(time: number): void {
    this.timeSpent += time;
    this.timeToGiveBack += time;
    if (this.timeToGiveBack < TIME_WORTH_REPORTING) return;
    extendTime(this.timeToGiveBack);
    this.timeToGiveBack = 0;
  }
}
