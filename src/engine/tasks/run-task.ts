import { step } from '../core/budget.js';
import { Fault, isAnsibleError } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { Assignments } from '../inventory/assignments.js';
import type { Host } from '../inventory/inventory.js';
import { withPlaces } from '../inventory/places.js';
import { connectionLayer } from '../inventory/project.js';
import { notBuiltIn } from '../plugins/unknown-names.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { toInt } from '../python/types/numbers.js';
import { isTruthy } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { dialect } from '../runtime/dialect.js';
import { withPlace } from '../runtime/faults.js';
import { runAction } from './actions.js';
import { firstFalse } from './conditions.js';
import type { Disks } from './disk/index.js';
import { goesOnAfter, unknownVariables } from './keep-going.js';
import { labelOf, loopItems, loopVariables } from './loops.js';
import { NO_TRACEBACK, arrange, has, outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import { registered, taskVariable } from './register.js';
import type { Report, Subject } from './report.js';
import type { Task } from './task.js';
import type { TaskScope } from './task-scope.js';

const COMMON_LOOPS = ['with_items', 'with_dict', 'with_nested', 'with_sequence', 'with_subelements'];
const UNKNOWN_ERROR = 'Task failed: Action failed: Unknown error.';
const FAILED_WHEN = "Task failed: Action failed: A 'failed_when' expression evaluated to 'True'.";
const DEFAULT_RETRIES = 3n;

/** The task without a loop, or one item of its loop. */
interface Iteration {
  readonly scope: TaskScope;
  readonly outcome: Outcome;
  /** The loop's variables, and how its item is shown. */
  readonly variables?: Dict;
  readonly label?: string;
}

/** One task being run for one host: its loop, its conditions, its module and its lines in the report. */
export class TaskRun {
  readonly iterations: Iteration[] = [];
  /** What its module sets. As in Ansible, no other host sees it before all have run the task. */
  readonly assigned = new Assignments();
  /** What its latest attempt would set. The next attempt does not see it. */
  private attempted = new Assignments();
  /** What `register` sets, which is kept even if the task fails. */
  readonly registered = new Assignments();
  readonly scope: TaskScope;
  /** As in Ansible, each iteration evaluates `notify` before its module runs. */
  private readonly toNotify = new Set<string>();
  /** What its module last gave. */
  private latest?: Outcome;
  /** The host that the latest iteration was delegated to. */
  private delegate?: Host;

  constructor(
    private readonly task: Task,
    scope: TaskScope,
    readonly host: Host,
    private readonly report: Report,
    private readonly disks?: Disks,
  ) {
    this.scope = scope.on(host, () => [...this.assigned.layersOf(host), ...this.registered.layersOf(host)]);
  }

  /** `known` is a fault that was found before the task could start. */
  run(known?: Fault): Outcome {
    const { task, scope } = this;
    try {
      if (known) throw known;
      const whole = task.loopKey
        ? this.loop(task.loopKey)
        : this.finish({ scope, outcome: this.once(scope) });
      this.register(whole);
      if (task.module === 'set_fact' && !has(whole, 'failed')) this.showFacts();
      return whole;
    } catch (error) {
      const fault = withPlace(error, task.entry.placeOf(task.key));
      if (!goesOnAfter(fault, scope.project.session)) throw fault;
      // Its keywords may be what is at fault, so none of them is evaluated again.
      this.iterations.length = 0;
      const done = this.failure(fault);
      this.report.outcome(done, { host: this.host.name });
      return done;
    } finally {
      this.keepValues();
    }
  }

  keepValues({ scope }: { scope: TaskScope } = this.iterations.at(-1) ?? this, item?: string): void {
    if (scope.project.session.values) scope.keepValues(this.report.taskIndexFor(this.host.name), item);
  }

  /** Makes what the task would have set unknown. The example's variables may still say what it would have registered. */
  forgetResults(): void {
    const { host, scope } = this;
    const { project } = scope;
    const isEarlier = (name: string): boolean =>
      project.assigned.layersOf(host).some(({ variables }) => (variables as Dict).has(name));
    const hasSample = (name: string): boolean =>
      !isEarlier(name) && project.evaluation(project.layersOf(host)).variable(name) !== undefined;
    this.registered.clear(host, 'set_fact and register');
    this.addRegistered(scope.unrecorded(() => unknownVariables(this.task, hasSample)));
  }

  /** In a loop, it is enough that one item says so. */
  get ignoresErrors(): boolean {
    return this.iterations.some(({ scope }) => scope.flag('ignore_errors'));
  }

  /** The names under `notify`, for each iteration that was not skipped, if any has changed something. */
  get notifications(): Iterable<string> {
    return this.iterations.some((each) => has(each.outcome, 'changed')) ? this.toNotify : [];
  }

  /** A fault in a template fails the task, which the playbook may ignore or rescue. */
  private guarded(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (error) {
      const fault = withPlace(error, this.task.entry.placeOf(this.task.key));
      if (!isAnsibleError(fault) && !goesOnAfter(fault, this.scope.project.session)) throw fault;
      return this.failure(fault);
    }
  }

  private failure(fault: Fault): Outcome {
    return outcome({ failed: true, msg: `Task failed: ${fault.message}` }, { fault, style: this.style });
  }

  private get style(): Outcome['style'] {
    return this.task.module === 'debug' ? 'debug' : undefined;
  }

  private skipped(scope: TaskScope): Outcome | undefined {
    const condition = scope.falseCondition();
    if (condition === undefined) return undefined;
    const result = { skipped: true, skip_reason: 'Conditional result was False', false_condition: condition };
    return outcome(result, { style: this.style });
  }

  /** The host that `delegate_to` names, which need not be in the inventory. */
  private findDelegate(scope: TaskScope): Host | undefined {
    const name = this.task.key === 'local_action' ? 'localhost' : toStr(scope.keyword('delegate_to') ?? '');
    if (!name || this.task.module.match(/^include_(tasks|role)$/)) return undefined;
    return scope.project.inventory.find(name) ?? { name, groups: new Set(), variables: [] };
  }

  private once(given: TaskScope, itemVariables?: Dict): Outcome {
    step();
    return this.guarded(() => {
      const { project } = given;
      const delegate = (this.delegate = this.findDelegate(given));
      const address = delegate && project.evaluation(project.layersOf(delegate)).variable('ansible_host');
      const scope = delegate ? given.withLayers(connectionLayer(address ?? delegate.name)) : given;
      const done = this.skipped(scope) ?? this.attemptUntilDone(scope, itemVariables);
      scope.settleValues(this.task.entry);
      this.assigned.addAll(this.attempted);
      return done;
    });
  }

  /** Applies `until` and `retries`. No time passes between the attempts. */
  private attemptUntilDone(scope: TaskScope, itemVariables?: Dict): Outcome {
    const { entry } = this.task;
    for (const name of scope.names('notify')) this.toNotify.add(name);
    const hasUntil = entry.list('until').length > 0;
    const retries = scope.keyword('retries', toInt) ?? (hasUntil ? DEFAULT_RETRIES : 0n);
    for (let attempt = 1n; ; attempt++) {
      step();
      const done = this.attempt(scope, retries > 0n ? attempt : undefined);
      if (retries <= 0n || done.notRun || has(done, 'skipped')) return done;
      if (hasUntil ? this.holds('until', done, scope) : !has(done, 'failed')) return done;
      if (attempt > retries) {
        // Ansible leaves the last attempt out of the count.
        done.result.set('attempts', retries).set('failed', true);
        return done;
      }
      arrange(done.result, itemVariables);
      const shown = dialect.tasks?.numbersRetriesByLast ? attempt : attempt + 1n;
      this.report.retry(done, this.subject(scope), shown, retries + 1n);
    }
  }

  private attempt(scope: TaskScope, number: bigint | undefined): Outcome {
    const { host, delegate: target = host } = this;
    const { module, args } = this.task;
    this.attempted = new Assignments();
    const done = (this.latest = runAction({
      task: { ...this.task, args: [...scope.moduleDefaults(module), ...args] },
      context: this.contextIn(scope),
      scope,
      host,
      target,
      disks: this.disks,
      assign: (level, variables) =>
        this.attempted.add(scope.flag('delegate_facts') ? target : host, level, variables),
    }));
    if (done.notRun || done.inclusion || has(done, 'skipped')) return done;
    if (number) done.result.set('attempts', number);
    return (this.latest = this.judge(done, scope));
  }

  /** Whether the conditions under a keyword hold. They see the registered result. */
  private holds(key: string, done: Outcome, scope: TaskScope): boolean {
    this.register(done, scope);
    const judged = scope.withLayers(...this.attempted.layersOf(this.host));
    return firstFalse(this.contextIn(judged), this.task.entry, key) === undefined;
  }

  /** Applies `changed_when` and `failed_when`. A fault in one fails the task, which keeps its result. */
  private judge(given: Outcome, scope: TaskScope): Outcome {
    let done = given;
    const { result } = done;
    for (const state of ['changed', 'failed']) {
      if (this.task.entry.list(`${state}_when`).length === 0) continue;
      const key = `${state}_when`;
      try {
        const verdict = this.holds(key, done, scope);
        result.set(state, verdict).set(`${key}_result`, verdict);
      } catch (error) {
        const fault = withPlace(error, this.task.entry.placeOf(key));
        if (!isAnsibleError(fault)) throw fault;
        if (result.has('exception') && state === 'failed')
          result.set('failed_when_suppressed_exception', NO_TRACEBACK);
        result.set('failed', true).set(`${key}_result`, fault.message);
        if (!result.has('msg') && !dialect.tasks?.leavesFailuresUnexplained)
          result.set('msg', `Task failed: Action failed: A '${key}' expression failed: ${fault.message}`);
        done = { ...done, fault, isJudged: true };
        break;
      }
    }
    if (has(done, 'failed')) {
      result.set('exception', NO_TRACEBACK);
      if (!isTruthy(result.peek('msg') ?? null) && !dialect.tasks?.leavesFailuresUnexplained)
        result.set('msg', result.has('failed_when_result') ? FAILED_WHEN : UNKNOWN_ERROR);
    } else if (result.delete('exception')) result.set('failed_when_suppressed_exception', NO_TRACEBACK);
    arrange(result);
    return done;
  }

  private register(done: Outcome, scope = this.iterations.at(-1)?.scope ?? this.scope): void {
    dialect.tasks?.reshape?.(done.result);
    if (this.task.entry.get('register') === null) return;
    this.addRegistered(registered(this.task, done, this.contextIn(scope, done)));
  }

  private addRegistered(variables: [string, Value][]): void {
    const place = this.task.entry.placeOf('register');
    this.registered.add(
      this.host,
      'set_fact and register',
      withPlaces(new Dict(variables), () => place),
    );
  }

  /** Once there is a result, expressions see it as `_task`. */
  private contextIn({ context }: TaskScope, whole?: Outcome): Context {
    const latest = this.latest ?? whole;
    return latest && !dialect.tasks?.registersOnlyNames
      ? context.withVariables(taskVariable(latest, whole))
      : context;
  }

  private subject(scope: TaskScope, item?: string): Subject {
    return { host: this.host.name, delegate: this.delegate?.name, item, isCensored: scope.flag('no_log') };
  }

  /** An inclusion is printed later, once for all the hosts that share it. */
  private finish(iteration: Iteration): Outcome {
    const { outcome: done, scope, label } = iteration;
    dialect.tasks?.reshape?.(done.result);
    this.iterations.push(iteration);
    if (!done.inclusion) this.report.outcome(done, this.subject(scope, label));
    this.keepValues(iteration, label);
    return done;
  }

  private get isCensored(): boolean {
    return this.iterations.some(({ scope }) => scope.flag('no_log'));
  }

  private showFacts(): void {
    const sets = this.iterations.map((each) => each.outcome.result.peek('ansible_facts'));
    const facts = new Dict(sets.flatMap((each) => (each instanceof Dict ? each.peekEntries() : [])));
    if (facts.size === 0 || this.isCensored) return;
    const style = new Map<string, Value>(Object.entries({ indent: 2n, sort_keys: false, width: -1n }));
    const { context } = this.scope;
    this.report.addFacts(() =>
      toStr(context.callPlugin('filter', 'ansible.builtin.to_nice_yaml', [facts], style)),
    );
  }

  private loop(key: string): Outcome {
    const { task, scope } = this;
    const lookup = key.slice('with_'.length);
    if (key !== 'loop' && !scope.context.hasPlugin('lookup', lookup) && !notBuiltIn('lookup', lookup))
      task.entry.refuse(
        key,
        `There is no lookup named '${lookup}' to loop over.`,
        didYouMean(key, COMMON_LOOPS),
      );
    let items: Value[] = [];
    const empty = this.guarded(() => {
      try {
        items = loopItems(task, key, scope.context);
      } catch (error) {
        // A `when` that does not need the item may guard a list that is undefined.
        const guard =
          error instanceof Fault &&
          error.kind === 'undefined' &&
          this.guarded(() => this.skipped(scope) ?? outcome({}));
        if (guard && has(guard, 'skipped')) return guard;
        throw error;
      }
      const reason = 'No items in the list';
      return outcome(
        { skipped: true, skip_reason: reason, skipped_reason: reason, results: [] },
        { style: this.style },
      );
    });
    if (items.length === 0) return this.finish({ scope, outcome: empty });
    this.runItems(items);
    return this.summarize(this.iterations.map((each) => each.outcome));
  }

  private runItems(items: Value[]): void {
    const { task } = this;
    const control = task.entry.mapping('loop_control');
    const variablesAt = loopVariables(task, items, this.scope.context);
    this.keepValues();
    for (const [at, item] of items.entries()) {
      const variables = variablesAt(at);
      const scope = this.scope.withLayers({ level: 'loop variables', variables });
      const done = (this.latest = this.once(scope, variables));
      arrange(done.result, variables);
      if (!done.notRun) this.register(done, scope);
      const mayBreak = control.list('break_when').length > 0;
      const breaks = mayBreak && firstFalse(this.contextIn(scope), control, 'break_when') === undefined;
      if (mayBreak) done.result.set('break_when_result', breaks);
      this.finish({ scope, outcome: done, variables, label: labelOf(task, item, scope.context) });
      if (breaks) break;
    }
  }

  private summarize(outcomes: Outcome[]): Outcome {
    const failed = outcomes.some((each) => has(each, 'failed'));
    const skipped = outcomes.every((each) => has(each, 'skipped'));
    const result = Dict.of({
      changed: outcomes.some((each) => has(each, 'changed')),
      failed,
      ...(skipped && { skipped }),
      msg: failed ? 'One or more items failed' : skipped ? 'All items skipped' : 'All items completed',
      results: outcomes.map((each) => each.result),
    });
    const faults = outcomes.flatMap((each) => each.fault ?? []);
    const subject = { host: this.host.name, delegate: this.delegate?.name, isSummary: true };
    if (skipped) this.report.outcome({ result, style: this.style }, subject);
    else if (this.isCensored && dialect.tasks?.censorsItemsAsNone)
      this.report.outcome({ result }, { ...subject, isCensored: true });
    // Only debug prints a line for the whole of a loop that failed.
    else if (failed && this.style === 'debug' && !this.isCensored)
      this.report.outcome({ result: Dict.of({ failed, msg: result.require('msg') }) }, subject);
    return {
      result,
      // If one item needs a machine, it is not known how the loop would have ended.
      fault: faults.find(({ kind }) => kind === 'unsupported') ?? faults[0],
      notRun: outcomes.find((each) => each.notRun)?.notRun,
    };
  }
}
