import { cases } from '../../support/cases.js';

cases('hosts', {}, [
  ["'10.4.0.9/24' | ansible.utils.ipmath(-10)", "'10.3.255.255'"],
  ["'fd00::ffff' | ansible.utils.ipmath('1')", "'fd00::1:0'"],
  ["'255.255.255.250' | ansible.utils.ipmath(6)", { code: 'value-error' }],
  ["'10.4.0.9' | ansible.utils.ipmath(1.5)", { code: 'type-error' }],
  ["'10.4.0.9/24' | ansible.utils.nthhost(-1)", "'10.4.0.255'"],
  ["'10.4.0.9/24' | ansible.utils.nthhost(256)", 'False'],
  ["'10.4.0.9/24' | ansible.utils.nthhost(-257)", { code: 'value-error' }],
  ["'10.4.0.9/24' | ansible.utils.next_nth_usable(246)", 'None'],
  ["'10.4.0.9/24' | ansible.utils.previous_nth_usable(8)", "'10.4.0.1'"],
  ["'db1' | ansible.utils.next_nth_usable(1)", 'False'],
  [
    "'fd00::/126' | ansible.utils.usable_range",
    "{'usable_ips': ['fd00::', 'fd00::1', 'fd00::2', 'fd00::3'], 'number_of_ips': 4}",
  ],
  ["'10.4.0.9/30' | ansible.utils.usable_range", { code: 'value-error' }],
]);

cases('subnets', {}, [
  ["'fd00:4::/32' | ansible.utils.ipsubnet(64, 4)", "'fd00:4:0:4::/64'"],
  ["'fd00:4::/32' | ansible.utils.ipsubnet(128)", "'79228162514264337593543950336'"],
  ["'10.4.1.9/22' | ansible.utils.ipsubnet", "'10.4.0.0/22'"],
  ["'10.4.0.0/22' | ansible.utils.ipsubnet(24, 4)", 'False'],
  ["'10.4.0.0/22' | ansible.utils.ipsubnet(20)", { code: 'value-error' }],
  ["'10.4.0.0/22' | ansible.utils.ipsubnet(33)", 'False'],
  ["'10.4.1.9' | ansible.utils.ipsubnet(22, 2)", "'10.4.1.0/24'"],
  ["'10.4.1.9' | ansible.utils.ipsubnet(22, -1)", "'10.4.1.8/31'"],
  ["'10.4.1.9' | ansible.utils.ipsubnet('10.4.0.0/22')", "'266'"],
  ["'10.4.1.9' | ansible.utils.ipsubnet('10.5.0.0/22')", { code: 'value-error' }],
  ["'10.4.0.0/22' | ansible.utils.network_in_network('10.4.0.0/21')", 'False'],
  ["'10.4.0.0/31' | ansible.utils.network_in_network('10.4.0.1')", 'False'],
  ["'10.4.0.0/31' | ansible.utils.network_in_usable('10.4.0.1')", 'True'],
  ["'10.4.0.9,db1,10.9.0.4' | ansible.utils.reduce_on_network('10.4.0.0/22')", "['10.4.0.9']"],
  [
    "['fd00::1', '10.4.0.1', 'fd00::', '10.4.0.2/31', '10.4.0.0', '10.4.9.9/24'] | ansible.utils.cidr_merge",
    "['10.4.0.0/30', '10.4.9.9/24', 'fd00::/127']",
  ],
  ["['10.4.0.9', '10.4.1.9'] | ansible.utils.cidr_merge('span')", "'10.4.0.0/23'"],
  ["[] | ansible.utils.cidr_merge('span')", 'None'],
  ["['10.4.0.9', 'fd00::9'] | ansible.utils.cidr_merge('span')", { code: 'value-error' }],
  ["['db1'] | ansible.utils.cidr_merge", { code: 'value-error' }],
]);

cases('forms', {}, [
  ["'10.4.0.9' | ansible.utils.ip4_hex", "'0a040009'"],
  ["'10.4.0.9/24' | ansible.utils.ip4_hex", { code: 'value-error' }],
  ["'fd00:4:5:6::9' | ansible.utils.ipcut(-80)", "'6:0:0:0:9'"],
  ["'fd00:4567::9' | ansible.utils.ipcut(20)", "'fd00:4'"],
  ["'::ffff:10.4.0.9' | ansible.utils.ipv6form('compress')", "'::ffff:a04:9'"],
  ["'fd00::9' | ansible.utils.ipv6form('short')", { code: 'value-error' }],
]);

cases('hardware addresses', {}, [
  ["'0200.5E0a.409' | ansible.utils.hwaddr('')", "'0200.5E0a.409'"],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('bare')", "'02005E0A0409'"],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('bool')", 'True'],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('int')", '2200600970249'],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('eui48')", "'02-00-5E-0A-04-09'"],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('linux')", "'02:00:5e:0a:04:09'"],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('pgsql')", "'02005e:0a0409'"],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('unix')", "'2:0:5e:a:4:9'"],
  ["'0200.5E0a.409' | ansible.utils.hwaddr('other')", { code: 'value-error' }],
  ["'db1' | ansible.utils.hwaddr", 'None'],
  ["'db1' | ansible.utils.macaddr('linux')", { code: 'value-error' }],
  ["'2:0:5e:a:4:9:0:1' | ansible.utils.hwaddr('cisco')", { code: 'value-error' }],
  ["'fd00:4::9/64' | ansible.utils.slaac('2:0:5e:a:4:9:0:1')", "'fd00:4::5e0a:409:1'"],
  ["'10.4.0.0/22' | ansible.utils.slaac('0200.5e0a.0409')", 'False'],
]);

cases('limits and deliberate differences', {}, [
  ["'fd00:4::/32' | ansible.utils.usable_range", { code: 'limit-list' }],
  // Ansible takes a small IPv6 address for an IPv4 one here.
  ["'::/64' | ansible.utils.next_nth_usable(1)", "'::1'"],
  ["'::1' | ansible.utils.ipsubnet('0.0.0.0/0')", { code: 'value-error' }],
]);
