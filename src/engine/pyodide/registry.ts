import { compileProgram } from '../compile/program.js';
import { PLUGIN_FILE, wordsIn } from '../controller.js';
import { Fault, endsRun } from '../core/errors.js';
import { NotLoaded } from '../core/on-demand.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Context, Controller } from '../runtime/context.js';
import { Evaluation } from '../runtime/evaluation.js';
import { Declaration } from '../runtime/plugin.js';
import type { PluginKind } from '../runtime/plugin.js';
import { Entry, Registry } from '../runtime/registry.js';
import type { Session } from '../runtime/session.js';
import { Warnings } from '../runtime/warnings.js';
import { interpreterFor } from './index.js';
import { scan } from './scan.js';
import type { Scan } from './scan.js';

interface PluginFile extends Scan {
  kind: PluginKind;
  path: string;
}

/** What running each file gave: its names, or why it did not load. Each evaluation has a world of its own. */
const outcomes = new WeakMap<Controller, Map<string, Value[] | Fault>>();

function pluginFiles(files: ReadonlyMap<string, string>): PluginFile[] {
  return [...files.keys()].sort().flatMap((path) => {
    const [, kind, name] = PLUGIN_FILE.exec(path) ?? [];
    if (!kind || name === '__init__') return [];
    const found =
      kind === 'lookup'
        ? { names: new Set([name]), isComplete: true }
        : scan(files.get(path) as string, `${kind}s`);
    return [{ kind: kind as PluginKind, path, ...found }];
  });
}

/** Runs a file, once in each evaluation. As in Ansible, one that fails is skipped with a warning. */
function load({ kind, path }: PluginFile, context: Context): Value[] | Fault {
  const known = outcomes.get(context.controller) ?? new Map<string, Value[] | Fault>();
  outcomes.set(context.controller, known);
  if (known.has(path)) return known.get(path) as Value[] | Fault;
  const interpreter = interpreterFor(context.controller, path);
  try {
    known.set(path, interpreter.askFor(context, 'load', kind, path) as Value[]);
  } catch (error) {
    if (!(error instanceof Fault) || endsRun(error)) throw error;
    context.warn(`${path} did not load: ${error.message}`, error.hint);
    known.set(path, error);
  }
  return known.get(path) as Value[] | Fault;
}

function entryFor(file: PluginFile, name: string): Entry {
  const declaration = new Declaration(file.kind, [name], {}, (context, args, keywords) => {
    const interpreter = interpreterFor(context.controller, `The ${file.kind} '${name}' of ${file.path}`);
    const outcome = load(file, context);
    try {
      if (outcome instanceof Fault) throw outcome;
      return interpreter.askFor(context, 'plugin', file.kind, file.path, name, [...args], new Dict(keywords));
    } catch (error) {
      // The runtime names the plugin only in an error that has no place yet.
      if (error !== outcome && error instanceof Fault && error.place?.source.isPluginCode)
        error.message = `${name}: ${error.message}`;
      throw error;
    }
  });
  return new Entry(() => declaration);
}

/** The plugins in an evaluation's files, before all others of the same short name. */
export class PythonRegistry extends Registry {
  private readonly files: PluginFile[];
  private readonly context: Context;

  constructor(private readonly session: Session) {
    super((kind, name) => this.explain(kind, name), session.registry);
    this.files = pluginFiles(session.controller.files);
    this.context = new Evaluation({ ...session, registry: this }, []);
  }

  /** The files that may define a name. One that computes its names is asked only for those that nothing else has. */
  private candidates(kind: PluginKind, name: string): [short: string, files: PluginFile[]] {
    const short = name.replace(/^ansible\.legacy\./, '');
    const mayDefine = ({ names, isComplete }: PluginFile): boolean =>
      names.has(short) || (!isComplete && !super.find(kind, name));
    return [
      short,
      short.includes('.') ? [] : this.files.filter((file) => file.kind === kind && mayDefine(file)),
    ];
  }

  override find(kind: PluginKind, name: string): Entry | undefined {
    const [short, files] = this.candidates(kind, name);
    const found = files.find((file) => {
      if (kind === 'lookup' || !this.session.controller.python) return true;
      const outcome = load(file, this.context);
      // A file that would load in Ansible must not be passed over.
      return outcome instanceof Fault ? outcome.kind === 'unsupported' : outcome.includes(short);
    });
    return found ? entryFor(found, short) : super.find(kind, name);
  }

  override names(kind: PluginKind): string[] {
    const own = this.files.filter((file) => file.kind === kind && file.isComplete);
    return [...own.flatMap(({ names }) => [...names]), ...super.names(kind)];
  }

  /** Whether one of these words, or of these that are used as a filter or a test, may need Python. */
  isNeededBy(words: Set<string>, called: string[]): boolean {
    const isUnknown = (name: string): boolean => !super.find('filter', name) && !super.find('test', name);
    return this.files.some(
      ({ names, isComplete }) =>
        [...names].some((name) => words.has(name)) || (!isComplete && called.some(isUnknown)),
    );
  }

  private explain(kind: PluginKind, name: string): Fault {
    const fault = this.session.registry.explainer(kind, name, this);
    for (const file of this.candidates(kind, name)[1]) {
      const outcome = load(file, this.context);
      if (!(outcome instanceof Fault)) continue;
      return fault.with({
        message: `${fault.message} ${file.path} did not load: ${outcome.message}`,
        hint: outcome.hint,
        place: outcome.place,
      });
    }
    return fault;
  }
}

/** Starts Python ahead of a synchronous render, if these texts may need it. */
export async function preloadPython(
  controller: Controller,
  registry: Registry,
  given: string,
): Promise<void> {
  const others = [...controller.files].filter(([name]) => !name.endsWith('.py'));
  const text = [given, ...others.map(([, each]) => each)].join(' ');
  const words = wordsIn(text);
  const session = {
    controller,
    registry,
    warnings: new Warnings(),
    steps: undefined,
    options: {},
    details: {},
    compile: compileProgram,
  };
  const called = Array.from(text.matchAll(/(?:\||\bis(?:\s+not)?\s)\s*([\w.]+)/g), ([, name]) => name);
  if (!words.has('jc') && !new PythonRegistry(session).isNeededBy(words, called)) return;
  try {
    interpreterFor(controller, 'A plugin');
  } catch (error) {
    if (error instanceof NotLoaded) await error.load();
  }
}
