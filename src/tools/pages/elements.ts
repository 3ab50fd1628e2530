// What a `<jinja-live>` and the page's script say, read from parsed HTML as the element reads them from the DOM.
import { fits } from '../../example/fits.js';
import { slotFile, slotText, slotVars } from '../../example/slot-text.js';
import { FIELDS, FIELD_NAMES, dashed } from '../../example/spec.js';
import type { ExampleSpec } from '../../example/spec.js';
import { attribute, childElements, codeIn, isLive } from './html-text.js';
import type { Element } from './html-text.js';

/** Gives an attribute of an element, or one of the script's without its `data-`. */
export type Attributes = (name: string) => string | undefined;

/** As in the element, JSON that does not parse counts as not given. */
export function parsedJson(json: string | undefined): object | undefined {
  try {
    return JSON.parse(json!);
  } catch {
    return undefined;
  }
}

/** The fields of an example that some attributes set. */
export function fieldsIn(get: Attributes): Partial<ExampleSpec> {
  const entries = FIELD_NAMES.flatMap((name) => {
    const { type } = FIELDS[name];
    const text = get(dashed(name));
    const value = type === Object ? parsedJson(text) : type === Boolean ? true : text;
    return text !== undefined && fits(FIELDS[name], value) ? [[name, value]] : [];
  });
  return Object.fromEntries(entries);
}

export function isOurScript(element: Element): boolean {
  const source = element.tagName === 'script' ? attribute(element, 'src') : undefined;
  return (
    source !== undefined &&
    (/jinja-live(?:\.js|@[^/]*)?(?:[?#].*)?$/.test(source) ||
      attribute(element, 'data-upgrade') !== undefined)
  );
}

export function slotsOf(host: Element, name: string): Element[] {
  return childElements(host).filter((child) => attribute(child, 'slot') === name);
}

/** The variables of an example, or of any block of YAML. */
function varsOf(element: Element, ids: ReadonlyMap<string | undefined, Element>, html: string): string {
  const chain = new Set([element]);
  for (const each of chain) {
    const id = isLive(each) && attribute(each, 'vars-from');
    if (id && ids.has(id)) chain.add(ids.get(id)!);
  }
  const owner = [...chain].at(-1)!;
  const [slot] = isLive(owner) ? slotsOf(owner, 'vars') : [owner];
  return (
    (isLive(owner) ? attribute(owner, 'vars') : undefined) ?? (slot ? slotVars(codeIn(slot, html).text) : '')
  );
}

export function specOf(
  host: Element,
  ids: ReadonlyMap<string | undefined, Element>,
  html: string,
): ExampleSpec {
  const given = fieldsIn((name) => attribute(host, name));
  const [template] = slotsOf(host, 'template');
  const files = slotsOf(host, 'file')
    .map((slot) => [attribute(slot, 'data-name'), slotFile(codeIn(slot, html).text)])
    .filter(([name]) => name);
  return {
    template: template ? slotText(codeIn(template, html).text) : '',
    mode: 'auto',
    ...given,
    vars: varsOf(host, ids, html),
    files: { ...Object.fromEntries(files), ...given.files },
  };
}
