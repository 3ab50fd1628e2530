import { readXml } from '../../python/stdlib/xml.js';
import type { XmlNode } from '../../python/stdlib/xml.js';
import { Dict, filter, nested, strip } from '../kit.js';
import type { Value } from '../kit.js';
import { asStr, bySpec, choice } from './argument-spec.js';

function toValue({ attributes, children }: XmlNode): Value {
  const fields = new Dict(Array.from(attributes, ([name, value]) => [`@${name}`, value]));
  for (const child of children) {
    if (typeof child === 'string') continue;
    const value = nested(() => toValue(child));
    const earlier = fields.get(child.name);
    if (Array.isArray(earlier)) earlier.push(value);
    else fields.set(child.name, earlier === undefined ? value : [earlier, value]);
  }
  const text = strip(children.filter((child) => typeof child === 'string').join(''));
  if (fields.size === 0) return text || null;
  return text ? fields.set('#text', text) : fields;
}

/**
 * Reads XML into a dict. Attributes become keys that start with `@`, text beside them becomes `#text`, and an
 * element that is repeated becomes a list.
 * @keywords parse XML
 * @example '<vlan id="7"><port>e1</port><port>e2</port></vlan>' | ansible.utils.from_xml => {'vlan': {'@id': '7', 'port': ['e1', 'e2']}}
 */
export const fromXml = bySpec(
  filter('from_xml', { data: asStr, engine: choice('xmltodict').default('xmltodict') }, ({ data }) => {
    const root = readXml(data);
    return new Dict([[root.name, toValue(root)]]);
  }),
);
