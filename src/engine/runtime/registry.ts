import type { ErrorCode } from '../core/error-codes.js';
import type { Fault } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import { Declaration } from './plugin.js';
import type { PluginKind } from './plugin.js';

type Module = Record<string, unknown>;

/** A module of declarations: at hand, or a way to load it with the names that it holds. */
export type Pack =
  | [collection: string, module: Module]
  | [collection: string, load: () => Promise<Module>, names: Partial<Record<PluginKind, string>>];

interface LazyPack {
  readonly chunk: OnDemand<unknown>;
  /** The short names of its plugins. */
  readonly names: readonly string[];
}

/** Says why a name is not in the registry. It may throw NotLoaded. */
export type Explainer = (kind: PluginKind, name: string, registry: Registry) => Fault;

/** The code for a name that no plugin has. A global function is found as a variable is. */
export function unknownPluginCode(kind: PluginKind): ErrorCode {
  return kind === 'function' ? 'undefined-variable' : `unknown-${kind}`;
}

const BUILTIN = 'ansible.builtin';
const LEGACY = 'ansible.legacy';
const USE = /(?:\| *|\bmap\(['"]|\b(lookup|query|q)\(['"])([\w.]+)/g;

/** A plugin that is known by name, and may not be loaded yet. */
export class Entry {
  constructor(
    private readonly find: () => Declaration,
    readonly chunk?: OnDemand<unknown>,
  ) {}

  private found?: Declaration;

  /** Throws NotLoaded if its pack is not here yet. */
  get declaration(): Declaration {
    return (this.found ??= this.find());
  }
}

function declarationsIn(module: Module): Declaration[] {
  return Object.values(module).filter((value) => value instanceof Declaration);
}

/** Finds plugins by name, as Ansible does. */
export class Registry {
  private readonly entries: Record<PluginKind, Map<string, Entry>> = {
    filter: new Map(),
    test: new Map(),
    lookup: new Map(),
    function: new Map(),
  };
  private lazyPacks: LazyPack[] = [];

  constructor(
    readonly explainer: Explainer,
    private readonly parent?: Registry,
  ) {}

  /** A registry whose own plugins come before these. */
  extend(): Registry {
    return new Registry(this.explainer, this);
  }

  find(kind: PluginKind, name: string): Entry | undefined {
    return this.entries[kind].get(name) ?? this.parent?.find(kind, name);
  }

  names(kind: PluginKind): string[] {
    return [...this.entries[kind].keys(), ...(this.parent?.names(kind) ?? [])];
  }

  /** The packs that are not loaded yet. */
  missingPacks(): LazyPack[] {
    this.lazyPacks = this.lazyPacks.filter(({ chunk }) => !chunk.isLoaded);
    return [...this.lazyPacks, ...(this.parent?.missingPacks() ?? [])];
  }

  /** Starts to load the filters and lookups that a text seems to use. If that fails, whatever needs one will say so. */
  prefetch(text: string): void {
    for (const [, caller, name] of text.matchAll(USE))
      for (const entry of [this.find(caller ? 'lookup' : 'filter', name), this.find('function', caller)])
        entry?.chunk?.load().catch(() => undefined);
  }

  /** Adds a plugin under exactly this name. A short name also serves as `ansible.legacy.NAME`. */
  add(kind: PluginKind, name: string, entry: Entry): void {
    this.entries[kind].set(name, entry);
    if (kind !== 'function' && !name.includes('.')) this.entries[kind].set(`${LEGACY}.${name}`, entry);
  }

  /** Adds a plugin to a collection. Those of ansible.builtin have short names too. */
  addTo(collection: string, kind: PluginKind, name: string, entry: Entry): void {
    if (kind !== 'function') this.add(kind, `${collection}.${name}`, entry);
    if (collection === BUILTIN) this.add(kind, name, entry);
  }

  addPack(pack: Pack): void {
    if (pack.length === 2) {
      for (const declaration of declarationsIn(pack[1])) {
        const entry = new Entry(() => declaration);
        for (const name of declaration.names) this.addTo(pack[0], declaration.kind, name, entry);
      }
      return;
    }
    const [collection, load, names] = pack;
    const chunk = new OnDemand(load, true);
    this.lazyPacks.push({ chunk, names: Object.values(names).join(' ').split(' ') });
    for (const [kind, list] of Object.entries(names) as [PluginKind, string][]) {
      for (const name of list.split(' ')) {
        const find = (): Declaration =>
          declarationsIn(chunk.get()).filter((each) => each.kind === kind && each.names.includes(name))[0];
        this.addTo(collection, kind, name, new Entry(find, chunk));
      }
    }
  }

  /** Lets an old name, short or full, stand for a plugin's present one. */
  redirect(kind: PluginKind, from: string, to: string): void {
    const entry = this.find(kind, to);
    if (entry && from.includes('.')) this.add(kind, from, entry);
    else if (entry) this.addTo(BUILTIN, kind, from, entry);
  }
}
