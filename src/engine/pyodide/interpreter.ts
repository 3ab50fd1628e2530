import { exceed, isOverdue } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { Dict } from '../python/types/dict.js';
import { MarkerError, defined } from '../python/types/marker.js';
import type { PyObject, Value } from '../python/types/value.js';
import type { Context, Controller } from '../runtime/context.js';
import type { PythonOptions } from '../types.js';
import { SERVICES } from './services.js';
import { start } from './start.js';
import type { Serve } from './start.js';
import { Wire, refill } from './wire.js';

type Described = [
  words: string,
  file: string | null,
  line: bigint | null,
  lacking: string | null,
  isStandIn: boolean,
];

/** An exception that left Python. */
class PythonFault extends Fault {
  constructor([words, file, line, lacking, isStandIn]: Described, { files }: Controller) {
    super(isStandIn ? 'unsupported' : 'runtime-error', file ? `${words} (${file}, line ${line})` : words);
    if (isStandIn)
      this.hint = 'jinja-live has small stand-ins for Ansible, Jinja and PyYAML, and they lack this.';
    else if (lacking)
      this.hint = `If ${lacking} is pure Python, add the URL of its wheel to python.wheels (on the element, python-wheels).`;
    const text = files.get(file ?? '');
    if (file === null || text === undefined) return;
    const source: Source = { name: file, text, isPluginCode: true };
    const lines = text.split('\n', Number(line));
    const last = lines.at(-1) ?? '';
    this.place = { source, offset: lines.join('\n').length - last.trimStart().length };
  }
}

/** One Python, which evaluations take turns at. Each finds it without the last one's files and modules. */
export class Interpreter {
  /** Set once Pyodide has crashed, after which it cannot be used. */
  isBroken = false;
  readonly lent: PyObject[] = [];

  private python!: Serve;
  private context!: Context;
  private controller?: Controller;
  /** What must end the evaluation, whatever Python makes of it. */
  private abandonedFor?: unknown;

  static async start(options: PythonOptions): Promise<Interpreter> {
    const interpreter = new Interpreter();
    interpreter.python = await start(options, (request) => interpreter.serve(request), isOverdue);
    return interpreter;
  }

  /** Asks on behalf of a context, which is the one that Python then sees. */
  askFor(context: Context, request: string, ...args: Value[]): Value {
    const outer = this.context;
    const { controller } = (this.context = context);
    const isFirst = controller !== this.controller;
    try {
      if (isFirst) {
        this.lent.length = 0;
        this.ask('begin', new Dict(controller.files), new Dict(controller.env));
        this.controller = controller;
      }
      return this.ask(request, ...args);
    } finally {
      // Objects that stay in Python are asked later too, with no context of their own.
      if (!isFirst) this.context = outer;
    }
  }

  readonly ask = (request: string, ...args: Value[]): Value => {
    const wire = new Wire(this);
    const [outcome, value, changes] = wire.read(this.exchange(wire.write([request, ...args])));
    if (outcome === 'failed') throw new PythonFault(value as Described, this.context.controller);
    if (outcome === 'marker') defined(value);
    for (const [container, members] of changes as [Value[] | Dict, Value[]][]) refill(container, members);
    return value;
  };

  private exchange(request: string): string {
    let reply: string | undefined;
    try {
      reply = this.python(request);
    } catch (error) {
      this.isBroken ||= (error as Error).name !== 'PythonError';
      this.abandonedFor ??= isOverdue() ? undefined : error;
    }
    const { abandonedFor } = this;
    this.abandonedFor = undefined;
    if (abandonedFor) throw abandonedFor;
    return reply === undefined || isOverdue() ? exceed('time') : reply;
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
      return ['value', SERVICES[name as string](this.context, ...(args as never[])) ?? null];
    } catch (error) {
      if (error instanceof MarkerError && error.kind === 'undefined') return ['marker', error.marker];
      if (error instanceof Fault && error.kind === 'runtime') return ['failed', error.message];
      throw error;
    }
  }
}
