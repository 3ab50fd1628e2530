import { OnDemand } from '../core/on-demand.js';
import type { PluginKind } from '../runtime/plugin.js';
import { Registry } from '../runtime/registry.js';
import { packs } from './packs.generated.js';

/** Old names that Ansible still follows, by the collection that they lead to. */
const REDIRECTS: [PluginKind, string, string][] = [
  [
    'filter',
    'ansible.utils',
    'ipaddr ipv4 ipv6 ansible.netcommon.ipaddr ansible.netcommon.ipv4 ansible.netcommon.ipv6',
  ],
  [
    'filter',
    'ansible.netcommon',
    'comp_type5 hash_salt parse_cli parse_cli_textfsm parse_xml type5_pw vlan_parser',
  ],
  ['filter', 'ansible.builtin', 'community.general.path_join'],
  ['filter', 'community.general', 'json_query random_mac'],
  ['filter', 'kubernetes.core', 'k8s_config_resource_name'],
  ['lookup', 'community.general', 'cartesian flattened'],
];

const unknownNames = new OnDemand(() => import('./unknown-names.js'));

/** Every plugin that is built in. */
export const builtinPlugins = new Registry((kind, name, registry) =>
  unknownNames.get().explain(kind, name, registry),
);

for (const pack of packs) builtinPlugins.addPack(pack);
for (const [kind, collection, names] of REDIRECTS) {
  for (const name of names.split(' '))
    builtinPlugins.redirect(kind, name, `${collection}.${name.split('.').at(-1)}`);
}
