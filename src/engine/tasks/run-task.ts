import { step } from '../core/budget.js';
import { Fault, isAnsibleError } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { absolutePath, findFile } from '../plugins/shared/files.js';
import { notBuiltIn } from '../plugins/unknown-names.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { isTruthy } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { withPlace } from '../runtime/faults.js';
import { runAction } from './actions.js';
import { HOST } from './host.js';
import { labelOf, loopItems, loopVariables } from './loops.js';
import { NO_TRACEBACK, arrange, has, outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import { registered, taskVariable } from './register.js';
import type { Report } from './report.js';
import type { Task } from './task.js';
import { firstFalse } from './task-scope.js';
import type { TaskScope } from './task-scope.js';

const COMMON_LOOPS = ['with_items', 'with_dict', 'with_nested', 'with_sequence', 'with_subelements'];
const UNKNOWN_ERROR = 'Task failed: Action failed: Unknown error.';
const FAILED_WHEN = "Task failed: Action failed: A 'failed_when' expression evaluated to 'True'.";

/** One task being run: its loop, its conditions, its module and its lines in the report. */
export class TaskRun {
  /** The files of tasks that it includes, each with what its tasks inherit. */
  readonly includes: [Source, TaskScope][] = [];
  private readonly itemScopes: TaskScope[] = [];
  /** What its module last gave. */
  private latest?: Outcome;

  constructor(
    private readonly task: Task,
    private readonly scope: TaskScope,
    private readonly report: Report,
  ) {}

  run(): Outcome {
    const { task, scope } = this;
    scope.context.controller.module = task.module;
    const takeBack = scope.host.checkpoint();
    const whole = task.loopKey ? this.loop(task.loopKey) : this.show(this.once(scope), scope);
    // A task that fails sets no facts, not even for the items that passed.
    if (has(whole, 'failed')) takeBack();
    this.register(whole);
    return whole;
  }

  /** In a loop, it is enough that one item says so. */
  get ignoresErrors(): boolean {
    const settings = this.itemScopes.length > 0 ? this.itemScopes : [this.scope];
    return settings.some((scope) => scope.flag('ignore_errors'));
  }

  /** A fault in a template fails the task, which the playbook may ignore or rescue. */
  private guarded(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (error) {
      const fault = withPlace(error, this.task.entry.placeOf(this.task.key));
      if (!isAnsibleError(fault)) throw fault;
      const style = this.task.module === 'debug' ? 'debug' : undefined;
      return outcome({ failed: true, msg: `Task failed: ${fault.message}` }, { fault, style });
    }
  }

  private skipped(scope: TaskScope): Outcome | undefined {
    const condition = scope.falseCondition();
    if (condition === undefined) return undefined;
    return outcome({
      skipped: true,
      skip_reason: 'Conditional result was False',
      false_condition: condition,
    });
  }

  private once(scope: TaskScope): Outcome {
    step();
    return this.guarded(() => {
      const skipped = this.skipped(scope);
      if (skipped) return skipped;
      const { entry, key, module, args } = this.task;
      const task = { ...this.task, args: [...scope.moduleDefaults(module), ...args] };
      const done = (this.latest = runAction({ task, context: this.contextIn(scope), host: scope.host }));
      if (module === 'include_tasks') {
        const inherited = scope.included();
        this.includes.push([
          findFile(scope.context.controller, toStr(done.result.require('include')), 'tasks'),
          entry.get(key) instanceof Dict ? inherited.within(entry.mapping(key).mapping('apply')) : inherited,
        ]);
      } else if (!done.notRun && !has(done, 'skipped')) this.judge(done, scope);
      return done;
    });
  }

  /** Applies `changed_when`, `failed_when` and `until`, which see the registered result. */
  private judge(done: Outcome, scope: TaskScope): void {
    const { entry } = this.task;
    const { result } = done;
    const holds = (key: string): boolean => {
      this.register(done);
      return firstFalse(this.contextIn(scope), entry, key) === undefined;
    };
    for (const state of ['changed', 'failed']) {
      if (entry.list(`${state}_when`).length === 0) continue;
      const verdict = holds(`${state}_when`);
      result.set(state, verdict).set(`${state}_when_result`, verdict);
    }
    if (has(done, 'failed')) {
      result.set('exception', NO_TRACEBACK);
      if (!isTruthy(result.peek('msg') ?? null))
        result.set('msg', result.has('failed_when_result') ? FAILED_WHEN : UNKNOWN_ERROR);
    } else if (result.delete('exception')) result.set('failed_when_suppressed_exception', NO_TRACEBACK);
    arrange(result);
    if (entry.get('until') === null && entry.get('retries') === null) return;
    result.set('attempts', 1n);
    if (entry.get('until') === null ? has(done, 'failed') : !holds('until')) {
      throw new Fault('unsupported', 'This task would wait and be tried again, which is not done here.');
    }
  }

  private register(done: Outcome): void {
    const { task, scope } = this;
    if (task.entry.get('register') === null) return;
    const context = this.contextIn(this.itemScopes.at(-1) ?? scope, done);
    for (const [name, value] of registered(task, done, context)) scope.host.facts.set(name, value);
  }

  /** Once there is a result, expressions see it as `_task`. */
  private contextIn(scope: TaskScope, whole?: Outcome): Context {
    const latest = this.latest ?? whole;
    return (latest ? scope.withOverriding(taskVariable(latest, whole)) : scope).context;
  }

  private show(done: Outcome, scope: TaskScope, label?: string): Outcome {
    if (this.task.module === 'include_tasks' && done.result.has('include')) {
      const [{ name }] = this.includes[this.includes.length - 1];
      this.report.line(
        `included: ${absolutePath(name)} for ${HOST}${label === undefined ? '' : ` => (item=${label})`}`,
      );
    } else this.report.outcome(done, scope.flag('no_log'), label);
    return done;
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
      return outcome({ skipped: true, skip_reason: reason, skipped_reason: reason, results: [] });
    });
    return items.length === 0 ? this.show(empty, scope) : this.summarize(this.each(items));
  }

  private each(items: Value[]): Outcome[] {
    const { task } = this;
    const control = task.entry.mapping('loop_control');
    const variablesAt = loopVariables(task, items, this.scope.context);
    const outcomes: Outcome[] = [];
    for (const [at, item] of items.entries()) {
      const variables = variablesAt(at);
      const scope = this.scope.withOverriding(variables);
      this.itemScopes.push(scope);
      const done = (this.latest = this.once(scope));
      arrange(done.result, variables);
      if (!done.notRun) this.register(done);
      const mayBreak = control.list('break_when').length > 0;
      const breaks = mayBreak && firstFalse(this.contextIn(scope), control, 'break_when') === undefined;
      if (mayBreak) done.result.set('break_when_result', breaks);
      this.show(done, scope, labelOf(task, item, scope.context));
      outcomes.push(done);
      if (breaks) break;
    }
    return outcomes;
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
    // Only debug prints a line for the whole of a loop that failed.
    if (
      skipped ||
      (failed && this.task.module === 'debug' && !this.itemScopes.some((scope) => scope.flag('no_log')))
    ) {
      this.report.outcome(
        { result: skipped ? result : Dict.of({ failed, msg: result.require('msg') }) },
        false,
      );
    }
    return {
      result,
      fault: outcomes.find((each) => each.fault)?.fault,
      notRun: outcomes.find((each) => each.notRun)?.notRun,
    };
  }
}
