import type { Dialect } from '../../example/spec.js';

/** What the script's `data-` attributes set for every example of the page, code blocks or not. */
export const site: {
  dialect?: Dialect;
  dialectSwitch?: string;
  python?: string;
  pythonCollections?: string;
} = {};

/** A script's `data-` attributes. Client-side navigation changes the page's address, so their URLs are made absolute. */
export function optionsOf({ dataset, baseURI }: HTMLScriptElement): DOMStringMap {
  const options = { ...dataset };
  // `true` and `false` are values of `python`, and a URL from the site's root holds on every page.
  const absolute = (url: string) =>
    /^(?:true$|false$|\/)/.test(url) || !URL.canParse(url, baseURI) ? url : new URL(url, baseURI).href;
  for (const name of ['fixtures', 'python', 'shareUrl']) options[name] &&= absolute(options[name]);
  for (const name of ['plugins', 'pythonWheels', 'pythonCollections'])
    options[name] &&= options[name].replace(/\S+/g, absolute);
  return options;
}
