import { decode, encode } from '../../example/link.js';
import type { LinkError } from '../../example/link.js';
import type { ExampleSpec } from '../../example/spec.js';
import { DATA, EXAMPLE, fragmentOf } from './link-address.js';
import type { Running } from './host.js';
import { reveal } from './reveal.js';
import { replaceEdits } from './undo.js';

/** Wider than what the engine runs, so that no spelling of a path slips through. */
const CODE = /\.(?:py|[cm]?js(?!on))|_plugins[\\/]|ansible_collections/i;

/** The encoded state in a URL, if it is a share link. */
const linkData = (url: string) => fragmentOf(url).get(DATA);

/** An example's `id`, or else its place among those of the page, from 1. */
function addressOf(element: Element): string {
  return element.id || String([...document.querySelectorAll(element.localName)].indexOf(element) + 1);
}

/** A link to `page`, or without one to this example where it stands. */
function linkTo(element: Element, data: string, page?: string): string {
  const url = new URL(page || location.href, document.baseURI);
  url.hash = String(new URLSearchParams({ ...(!page && { [EXAMPLE]: addressOf(element) }), [DATA]: data }));
  return url.href;
}

export async function makeLink(view: Running): Promise<string> {
  const { host } = view;
  await host.section?.isReady;
  return linkTo(host, await encode(view.spec), host.shareUrl);
}

export async function openLink(view: Running, url: string): Promise<boolean> {
  const { host } = view;
  if (host.readonly) return false;
  let spec: ExampleSpec;
  try {
    spec = await decode(linkData(url) ?? '');
  } catch (error) {
    view.tell({ key: (error as LinkError).reason, isError: true });
    return false;
  }
  let code: [string, string][] = [];
  const undo = replaceEdits(view, () => {
    const own = new Map(Object.entries(host.layers.spec.files));
    const changed = Object.entries(spec.files).filter(([name, text]) => own.get(name) !== text);
    code = changed.filter(([name]) => CODE.test(name));
    host.layers.edit({ ...spec, files: Object.fromEntries(changed.filter(([name]) => !CODE.test(name))) });
  });
  const finish = (files: [string, string][]) => () => {
    if (files.length > 0) host.layers.edit({ files: Object.fromEntries(files) });
    view.tell({ key: 'linkOpened', buttons: undo });
  };
  if (code.length === 0) finish([])();
  else
    view.tell({
      key: 'linkHasCode',
      code,
      buttons: [
        ['refuseCode', finish([])],
        ['acceptCode', finish(code)],
      ],
    });
  return true;
}

/** Opens the link in the page's address, unless the reader has gone on from it before a reload. */
export async function followLink(view: Running): Promise<void> {
  const { host } = view;
  const { saved } = await view.openControls();
  const isKept = saved.restoredLink === linkData(location.href);
  saved.restoredLink = undefined;
  saved.link = linkData(location.href)!;
  const isOpen = isKept || (await openLink(view, location.href));
  reveal(host);
  await host.start();
  await host.updateComplete;
  const message = isOpen ? undefined : host.renderRoot.querySelector('.notice');
  (message ?? host).scrollIntoView({ block: 'nearest' });
}
