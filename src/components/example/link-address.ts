export const DATA = 'jinja-live';
export const EXAMPLE = 'example';

export const fragmentOf = (url: string): URLSearchParams =>
  new URLSearchParams(new URL(url, document.baseURI).hash.slice(1));

export const isShareLink = (): boolean => location.hash.includes(`${DATA}=`);

/** Whether the page's URL is a share link for this example. A link that names none of the page's is for the first. */
export function isLinkedTo(element: Element): boolean {
  if (!isShareLink()) return false;
  const address = fragmentOf(location.href).get(EXAMPLE);
  const all = [...document.querySelectorAll(element.localName)];
  return element === (all.find(({ id }) => id && id === address) ?? all[Number(address) - 1] ?? all[0]);
}
