import { bySpec } from '../ansible-utils/argument-spec.js';
import { Dict, attempt, dict, filter, str } from '../kit.js';
import type { Value } from '../kit.js';
import { findAll, readTree } from './element-tree.js';
import type { Element } from './element-tree.js';
import { readSpec } from './spec.js';
import type { SpecKey } from './spec.js';

/** The text of what a path finds, or its attributes if the path ends in a predicate. A bad path finds nothing. */
function readField(parent: Element, path: string): Value {
  const wantsAttributes = path.endsWith(']');
  const found = (attempt(() => findAll(parent, path)) ?? []).map(({ text, attributes }) =>
    wantsAttributes ? new Dict(attributes) : text,
  );
  return found.length > 1 ? found : (found[0] ?? (wantsAttributes ? new Dict() : null));
}

function findItems({ settings }: SpecKey, root: Element): Dict[] {
  const paths = dict.coerce(settings.require('items'), 'items').entries();
  return findAll(root, str.coerce(settings.require('top'), 'top')).map(
    (element) => new Dict(paths.map(([name, path]) => [name, readField(element, str.coerce(path, 'items'))])),
  );
}

/**
 * Parses XML by a spec file, whose `keys` each have a path to elements, paths to their fields, and a template.
 * @given {"files": {"ntp.yml": "keys:\n  servers:\n    top: peer\n    items: {host: name}\n    value: '{{ item.host }}'\n"}}
 * @example '<ntp><peer><name>tick</name></peer></ntp>' | ansible.netcommon.parse_xml('ntp.yml') => {'servers': ['tick']}
 */
export const parseXml = bySpec(
  filter('parse_xml', { output: str, tmpl: str }, ({ output, tmpl }, context) => {
    const root = readTree(output);
    return new Dict(
      Array.from(readSpec(context, tmpl), (key) => [
        key.name,
        key.settings.has('items') ? key.collect(findItems(key, root)) : key.shape,
      ]),
    );
  }),
);
