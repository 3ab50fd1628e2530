import { nested } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { describeInvisibleAnywhere } from '../core/invisible-characters.js';
import { didYouMean } from '../core/spelling.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { withPlace } from '../runtime/faults.js';
import type { Warnings } from '../runtime/warnings.js';
import { addHosts } from './host-names.js';
import type { Group, Inventory } from './inventory.js';
import { placeOfKey } from './places.js';

const SECTIONS = ['hosts', 'vars', 'children'];

/** Visits the entries of a mapping. An error points to the entry's key. */
function forEachEntry(mapping: Dict, visit: (name: string, value: Value) => void): void {
  for (const [key, value] of mapping.peekEntries()) {
    try {
      if (typeof key !== 'string')
        failWith('invalid-inventory', `The name ${repr(key)} is not text.`, 'Put it in quotes.');
      nested(() => visit(key, value));
    } catch (error) {
      throw withPlace(error, placeOfKey(mapping, key));
    }
  }
}

function asMapping(value: Value, what: string): Dict {
  if (value === null || value instanceof Dict) return value ?? new Dict();
  const invisible = typeof value === 'string' && describeInvisibleAnywhere(value);
  const hint = invisible
    ? `It has ${invisible}`
    : "Write each name with a colon after it and no dash before it, as in 'web1:'.";
  failWith('invalid-inventory', `${what} must be a mapping, not of type ${typeName(value)}.`, hint);
}

export function readYamlInventory(inventory: Inventory, data: Dict, origin: Dict, warnings: Warnings): void {
  const readSection = (group: Group, section: string, value: Value): void => {
    if (!SECTIONS.includes(section)) {
      const hint = didYouMean(section, SECTIONS) ?? 'A group holds only hosts, vars and children.';
      return warnings.add(`Ansible skips '${section}' in the group '${group.name}'.`, hint);
    }
    const entries = typeof value === 'string' ? new Dict([[value, null]]) : asMapping(value, `'${section}'`);
    if (section === 'vars') return inventory.addGroupVariables(group, entries);
    forEachEntry(entries, (name, content) => {
      if (section === 'children') return inventory.addChild(group, readGroup(name, asMapping(content, name)));
      const variables = asMapping(content, `The variables of ${name}`);
      for (const host of addHosts(inventory, name, group, origin))
        inventory.addHostVariables(host, variables);
    });
  };
  const readGroup = (name: string, content: Dict): Group => {
    const group = inventory.addGroup(name);
    forEachEntry(content, (section, value) => readSection(group, section, value));
    return group;
  };
  forEachEntry(data, (name, content) => {
    if (content === null || content instanceof Dict) readGroup(name, content ?? new Dict());
    else
      warnings.add(
        `Ansible skips '${toStr(name)}', as it is no group.`,
        "List a group's hosts under 'hosts:'.",
      );
  });
}
