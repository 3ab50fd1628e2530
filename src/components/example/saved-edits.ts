// The reader's edits survive a reload and Back, for that tab, as long as the author's text is the same.
import type { Layers } from '../../example/layers.js';
import { editsAsJson, editsFromJson } from './edits-json.js';
import type { Host } from './host.js';
import { keyFor, recall, remember } from './storage.js';
import type { StorageKey } from './storage.js';

/** Shared variables are kept once, under a key of their own. */
const restoredOwners = new WeakSet<Layers>();

export class SavedEdits {
  /** The data of the link that was followed. Edits made since then, also after Reset, come before it. */
  link?: string;
  /** The same, as it was before the page was loaded again. */
  restoredLink?: string;
  private saved?: string;

  constructor(private readonly host: Host) {
    const { layers } = host;
    const { own, shared, link } = this.keys();
    const kept = recall('sessionStorage', own);
    const vars = restoredOwners.has(layers.varsOwner) ? undefined : recall('sessionStorage', shared);
    restoredOwners.add(layers.varsOwner);
    if (host.readonly || !host.isConnected || editsAsJson(layers)) return;
    if (kept || vars !== undefined) layers.edit({ ...editsFromJson(kept), vars });
    this.link = this.restoredLink = recall('sessionStorage', link);
  }

  save(): void {
    const { layers, isConnected } = this.host;
    const all = editsAsJson(layers);
    if (all === this.saved || !isConnected) return;
    this.saved = all;
    const { own, shared, link } = this.keys();
    remember('sessionStorage', own, all);
    remember('sessionStorage', shared, layers.varsOwner.edits.vars);
    remember('sessionStorage', link, all && this.link);
  }

  private keys(): Record<'own' | 'shared' | 'link', StorageKey> {
    const { host } = this;
    const { varsOwner } = host.layers;
    const all = [...document.querySelectorAll<Host>(host.localName)];
    const keyOf = (each: Host, suffix?: string) =>
      keyFor(JSON.stringify(each.layers.written), all.indexOf(each), suffix, each.id);
    const owner = varsOwner === host.layers ? host : all.find(({ layers }) => layers === varsOwner);
    const shared = owner ? keyOf(owner, ' vars') : keyFor(varsOwner.written.vars + host.varsFrom, 0, ' vars');
    return { own: keyOf(host), shared, link: keyOf(host, ' link') };
  }
}
