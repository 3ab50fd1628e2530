import { Fault, endsRun } from '../core/errors.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Context, Controller } from '../runtime/context.js';
import { Evaluation } from '../runtime/evaluation.js';
import { Declaration } from '../runtime/plugin.js';
import type { PluginKind } from '../runtime/plugin.js';
import { Entry, Registry, unknownPluginCode } from '../runtime/registry.js';
import type { Session } from '../runtime/session.js';
import { valueAt } from './collections/collection.js';
import type { Collection } from './collections/collection.js';
import { collectionsOf } from './collections/load.js';
import { interpreterFor } from './index.js';
import { loosePluginFiles, shownPath } from './plugin-files.js';
import type { PluginFile } from './plugin-files.js';

const FULL_NAME = /^(?!ansible\.(?:builtin|legacy)\.)(\w+\.\w+)\.(.+)/;
/** As `ansible-galaxy collection build` names an archive. */
const ARCHIVE_NAME = /(?:^|[\\/])(\w+)-(\w+)-\d[^\\/]*\.tar\.gz$/;

/** What running each file gave: its names, or why it did not load. Each evaluation has a controller of its own. */
const outcomes = new WeakMap<Controller, Map<string, Value[] | Fault>>();

/** Runs a file, once in each evaluation. As in Ansible, one that fails is skipped with a warning. */
function load({ kind, path, module, prefix, stem }: PluginFile, context: Context): Value[] | Fault {
  const { controller } = context;
  const known = outcomes.get(controller) ?? new Map<string, Value[] | Fault>();
  outcomes.set(controller, known);
  if (known.has(path)) return known.get(path) as Value[] | Fault;
  // A collection that is refused should not have to wait for Python to start.
  collectionsOf(controller);
  const interpreter = interpreterFor(controller, shownPath(path));
  try {
    known.set(path, interpreter.askFor(context, 'load', kind, path, module, prefix + stem) as Value[]);
  } catch (error) {
    if (!(error instanceof Fault) || endsRun(error)) throw error;
    context.warn(`${shownPath(path)} did not load: ${error.message}`, error.hint, 'plugin-not-loaded');
    known.set(path, error);
  }
  return known.get(path) as Value[] | Fault;
}

/** A file may give a name with or without its collection's. */
function keyIn(outcome: Value[] | Fault, { prefix }: PluginFile, name: string): Value | undefined {
  return outcome instanceof Fault ? undefined : outcome.find((key) => key === name || prefix + key === name);
}

function entryFor(file: PluginFile, name: string): Entry {
  const declaration = new Declaration(file.kind, [name], {}, (context, args, keywords) => {
    const user = `The ${file.kind} '${name}' of ${shownPath(file.path)}`;
    const interpreter = interpreterFor(context.controller, user);
    const outcome = load(file, context);
    if (outcome instanceof Fault) throw outcome;
    try {
      const key = keyIn(outcome, file, name) ?? name;
      return interpreter.askFor(context, 'plugin', file.kind, file.path, key, [...args], new Dict(keywords));
    } catch (error) {
      // The runtime names the plugin only in an error that has no place yet.
      if (error instanceof Fault && error.place?.source.isPluginCode)
        error.message = `${name}: ${error.message}`;
      throw error;
    }
  });
  return new Entry(() => declaration);
}

function notice(details: Value | undefined): string {
  return toStr(valueAt(details, 'warning_text') ?? '').trim();
}

/** The plugins in Python: those of an evaluation's files and of supplied collections. They come before all others. */
export class PythonRegistry extends Registry {
  private readonly loose: PluginFile[];
  private readonly context: Context;

  constructor(private readonly session: Session) {
    super((kind, name) => this.explain(kind, name), session.registry);
    this.loose = loosePluginFiles(session.controller.files);
    this.context = new Evaluation({ ...session, registry: this }, []);
  }

  /** The collection that a full name is in, if it is one of ours, and the rest of the name. */
  private collectionOf(kind: PluginKind, name: string): [Collection, string] | undefined {
    const [, wanted, rest] = FULL_NAME.exec(name) ?? [];
    if (!wanted) return undefined;
    const { controller } = this.session;
    const isAnother = (source: string): boolean =>
      (ARCHIVE_NAME.exec(source)?.slice(1).join('.') ?? wanted) !== wanted;
    // A plugin that is built in does not wait for archives whose names say that they hold something else.
    const needsNone = super.find(kind, name) && controller.python?.collections?.every(isAnother);
    const collection = collectionsOf(needsNone ? { ...controller, python: undefined } : controller).get(
      wanted,
    );
    return collection && [collection, rest];
  }

  /** Where meta/runtime.yml sends a name in the end, or why it leads nowhere. */
  private follow(kind: PluginKind, name: string, seen: string[] = []): string | Fault {
    const [collection, rest] = this.collectionOf(kind, name) ?? [];
    const route = collection?.routing('plugin_routing', kind, rest as string);
    const [tombstone, deprecation, redirect] = ['tombstone', 'deprecation', 'redirect'].map((key) =>
      valueAt(route, key),
    );
    if (tombstone)
      return new Fault(
        'plugin-removed',
        `The ${kind} ${name} has been removed.`,
        notice(tombstone) || undefined,
      );
    if (seen.includes(name))
      return new Fault('invalid-collection', `The redirects of ${name} in meta/runtime.yml lead back to it.`);
    if (deprecation)
      this.context.warn(`The ${kind} ${name} is deprecated.`, notice(deprecation) || undefined);
    return typeof redirect === 'string' ? this.follow(kind, redirect, [...seen, name]) : name;
  }

  /** The files that may define a name. One that computes its names comes last, and never hides a built-in name. */
  private candidates(kind: PluginKind, name: string): PluginFile[] {
    const [collection] = this.collectionOf(kind, name) ?? [];
    const files = (collection?.pluginFiles ?? this.loose).filter(
      ({ prefix, ...file }) =>
        file.kind === kind && name.startsWith(prefix) && !name.includes('.', prefix.length),
    );
    const mentions = ({ names, prefix }: PluginFile): boolean => names.has(name.slice(prefix.length));
    const mayCompute = (file: PluginFile): boolean =>
      !mentions(file) && !file.isComplete && (!!collection || !super.find(kind, name));
    return [...files.filter(mentions), ...files.filter(mayCompute)];
  }

  override find(kind: PluginKind, written: string): Entry | undefined {
    const name = this.follow(kind, written.replace(/^ansible\.legacy\./, ''));
    if (name instanceof Fault) return undefined;
    const files = this.candidates(kind, name);
    const found = files.find((file) => {
      if (!this.session.controller.python) return true;
      const outcome = load(file, this.context);
      // A file that would load in Ansible must not be passed over.
      return outcome instanceof Fault
        ? outcome.kind === 'unsupported'
        : keyIn(outcome, file, name) !== undefined;
    });
    if (found) return entryFor(found, name);
    // A supplied collection takes the place of the built-in one of its name, and a broken lookup hides another.
    const isOurs = this.collectionOf(kind, name) || (kind === 'lookup' && files.length > 0);
    return isOurs ? undefined : super.find(kind, name);
  }

  private get allFiles(): PluginFile[] {
    const collections = [...collectionsOf(this.session.controller).values()];
    return [...this.loose, ...collections.flatMap((collection) => collection.pluginFiles)];
  }

  override names(kind: PluginKind): string[] {
    const own = this.allFiles.filter((file) => file.kind === kind && file.isComplete);
    return [
      ...own.flatMap(({ names, prefix }) => Array.from(names, (name) => prefix + name)),
      ...super.names(kind),
    ];
  }

  /** Whether one of these words, or of these that are used as a filter or a test, may need Python. */
  isNeededBy(words: Set<string>, called: string[]): boolean {
    const isUnknown = (name: string): boolean => !super.find('filter', name) && !super.find('test', name);
    return this.allFiles.some(
      ({ names, isComplete }) =>
        [...names].some((name) => words.has(name)) || (!isComplete && called.some(isUnknown)),
    );
  }

  private explain(kind: PluginKind, written: string): Fault {
    const name = this.follow(kind, written.replace(/^ansible\.legacy\./, ''));
    if (name instanceof Fault) return name;
    const unknown = new Fault(unknownPluginCode(kind), `There is no ${kind} named '${name}'.`);
    for (const file of this.candidates(kind, name)) {
      const outcome = load(file, this.context);
      if (!(outcome instanceof Fault)) continue;
      const message = `${shownPath(file.path)} did not load: ${outcome.message}`;
      // Ansible skips the file and then lacks the name, so the kind is that of an unknown name.
      return new Fault('plugin-not-loaded', message, outcome.hint, outcome.place).with({
        kind: unknown.kind,
      });
    }
    const fault = this.session.registry.explainer(kind, name, this);
    // The supplied collection has the last word, whatever another release of it has.
    return this.collectionOf(kind, name) && fault.kind === 'unsupported' ? unknown : fault;
  }
}
