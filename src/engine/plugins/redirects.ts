import type { PluginKind } from '../runtime/plugin.js';

/** Old names that Ansible still follows, by the collection that they lead to. */
export const REDIRECTS: [PluginKind, string, string][] = [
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

/** Whether a collection's plugin answers to its short name too. */
export function hasShortName(kind: PluginKind, collection: string, name: string): boolean {
  return REDIRECTS.some(
    (each) => each[0] === kind && each[1] === collection && each[2].split(' ').includes(name),
  );
}
