import { cases } from '../../support/cases.js';

const vars = {
  samples: [
    '10.4.0.9',
    '10.4.0.0/22',
    '10.4.0.9/22',
    '9.9.9.9',
    '100.64.0.9',
    '127.0.0.9',
    '224.0.0.9',
    '0.0.0.0',
    '0.0.3.255',
    '255.255.252.0',
    '::1',
    'fe80::9%eth0',
    'fd00::/64',
    '::ffff:9.9.9.9',
    '2002::9',
    '2001::9',
    'db1',
    9,
    null,
  ],
};

cases('one address', { vars }, [
  [
    "samples | select('ansible.utils.ip')",
    "['10.4.0.9', '10.4.0.0/22', '9.9.9.9', '100.64.0.9', '127.0.0.9', '224.0.0.9', '0.0.0.0', '0.0.3.255', '255.255.252.0', '::1', 'fe80::9%eth0', 'fd00::/64', '::ffff:9.9.9.9', '2002::9', '2001::9']",
  ],
  [
    "samples | select('ansible.utils.ipv4')",
    "['10.4.0.9', '10.4.0.0/22', '9.9.9.9', '100.64.0.9', '127.0.0.9', '224.0.0.9', '0.0.0.0', '0.0.3.255', '255.255.252.0']",
  ],
  [
    "samples | select('ansible.utils.ipv6')",
    "['::1', 'fe80::9%eth0', 'fd00::/64', '::ffff:9.9.9.9', '2002::9', '2001::9']",
  ],
  [
    "samples | select('ansible.utils.ip_address')",
    "['10.4.0.9', '9.9.9.9', '100.64.0.9', '127.0.0.9', '224.0.0.9', '0.0.0.0', '0.0.3.255', '255.255.252.0', '::1', 'fe80::9%eth0', '::ffff:9.9.9.9', '2002::9', '2001::9']",
  ],
  [
    "samples | select('ansible.utils.ipv4_address')",
    "['10.4.0.9', '9.9.9.9', '100.64.0.9', '127.0.0.9', '224.0.0.9', '0.0.0.0', '0.0.3.255', '255.255.252.0']",
  ],
  [
    "samples | select('ansible.utils.ipv6_address')",
    "['::1', 'fe80::9%eth0', '::ffff:9.9.9.9', '2002::9', '2001::9']",
  ],
  ["samples | select('ansible.utils.ipv4_netmask')", "['255.255.252.0']"],
  ["samples | select('ansible.utils.ipv4_hostmask')", "['0.0.3.255']"],
  ["samples | select('ansible.utils.ipv6_ipv4_mapped')", "['::ffff:9.9.9.9']"],
  ["samples | select('ansible.utils.ipv6_sixtofour')", "['2002::9']"],
  ["samples | select('ansible.utils.ipv6_teredo')", "['2001::9']"],
  ["samples | select('ansible.utils.loopback')", "['127.0.0.9', '::1']"],
  ["samples | select('ansible.utils.multicast')", "['224.0.0.9']"],
  [
    "samples | select('ansible.utils.private')",
    "['10.4.0.9', '127.0.0.9', '0.0.0.0', '0.0.3.255', '255.255.252.0', '::1', 'fe80::9%eth0', '2001::9']",
  ],
  ["samples | select('ansible.utils.public')", "['9.9.9.9', '224.0.0.9', '::ffff:9.9.9.9', '2002::9']"],
  ["samples | select('ansible.utils.reserved')", "['255.255.252.0', '::1', '::ffff:9.9.9.9']"],
  ["samples | select('ansible.utils.unspecified')", "['0.0.0.0']"],
  [
    "['02:00:5e:0a:04:09', '02-00-5E-0A-04-09', '02005e0a0409', '2:0:5e:a:4:9', '02005e:0a0409'] | select('ansible.utils.mac')",
    "['02:00:5e:0a:04:09', '02-00-5E-0A-04-09', '02005e0a0409']",
  ],
  ['5 is ansible.utils.mac', { code: 'type-error' }],
  ['missing is ansible.utils.ip', { code: 'undefined-variable' }],
]);

cases('networks', {}, [
  ["'10.4.1.0/24' is ansible.utils.in_network('10.4.0.0/22')", 'True'],
  ["'10.4.1.9/24' is ansible.utils.in_network('10.4.0.0/22')", 'False'],
  ["'::9' is ansible.utils.in_network('0.0.0.0/0')", 'False'],
  ["'10.4.1.9' is ansible.utils.in_any_network(['db1', none, '10.4.0.0/22'])", 'True'],
  ["'10.4.1.9' is ansible.utils.in_any_network('10.4.0.0/22')", 'False'],
  ["'10.4.1.9' is ansible.utils.in_any_network({'10.4.0.0/22': 1})", { code: 'type-error' }],
  ["'10.4.1.9' is ansible.utils.in_one_network(['10.4.0.0/22', '10.5.0.0/22'])", 'True'],
  ["'10.4.0.0/22' is ansible.utils.subnet_of('10.4.0.0/22')", 'True'],
  ["'10.4.0.0/23' is ansible.utils.supernet_of('10.4.0.0/22')", 'False'],
]);
