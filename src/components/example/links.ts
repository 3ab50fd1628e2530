import { decode, encode } from '../../example/link.js';
import type { LinkError } from '../../example/link.js';
import type { Edits } from '../../example/layers.js';
import type { ExampleSpec } from '../../example/spec.js';
import { DATA, EXAMPLE, fragmentOf } from './link-address.js';
import type { View } from './view.js';
import type { Notice } from '../parts/state.js';
import { reveal } from './reveal.js';

/** Wider than what the engine runs, so that no spelling of a path slips through. */
const CODE = /\.(?:py|[cm]?js)|_plugins[\\/]|ansible_collections/i;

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

export async function makeLink(view: View): Promise<string> {
  const { host } = view;
  await host.inBlock?.isReady;
  return linkTo(host, await encode(view.spec), host.shareUrl);
}

function apply(view: View, changes: Edits): void {
  view.host.layers.edit(changes);
  view.tell({ key: 'linkOpened' });
}

export async function openLink(view: View, url: string): Promise<boolean> {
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
  apply(view, { ...spec, files: Object.fromEntries(changed.filter(([name]) => !CODE.test(name))) });
  const buttons: Notice['buttons'] = [
    ['refuseCode', () => apply(view, {})],
    ['acceptCode', () => apply(view, { files: Object.fromEntries(code) })],
  ];
  if (code.length > 0) view.tell({ key: 'linkHasCode', code, buttons });
  return true;
}

/** Opens the link in the page's address, unless the reader has gone on from it before a reload. */
export async function followLink(view: View): Promise<void> {
  const { host, saved } = view;
  const isKept = saved.restoredLink === linkData(location.href);
  saved.restoredLink = undefined;
  const isOpen = isKept || (await openLink(view, location.href));
  reveal(host);
  await host.start();
  await host.updateComplete;
  const message = isOpen ? undefined : host.renderRoot.querySelector('.notice');
  (message ?? host).scrollIntoView({ block: 'nearest' });
}
