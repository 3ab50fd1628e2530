import { LinkError, decode, encode } from '../../example/link.js';
import type { Edits } from '../../example/layers.js';
import type { ExampleSpec } from '../../example/spec.js';
import { linkData, linkTo } from '../link-address.js';
import { copy } from './clipboard.js';
import type { View } from './index.js';
import { reveal } from './reveal.js';

/** Wider than what the engine runs, so that no spelling of a path slips through. */
const CODE = /\.(?:py|[cm]?js)|_plugins[\\/]|ansible_collections/i;

/** Makes share links and opens them. */
export class Links {
  constructor(private readonly view: View) {}

  async make(): Promise<string> {
    const { host } = this.view;
    await host.inBlock?.isReady;
    return linkTo(host, await encode(this.view.spec), host.shareUrl);
  }

  async share(): Promise<void> {
    const { view } = this;
    const link = this.make();
    const isCopied = await copy(link);
    try {
      view.tell({ key: isCopied ? 'linkCopied' : 'link', link: await link });
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      view.tell({ key: error.reason, isError: true });
    }
  }

  /** Opens the link in the page's address, unless the reader has gone on from it before a reload. */
  async follow(): Promise<void> {
    const { host, saved } = this.view;
    const isKept = !host.result && saved.link === linkData(location.href);
    const isOpen = isKept || (await this.open(location.href));
    reveal(host);
    await host.start();
    const message = isOpen ? undefined : host.renderRoot.querySelector('.notice');
    (message ?? host).scrollIntoView({ block: 'nearest' });
  }

  async open(url: string): Promise<boolean> {
    const { view } = this;
    const { host } = view;
    if (host.readonly) return false;
    const data = linkData(url) ?? '';
    let spec: ExampleSpec;
    try {
      spec = await decode(data);
    } catch (error) {
      view.tell({ key: (error as LinkError).reason, isError: true });
      return false;
    }
    view.dropEdits();
    view.saved.link = data;
    const own = new Map(Object.entries(host.files));
    const changed = Object.entries(spec.files).filter(([name, text]) => own.get(name) !== text);
    const code = changed.filter(([name]) => CODE.test(name));
    this.apply({ ...spec, files: Object.fromEntries(changed.filter(([name]) => !CODE.test(name))) });
    const accept = () => this.apply({ files: Object.fromEntries(code) });
    if (code.length > 0)
      view.tell({
        key: 'linkHasCode',
        code,
        buttons: [
          ['refuseCode', () => this.apply({})],
          ['acceptCode', accept],
        ],
      });
    return true;
  }

  private apply(changes: Edits): void {
    this.view.host.layers.edit(changes);
    this.view.tell({ key: 'linkOpened' });
  }
}
