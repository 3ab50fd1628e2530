import { exceed, extendTime, isOverdue } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import { NotLoaded } from '../core/on-demand.js';
import type { Place } from '../core/source.js';
import { defaultDialect } from '../dialects/index.js';
import { Dict } from '../python/types/dict.js';
import { MarkerError, defined } from '../python/types/marker.js';
import type { PyObject, Value } from '../python/types/value.js';
import type { Context, Controller } from '../runtime/context.js';
import { dialect } from '../runtime/dialect.js';
import type { Evaluation } from '../runtime/evaluation.js';
import type { PythonOptions } from '../types.js';
import type { Collection } from './collections/collection.js';
import { collectionsOf } from './collections/load.js';
import { placeIn, pythonFault, wheelHint } from './failure.js';
import { libraries } from './libraries.js';
import { SERVICES, keyDerivation } from './services.js';
import { start } from './start.js';
import type { Host, Python } from './start.js';
import { Wire, refill } from './wire.js';

/** One Python, which evaluations take turns at. Each finds it without the last one's files and modules. */
export class Interpreter {
  /** Set once Pyodide has crashed, after which it cannot be used. */
  isBroken = false;
  readonly sharedObjects: PyObject[] = [];

  private python!: Python;
  private context!: Context;
  private controller?: Controller;
  /** What must end the evaluation, whatever Python makes of it. */
  private abandonedFor?: unknown;
  /** Where a plugin was when it was first told to stop. */
  private stoppedAt?: Place;
  /** The folders of the libraries and supplied collections that Python has been given. */
  private readonly installed = new Set<string>();
  private readonly services: typeof SERVICES = {
    ...SERVICES,
    library: (_, name: string) => this.install(`/libraries/${name}`, libraries.get(name)?.get() ?? new Map()),
    package: ({ controller }, module: string) => this.fetchPackage(controller, module),
    missing_library: (context, file: string, module: string) =>
      context.warn(`${file} tried to import ${module} and went on without it.`, this.hintFor(module)),
  };

  /** `moveOut` gives a run to the Python that takes compiled packages. That one has none. */
  private constructor(private readonly moveOut?: (controller: Controller) => void) {}

  static async start(
    options: PythonOptions,
    onDownload: Host['onDownload'],
    moveOut?: Interpreter['moveOut'],
  ): Promise<Interpreter> {
    const interpreter = new Interpreter(moveOut);
    const serve = (request: string): string => interpreter.serve(request);
    const onStop: Host['onStop'] = (path, line) => {
      interpreter.stoppedAt ??= placeIn(interpreter.context.controller, path, line);
    };
    interpreter.python = await start(options, { serve, isOverdue, onStop, onDownload }, !moveOut);
    return interpreter;
  }

  /** Fetches all that Python might ask for, as a synchronous render cannot wait. */
  async preload(): Promise<void> {
    await Promise.all([keyDerivation, ...libraries.values()].map((chunk) => chunk.load()));
  }

  /** Asks on behalf of a context, which is the one that Python then sees. */
  askFor(context: Context, request: string, ...args: Value[]): Value {
    const outer = this.context;
    const { controller } = (this.context = context);
    const isFirst = controller !== this.controller;
    try {
      if (isFirst) this.begin(controller);
      return this.ask(request, ...args);
    } finally {
      // Objects that stay in Python are asked later too, with no context of their own.
      if (!isFirst) this.context = outer;
    }
  }

  readonly ask = (request: string, ...args: Value[]): Value => {
    const wire = new Wire(this);
    const [outcome, value, changes] = wire.read(this.exchange(wire.write([request, ...args])));
    if (outcome === 'failed') throw pythonFault(value as Dict, this.context.controller, this.hintFor);
    if (outcome === 'marker') defined(value);
    for (const [container, members] of changes as [Value[] | Dict, Value[]][]) refill(container, members);
    return value;
  };

  private begin(controller: Controller): void {
    this.controller = undefined;
    this.sharedObjects.length = 0;
    const folders = new Dict();
    for (const { name, folder, files, isSupplied } of collectionsOf(controller).values())
      folders.set(name, isSupplied ? this.install(folder, files) : folder);
    // Plain Jinja has no release, but its plugins may still import from Ansible.
    const release = dialect.release ?? defaultDialect.release ?? null;
    this.ask(
      'begin',
      new Dict(controller.files),
      new Dict(controller.env),
      folders,
      release,
      controller.seed ?? null,
      controller.moreFiles !== undefined,
    );
    this.controller = controller;
  }

  private readonly hintFor = (module: string): string => {
    const reason = this.python.packages.whyLacking(module);
    return reason
      ? `${reason} Add its file from Pyodide's full distribution to the folder of Pyodide.`
      : wheelHint(module);
  };

  /** Throws NotLoaded if Pyodide distributes a module that is missing. */
  private fetchPackage(controller: Controller, module: string): void {
    const { packages } = this.python;
    const name = packages.toLoadFor(module);
    if (!name) return;
    throw new NotLoaded(async () => {
      if (!(await packages.isAvailable(name))) return;
      if (this.moveOut && packages.isCompiled(name)) this.moveOut(controller);
      else await packages.load(name);
    }, name);
  }

  /** Writes files that stay from one evaluation to the next. That is loading, and takes none of their time. */
  private install(folder: string, files: Collection['files']): string {
    if (this.installed.has(folder)) return folder;
    const began = Date.now();
    this.python.writeFiles(folder, files);
    this.installed.add(folder);
    extendTime(Date.now() - began);
    return folder;
  }

  private exchange(request: string): string {
    let reply: string | undefined;
    try {
      reply = this.python.serve(request);
    } catch (error) {
      this.isBroken ||= (error as Error).name !== 'PythonError';
      this.abandonedFor ??= isOverdue() ? undefined : error;
    }
    const { abandonedFor, stoppedAt } = this;
    this.abandonedFor = this.stoppedAt = undefined;
    try {
      if (abandonedFor) throw abandonedFor;
      return reply === undefined || isOverdue() ? exceed('time') : reply;
    } catch (error) {
      if (error instanceof Fault && error.kind === 'limit') error.place ??= stoppedAt;
      throw error;
    }
  }

  private serve(request: string): string {
    try {
      if (!this.abandonedFor) return new Wire(this).write(this.answer(new Wire(this).read(request)));
    } catch (error) {
      this.abandonedFor = error;
    }
    return JSON.stringify(['tuple', 'abandoned', null]);
  }

  private answer([name, ...args]: Value[]): Value[] {
    try {
      return [
        'value',
        this.services[name as string](this.context as Evaluation, ...(args as never[])) ?? null,
      ];
    } catch (error) {
      if (error instanceof MarkerError && error.kind === 'undefined') return ['marker', error.marker];
      if (error instanceof Fault && (error.kind === 'runtime' || error.kind === 'syntax'))
        return [error.kind, error.message];
      throw error;
    }
  }
}
