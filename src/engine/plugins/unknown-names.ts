import { Fault } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import type { PluginKind } from '../runtime/plugin.js';
import { unknownPluginCode } from '../runtime/registry.js';
import type { Registry } from '../runtime/registry.js';
import { NOT_BUILT_IN } from './not-built-in.js';

const RUNS_PROGRAMS = /\.(pipe|lines)$/;
const NEEDS_NETWORK = /\.(url|dig|dnstxt|resolvable)$/;
const NEEDS_INSTALLATION = /\.(config|a_module|collection_version)$/;

function whyNotBuiltIn(kind: PluginKind, fullName: string): string {
  if (RUNS_PROGRAMS.test(fullName)) return 'it runs a program, and a page has no machine to run it on';
  if (NEEDS_NETWORK.test(fullName)) return 'it needs the network';
  if (NEEDS_INSTALLATION.test(fullName)) return 'it asks about an installation of Ansible';
  if (kind === 'lookup') return 'it reads from a machine, a service or a library that a page does not have';
  return 'only ansible.builtin, ansible.utils, ansible.netcommon, community.general and kubernetes.core are built in';
}

function howToGet(fullName: string): string {
  const collection = fullName.split('.', 2).join('.');
  if (collection === 'ansible.builtin' || NEEDS_NETWORK.test(fullName))
    return 'Put what it would give into a variable.';
  return `To run its own Python, supply the archive of ${collection}: python-collections on the element, python.collections in the engine, or --collection on the command line.`;
}

function adviceFor(kind: PluginKind, name: string, registry: Registry): string | undefined {
  if (kind === 'filter' && registry.find('test', name)) {
    return `'${name}' is a test. Since Ansible 2.9 a test cannot be used as a filter: write '… is ${name}'.`;
  }
  if (kind === 'test' && registry.find('filter', name)) return `'${name}' is a filter: write '… | ${name}'.`;
  const names = registry.names(kind).filter((each) => !each.startsWith('ansible.legacy.'));
  const shortOf = (full: string): string => full.slice(full.lastIndexOf('.') + 1);
  const moved = names.filter((each) => each.includes('.') && shortOf(each) === shortOf(name));
  if (moved.length > 0) return `Use its full name: ${moved.join(' or ')}.`;
  const near = didYouMean(name, names);
  return (
    near ??
    didYouMean(name, names.map(shortOf))?.replace(
      /'(.*)'/,
      (_, short) => `'${names.find((each) => shortOf(each) === short)}'`,
    )
  );
}

/** The full name of a real plugin that is not built in. Ansible still follows many lookups' short names. */
export function notBuiltIn(kind: PluginKind, name: string): string | undefined {
  const written = name.replace(/^ansible\.(builtin|legacy)\./, '');
  for (const [collection, lines] of Object.entries(NOT_BUILT_IN[kind] ?? {})) {
    for (const short of lines.join(' ').split(' ')) {
      const fullName = `${collection}.${short}`;
      if (written === fullName || (written === short && kind === 'lookup')) return fullName;
    }
  }
  return undefined;
}

/** The error for a plugin that the registry lacks: a real one that is not built in, or no plugin at all. */
export function explain(kind: PluginKind, name: string, registry: Registry): Fault {
  const fullName = notBuiltIn(kind, name);
  if (fullName) {
    const message = `${fullName} is a real ${kind}, which jinja-live does not carry: ${whyNotBuiltIn(kind, fullName)}.`;
    return new Fault('plugin-not-built-in', message, howToGet(fullName));
  }
  return new Fault(
    unknownPluginCode(kind),
    `There is no ${kind} named '${name}'.`,
    adviceFor(kind, name, registry),
  );
}
