import type { Fault } from '../../core/errors.js';
import { builtinPlugins } from '../../plugins/index.js';
import type { PluginKind } from '../../runtime/plugin.js';
import { Registry } from '../../runtime/registry.js';
import type { Entry, Pack } from '../../runtime/registry.js';

/** The built-in plugins whose names a dialect has, with its own versions of some in front. */
export class DialectPlugins extends Registry {
  constructor(
    private readonly hasName: (kind: PluginKind, name: string) => boolean,
    /** Corrects the error for a name that is not found. */
    explain: (kind: PluginKind, name: string, fault: Fault) => Fault,
    variants: readonly Pack[],
  ) {
    super(
      (kind, name, registry) => explain(kind, name, builtinPlugins.explainer(kind, name, registry)),
      builtinPlugins,
    );
    for (const pack of variants) this.addPack(pack);
  }

  /** A variant of a plugin from another collection is declared under its full name. */
  override addTo(collection: string, kind: PluginKind, name: string, entry: Entry): void {
    if (name.includes('.')) this.add(kind, name, entry);
    else super.addTo(collection, kind, name, entry);
  }

  override find(kind: PluginKind, name: string): Entry | undefined {
    return this.hasName(kind, name) ? super.find(kind, name) : undefined;
  }

  override names(kind: PluginKind): string[] {
    return [...new Set(super.names(kind))].filter((name) => this.hasName(kind, name));
  }
}
