const DATA = 'jinja-live';
const EXAMPLE = 'example';

const fragmentOf = (url: string) => new URLSearchParams(new URL(url, document.baseURI).hash.slice(1));

/** An example's `id`, or else its place among those of the page, from 1. */
function addressOf(element: Element): string {
  return element.id || String([...document.querySelectorAll(element.localName)].indexOf(element) + 1);
}

/** The encoded state in a URL, if it is a share link. */
export function linkData(url: string): string | null {
  return fragmentOf(url).get(DATA);
}

/** Whether the page's URL is a share link for this example. A link that names none of the page's is for the first. */
export function isLinkedTo(element: Element): boolean {
  if (!location.hash.includes(`${DATA}=`)) return false;
  const address = fragmentOf(location.href).get(EXAMPLE);
  const all = [...document.querySelectorAll(element.localName)];
  return element === (all.find(({ id }) => id && id === address) ?? all[Number(address) - 1] ?? all[0]);
}

/** A link to `page`, or without one to this example where it stands. */
export function linkTo(element: Element, data: string, page?: string): string {
  const url = new URL(page || location.href, document.baseURI);
  url.hash = String(new URLSearchParams({ ...(!page && { [EXAMPLE]: addressOf(element) }), [DATA]: data }));
  return url.href;
}
