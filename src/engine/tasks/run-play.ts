import { nested } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { findFile, findPath } from '../plugins/shared/files.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { withPlace } from '../runtime/faults.js';
import { fileArguments } from './actions.js';
import { Entry, written } from './entry.js';
import { HOST } from './host.js';
import { readVariableFile } from './include-vars.js';
import { lenientText } from './lenient.js';
import { has } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Report } from './report.js';
import { TaskRun } from './run-task.js';
import { FREE_FORM, readSteps } from './task.js';
import type { Block, Step, Task } from './task.js';
import { evaluateData } from './task-scope.js';
import type { TaskScope } from './task-scope.js';

/** Why the steps after a task are not run. */
export type Stop = 'ended' | { task: Task; outcome: Outcome };

export interface Play {
  readonly entry: Entry;
  /** pre_tasks, tasks and post_tasks: handlers run after each. */
  readonly sections: readonly (readonly Step[])[];
  readonly handlers: readonly Step[];
}

/** Runs the tasks of one play on the host. */
export class PlayRun {
  private readonly notified = new Set<string>();
  private scope: TaskScope;

  constructor(
    private readonly play: Play,
    outside: TaskScope,
    private readonly report: Report,
  ) {
    this.scope = outside.within(play.entry);
  }

  run(): Stop | undefined {
    const { entry, sections } = this.play;
    const hosts = this.scope.names('hosts').join(',') || HOST;
    const name = this.title(entry, this.scope) || hosts;
    if (entry.data.has('hosts')) this.report.banner(`PLAY [${name}]`);
    if (!this.matches(hosts)) {
      this.scope.context.warn(
        `The only host is ${HOST}, so the play for '${hosts}' is skipped.`,
        `Write hosts: ${HOST}.`,
      );
      this.report.line('skipping: no hosts matched');
      return undefined;
    }
    this.scope = this.scope.withScoped(Dict.of({ ansible_play_name: name }));
    this.answerPrompts();
    this.loadVariableFiles();
    if (entry.list('roles').length > 0) this.scope.context.warn("The play's roles are not run.");
    if (this.scope.flag('gather_facts'))
      this.scope.context.warn(
        'Facts are not gathered.',
        'Put those that the example needs in the variables.',
      );
    for (const steps of sections) {
      const stop = this.runSteps(steps, this.scope) ?? this.runHandlers();
      if (stop) return stop;
    }
    return undefined;
  }

  private matches(pattern: string): boolean {
    if (/^(localhost|127\.0\.0\.1|::1|all)$/.test(pattern)) return true;
    const found = this.scope.context.callPlugin('lookup', 'ansible.builtin.inventory_hostnames', [pattern]);
    return Array.isArray(found) && found.includes(HOST);
  }

  /** Nobody is asked: the example's variables answer a prompt, or else its default does. */
  private answerPrompts(): void {
    for (const prompt of this.play.entry.entries('vars_prompt')) {
      const { context } = this.scope;
      const name = toStr(prompt.get('name'));
      if (context.variable(name) !== undefined) continue;
      if (prompt.data.has('default'))
        this.scope = this.scope.withScoped(new Dict([[name, prompt.get('default')]]));
      else context.warn(`Nobody is asked for '${name}'.`, 'Put an answer in the variables.');
    }
  }

  private loadVariableFiles(): void {
    const { entry } = this.play;
    for (const given of entry.list('vars_files')) {
      try {
        const { context } = this.scope;
        // An item that is a list names alternatives.
        const names = [evaluateData(context, given)].flat().map(toStr);
        const name = names.find((each) => findPath(context.controller, each, 'vars')) ?? names[0];
        this.scope = this.scope.withScoped(readVariableFile(findFile(context.controller, name, 'vars')));
      } catch (error) {
        throw withPlace(error, entry.placeOf('vars_files'));
      }
    }
  }

  private title(entry: Entry, scope: TaskScope): string {
    const name = entry.get('name');
    return (
      name instanceof DeferredJinja ? lenientText(scope.context, name.source) : toStr(name ?? '')
    ).trim();
  }

  private runSteps(steps: readonly Step[], outer: TaskScope, banner = 'TASK'): Stop | undefined {
    return nested(() => {
      for (const step of steps) {
        const scope = outer.within(step.entry);
        const stop = 'block' in step ? this.runBlock(step, scope) : this.runTask(step, scope, banner);
        if (stop) return stop;
      }
      return undefined;
    });
  }

  private runFile(source: Source, scope: TaskScope): Stop | undefined {
    return this.runSteps(readSteps(Entry.load(source)), scope);
  }

  private runBlock({ block, rescue, always }: Block, scope: TaskScope): Stop | undefined {
    let stop = this.runSteps(block, scope);
    if (typeof stop === 'object' && rescue.length > 0) {
      const { task, outcome } = stop;
      const failedTask = Dict.of({
        name: task.entry.get('name') ?? '',
        action: task.action,
        args: task.args[1],
      });
      scope.host.facts.set('ansible_failed_task', failedTask).set('ansible_failed_result', outcome.result);
      this.report.count('rescued');
      stop = this.runSteps(rescue, scope);
    }
    return stop === 'ended' ? stop : (this.runSteps(always, scope) ?? stop);
  }

  private runTask(task: Task, scope: TaskScope, banner: string): Stop | undefined {
    const { report } = this;
    const tags = scope.names('tags').flatMap((tag) => tag.split(',').map((name) => name.trim()));
    if (tags.includes('never') && !tags.includes('always')) return undefined;
    if (task.module === 'import_tasks') return this.runFile(this.importedFile(task, scope), scope);
    report.banner(`${banner} [${this.title(task.entry, scope) || task.action}]`);
    if (task.module === 'meta') return this.runMeta(task, scope);
    const run = new TaskRun(task, scope, report);
    const outcome = run.run();
    if (has(outcome, 'failed')) {
      if (!run.ignoresErrors) return { task, outcome };
      report.line('...ignoring');
      report.count('ignored');
    } else if (has(outcome, 'changed')) for (const name of scope.names('notify')) this.notified.add(name);
    if (has(outcome, 'skipped')) report.count('skipped');
    else if (!outcome.notRun) report.count('ok', run.includes.length || 1);
    if (has(outcome, 'changed')) report.count('changed');
    for (const [source, inherited] of run.includes) {
      const stop = this.runFile(source, inherited);
      if (stop) return stop;
    }
    return undefined;
  }

  private importedFile(task: Task, { context, host }: TaskScope): Source {
    if (task.loopKey) task.entry.refuse(task.loopKey, 'import_tasks cannot loop.', 'Use include_tasks.');
    try {
      return findFile(
        context.controller,
        toStr(fileArguments({ task, context, host }).get('file') ?? ''),
        'tasks',
      );
    } catch (error) {
      throw withPlace(error, task.entry.placeOf(task.key));
    }
  }

  private runMeta({ args, entry, key }: Task, scope: TaskScope): Stop | undefined {
    if (scope.falseCondition() !== undefined) return void this.report.line(`skipping: [${HOST}]`);
    const what = toStr(written((args[1] as Dict).peek(FREE_FORM) ?? ''));
    if (what === 'end_play' || what === 'end_host' || what === 'end_batch') return 'ended';
    if (what === 'flush_handlers') return this.runHandlers();
    if (what === 'noop' || what === 'reset_connection' || what === 'refresh_inventory') return undefined;
    throw new Fault('unsupported', `meta: ${what} is not run here.`, undefined, entry.placeOf(key));
  }

  private runHandlers(): Stop | undefined {
    const due = new Set<string>();
    for (const handler of this.play.handlers) {
      for (const name of this.notified) due.add(name);
      this.notified.clear();
      const names = [this.title(handler.entry, this.scope), ...handler.entry.list('listen').map(written)];
      const stop = names.some((name) => due.has(toStr(name)))
        ? this.runSteps([handler], this.scope, 'RUNNING HANDLER')
        : undefined;
      if (stop) return stop;
    }
    return undefined;
  }
}
