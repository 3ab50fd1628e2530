import { findFile, absolutePath } from '../plugins/files.js';
import { step } from '../python/budget.js';
import { Dict } from '../python/dict.js';
import { Fault } from '../python/errors.js';
import { Captured } from '../python/marker.js';
import { toStr } from '../python/repr.js';
import type { Source } from '../python/source.js';
import type { Value } from '../python/value.js';
import { located } from '../runtime/faults.js';
import { runAction } from './actions.js';
import { written } from './entry.js';
import { HOST } from './host.js';
import { lenientText } from './lenient.js';
import { loopItems, loopVariables } from './loops.js';
import { NO_TRACEBACK, has, outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Report } from './report.js';
import { firstFalse } from './setting.js';
import type { Setting } from './setting.js';
import type { Task } from './task.js';

const FAILED_WHEN = "Task failed: Action failed: A 'failed_when' expression evaluated to 'True'.";

/** One task being run: its loop, its conditions, its module and its lines in the report. */
export class TaskRun {
  /** The files of tasks that it includes, each with what its tasks inherit. */
  readonly includes: [Source, Setting][] = [];

  constructor(
    private readonly task: Task,
    private readonly setting: Setting,
    private readonly report: Report,
  ) {}

  run(): Outcome {
    const { task, setting } = this;
    setting.context.world.module = task.module;
    const whole = task.loopKey ? this.loop(task.loopKey) : this.show(this.once(setting), setting);
    this.register(whole);
    return whole;
  }

  /** A fault in a template fails the task, which the playbook may ignore or rescue. */
  private guarded(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (error) {
      const fault = located(error, this.task.entry.placeOf(this.task.key));
      if (fault.kind === 'limit' || fault.kind === 'unsupported') throw fault;
      const style = this.task.module === 'debug' ? 'debug' : undefined;
      return outcome({ failed: true, msg: `Task failed: ${fault.message}` }, { fault, style });
    }
  }

  private skipped(setting: Setting): Outcome | undefined {
    const condition = setting.falseCondition();
    if (condition === undefined) return undefined;
    return outcome({
      skipped: true,
      skip_reason: 'Conditional result was False',
      false_condition: condition,
    });
  }

  private once(setting: Setting): Outcome {
    step();
    return this.guarded(() => {
      const skipped = this.skipped(setting);
      if (skipped) return skipped;
      const done = runAction({ task: this.task, context: setting.context, host: setting.host });
      if (this.task.module === 'include_tasks') {
        this.includes.push([
          findFile(setting.context.world, toStr(done.result.require('include')), 'tasks'),
          setting.included(),
        ]);
      } else if (!done.notRun && !has(done, 'skipped')) this.judge(done, setting);
      return done;
    });
  }

  /** Applies `changed_when`, `failed_when` and `until`, which see the registered result. */
  private judge(done: Outcome, setting: Setting): void {
    const { entry } = this.task;
    const { result } = done;
    const holds = (key: string): boolean => {
      this.register(done);
      return firstFalse(setting.context, entry, key) === undefined;
    };
    for (const state of ['changed', 'failed']) {
      if (entry.list(`${state}_when`).length === 0) continue;
      const verdict = holds(`${state}_when`);
      result.set(state, verdict).set(`${state}_when_result`, verdict);
    }
    if (has(done, 'failed')) {
      result.set('exception', NO_TRACEBACK);
      if (!result.has('msg') && done.style !== 'debug') result.set('msg', FAILED_WHEN);
    } else if (result.delete('exception')) result.set('failed_when_suppressed_exception', NO_TRACEBACK);
    if (entry.get('until') === null && entry.get('retries') === null) return;
    result.set('attempts', 1n);
    if (entry.get('until') === null ? has(done, 'failed') : !holds('until')) {
      throw new Fault('unsupported', 'This task would wait and be tried again, which is not done here.');
    }
  }

  private register({ result, notRun }: Outcome): void {
    const { task, setting } = this;
    const name = written(task.entry.get('register'));
    if (name === null) return;
    if (typeof name !== 'string')
      throw new Fault(
        'unsupported',
        'Only a name can be registered here.',
        undefined,
        task.entry.placeOf('register'),
      );
    // The example's variables may say what a module that is not run would have given.
    if (notRun && setting.context.variable(name) !== undefined) return;
    const unknown = new Fault(
      'unsupported',
      `'${name}' is not known, as ${task.action} is not run.`,
      `Put a sample of '${name}' in the variables.`,
    );
    setting.host.facts.set(name, notRun ? new Captured(unknown) : result);
  }

  private show(done: Outcome, setting: Setting, label?: string): Outcome {
    if (this.task.module === 'include_tasks' && done.result.has('include')) {
      const [{ name }] = this.includes[this.includes.length - 1];
      this.report.line(
        `included: ${absolutePath(name)} for ${HOST}${label === undefined ? '' : ` => (item=${label})`}`,
      );
    } else this.report.outcome(done, setting.flag('no_log'), label);
    return done;
  }

  private loop(key: string): Outcome {
    const { task, setting } = this;
    let items: Value[] = [];
    const empty = this.guarded(() => {
      try {
        items = loopItems(task, key, setting.context);
      } catch (error) {
        // A `when` that does not need the item may guard a list that is undefined.
        const guard =
          error instanceof Fault &&
          error.kind === 'undefined' &&
          this.guarded(() => this.skipped(setting) ?? outcome({}));
        if (guard && has(guard, 'skipped')) return guard;
        throw error;
      }
      const reason = 'No items in the list';
      return outcome({ skipped: true, skip_reason: reason, skipped_reason: reason, results: [] });
    });
    return items.length === 0 ? this.show(empty, setting) : this.summarize(this.each(items));
  }

  private each(items: Value[]): Outcome[] {
    const { task } = this;
    const control = task.entry.mapping('loop_control');
    const variablesAt = loopVariables(task, items, this.setting.context);
    const outcomes: Outcome[] = [];
    for (const [at, item] of items.entries()) {
      const variables = variablesAt(at);
      const setting = this.setting.withOverriding(variables);
      const done = this.once(setting);
      for (const [name, value] of variables.entries()) done.result.set(name, value);
      const label =
        control.get('label') === null
          ? toStr(item)
          : lenientText(setting.context, control.sourceOf('label', control.get('label')));
      outcomes.push(this.show(done, setting, label));
      if (!done.notRun) this.register(done);
      if (control.list('break_when').length === 0) continue;
      const breaks = firstFalse(setting.context, control, 'break_when') === undefined;
      done.result.set('break_when_result', breaks);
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
      msg: failed ? 'One or more items failed' : skipped ? 'All items skipped' : 'All items completed',
      results: outcomes.map((each) => each.result),
      ...(skipped && { skipped }),
    });
    // Only debug prints a line for the whole of a loop that failed.
    if (skipped || (failed && this.task.module === 'debug')) {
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
