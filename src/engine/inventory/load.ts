import { checkLimit, nested } from '../core/budget.js';
import { Fault, failWith, isAnsibleError } from '../core/errors.js';
import { describeInvisibleAnywhere } from '../core/invisible-characters.js';
import type { Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { absolutePath, entryAt } from '../plugins/shared/files.js';
import { splitext } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import { compareStrings } from '../python/types/str.js';
import type { Session } from '../runtime/session.js';
import { openIfVault } from '../runtime/vault.js';
import { addHosts } from './host-names.js';
import { readIniInventory } from './ini.js';
import { Inventory } from './inventory.js';
import { originOf } from './magic.js';
import { loadWithPlaces } from './places.js';
import { readYamlInventory } from './yaml.js';

/** What Ansible passes over in a folder of inventories. */
const IGNORED =
  /^\.|^(group_vars|host_vars|vars_plugins)$|(~|\.(pyc|pyo|swp|bak|rpm|md|txt|rst|orig|cfg|retry))$/;

function refuseKind(source: Source, what: string): never {
  const hint = 'Write the hosts in INI or YAML, as `ansible-inventory --list --yaml` does.';
  throw new Fault('unsupported', `${source.name} is ${what}, which is not read here.`, hint, {
    source,
    offset: 0,
  });
}

/** The file's groups if it is in YAML, or why it is not. */
function loadGroups(source: Source, { warnings }: Session): Dict | Fault {
  try {
    const data = loadWithPlaces(source, warnings) ?? new Dict();
    // A line of INI with ': ' in it is a mapping too.
    if (data instanceof Dict && !data.keys().some((key) => /\s\S+=/.test(String(key)))) return data;
    const hint = "Start with a group, as in 'all:', and list its hosts under 'hosts:'.";
    return new Fault('invalid-inventory', 'An inventory in YAML is a mapping of groups.', hint, {
      source,
      offset: 0,
    });
  } catch (error) {
    if (isAnsibleError(error)) return error;
    throw error;
  }
}

/** As in Ansible, a file whose name allows it is tried as YAML first, and then as INI. */
function readFile(inventory: Inventory, source: Source, session: Session): void {
  checkLimit('input', source.text.length);
  const extension = splitext(source.name)[1];
  if (source.text.startsWith('#!')) refuseKind(source, 'a script');
  if (extension === '.toml') refuseKind(source, 'in TOML');
  const origin = originOf(absolutePath(source.name));
  const groups = ['', '.yml', '.yaml', '.json'].includes(extension) ? loadGroups(source, session) : undefined;
  if (groups instanceof Dict) {
    if (typeof groups.peek('plugin') === 'string') refuseKind(source, 'for an inventory plugin');
    return readYamlInventory(inventory, groups, origin, session.warnings);
  }
  try {
    readIniInventory(inventory, source, origin, session.warnings);
  } catch (error) {
    const isMeantAsYaml = extension !== '' || /^[\w-]+:\s*\n /m.test(source.text);
    throw groups && isMeantAsYaml && isAnsibleError(error) ? groups : error;
  }
}

/** The inventory in a file or a folder, or in a list such as `web1,web2`. */
export function loadInventory(name: string, session: Session): Inventory {
  const { controller } = session;
  const inventory = new Inventory();
  const read = (path: string): void => {
    const entry = entryAt(controller, path) as Source | Set<string>;
    if (!(entry instanceof Set))
      return readFile(inventory, { ...entry, text: openIfVault(entry.text, controller) }, session);
    for (const each of [...entry].sort(compareStrings))
      if (!IGNORED.test(each)) nested(() => read(`${path}/${each}`));
  };
  if (entryAt(controller, name)) read(name);
  else if (name.includes(',')) {
    const [ungrouped, origin] = [inventory.addGroup('ungrouped'), originOf(null)];
    for (const host of name.split(',')) if (host.trim()) addHosts(inventory, host.trim(), ungrouped, origin);
  } else {
    const hint = didYouMean(name, controller.files.keys()) ?? 'Name a file or a folder among the files.';
    failWith('file-not-found', `There is no inventory '${name}'.`, hint);
  }
  if (inventory.hosts.size === 0)
    session.warnings.add(`The inventory '${name}' has no hosts, so there is only localhost.`);
  for (const host of inventory.hosts.keys()) {
    const invisible = describeInvisibleAnywhere(host);
    if (invisible) session.warnings.addCause(`The name of the host '${host}' has ${invisible}`);
  }
  inventory.reconcile();
  return inventory;
}
