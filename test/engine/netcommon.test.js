import { cases } from '../support/cases.js';

const { raw } = String;

cases('VLANs and passwords', {}, [
  ['[9, 7, 8, 8, 1, 2, 4094] | ansible.netcommon.vlan_parser', "['1,2,7-9,4094']"],
  ["[1000, 1002, 1004, 1006] | ansible.netcommon.vlan_parser(3, '9')", "['1000,1002', '1004,1006']"],
  ['[[] | ansible.netcommon.vlan_parser, (2, 1) | ansible.netcommon.vlan_parser]', "[[], ['1,2']]"],
  ['[0] | ansible.netcommon.vlan_parser', { code: 'value-error' }],
  ["'12, 3 - 4,9-8,3' | ansible.netcommon.vlan_expander", '[3, 3, 4, 12]'],
  ["'1-2-3' | ansible.netcommon.vlan_expander", { code: 'value-error' }],
  ["1234 | ansible.netcommon.type5_pw('q.Z/')", "'$1$q.Z/$HcdiT86tdChQCvouRZ2dU0'"],
  ["'x' | ansible.netcommon.type5_pw | ansible.netcommon.hash_salt | length", '4'],
  ["'x' | ansible.netcommon.type5_pw('a b')", { code: 'value-error' }],
  [
    "['x', 'y'] | map('ansible.netcommon.comp_type5', 'x' | ansible.netcommon.type5_pw('s'), 'yes')",
    "['$1$s$eSlDmdCX8nqs9SNxRTvrN.', False]",
  ],
  ["'$1$short' | ansible.netcommon.hash_salt", { code: 'value-error' }],
]);

cases(
  'pop_ace',
  {
    vars: `facts:
- afi: ipv4
  acls:
  - name: IN
    aces:
    - {sequence: 1, grant: deny, source: {host: 192.0.2.9}}
    - {sequence: 2, grant: deny, source: {any: true}}
    - {sequence: 3, grant: permit, source: {any: true}}
`,
  },
  [
    [
      "(facts | ansible.netcommon.pop_ace({'match_all': true}, {'afi': 'ipv4', 'grant': 'deny'})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      '[1, 2]',
    ],
    [
      "(facts | ansible.netcommon.pop_ace({'match_all': true, 'remove': 'first'}, {'afi': 'ipv4', 'source': 'any'})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      '[2]',
    ],
    [
      "(facts | ansible.netcommon.pop_ace({'match_all': true}, {'afi': 'ipv4', 'acl_name': 'IN', 'source': '192.0.2.9'})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      '[1]',
    ],
    [
      "(facts | ansible.netcommon.pop_ace({}, {'afi': 'ipv4', 'grant': 'deny'})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      '[1, 2, 3]',
    ],
    [
      "(facts | ansible.netcommon.pop_ace({'match_all': true}, {'afi': 'ipv4', 'sequence': 1})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      { code: 'value-error' },
    ],
    [
      "(facts | ansible.netcommon.pop_ace({'match_all': true, 'failed_when': 'never'}, {'afi': 'ipv4', 'acl_name': 'OUT'})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      '[]',
    ],
    [
      "(facts | ansible.netcommon.pop_ace({}, {'afi': 'ipv4', 'port': 22})).removed_aces.acls[0].acls | map(attribute='aces') | flatten | map(attribute='sequence')",
      { code: 'bad-arguments' },
    ],
  ],
);

cases(
  'parse_cli',
  {
    vars: `site: lab
fans: |
  Chassis serial 0042 rev 1.50
  fan 1 3200
  fan 2 0
  tray A
   slot 1
   slot 2
  done
  tray B
`,
    files: {
      rows: raw`vars: {fan: {id: '{{ item.id }}', state: '{{ item.rpm | int | ternary("on", "off") }}', deep: ['{{ item.id }}']}}
keys:
  fans: {value: '{{ fan }}', items: '^fan (?P<id>\d) (?P<rpm>\d+)', when: item.id > 1}
  outside: {value: '{{ site }}'}
`,
      keyed:
        "keys:\n  fans: {value: {key: '{{ item.id }}', values: {rpm: '{{ item.rpm }}'}}, items: 'fan (?P<id>\\d) (?P<rpm>\\d+)'}\n",
      single: raw`keys:
  serial: {value: '{{ item.n }}', items: 'serial (?P<n>\d+)'}
  revision: {value: '{{ item.n }}', items: 'rev (?P<n>\S+)'}
  first_word: {value: '{{ item.word }}', items: '(?P<word>\w+)'}
`,
      literals: `keys:
  pair: {value: '{{ "1, 2" }}'}
  nested: {value: '{{ {"a": [none, -1.5, "b"]} }}'}
  empty: {value: '{{ "" }}'}
  none_in_text: {value: 'is {{ none }}'}
  address: {value: '{{ "10.0.0.1" }}'}
`,
      blocks:
        "keys:\n  trays: {value: {found: '{{ item }}'}, start_block: tray, end_block: done, items: ['slot (?P<n>\\d)', 'absent']}\n",
      'ansible-filter': "keys:\n  fans: {value: {id: '{{ item.id | to_json }}'}, items: 'fan (?P<id>\\d)'}\n",
      broken: 'keys: [',
    },
  },
  [
    [
      "fans | ansible.netcommon.parse_cli('rows')",
      "{'fans': [{'id': 2, 'state': 'off', 'deep': ['{{ item.id }}']}], 'outside': '{{ site }}'}",
    ],
    ["fans | ansible.netcommon.parse_cli('keyed')", "{'fans': {1: {'rpm': 3200}, 2: {'rpm': 0}}}"],
    [
      "fans | ansible.netcommon.parse_cli('single')",
      "{'serial': '0042', 'revision': 1.5, 'first_word': 'serial'}",
    ],
    [
      "fans | ansible.netcommon.parse_cli('literals')",
      "{'pair': [1, 2], 'nested': {'a': [None, -1.5, 'b']}, 'empty': None, 'none_in_text': 'is None', 'address': '10.0.0.1'}",
    ],
    [
      "fans | ansible.netcommon.parse_cli('blocks')",
      "[{'found': [{'n': '2', 'match': ['2'], 'match_all': {'n': ['1', '2']}}, None]}]",
    ],
    ["fans | ansible.netcommon.parse_cli('ansible-filter')", { code: 'unknown-filter', kind: 'runtime' }],
    ["fans | ansible.netcommon.parse_cli('broken')", { code: 'invalid-vars', kind: 'runtime' }],
    ["fans | ansible.netcommon.parse_cli('absent')", { code: 'file-not-found' }],
  ],
);

cases(
  'parse_xml',
  {
    vars: 'xml: \'<box xmlns:x="urn:x"><disk id="a"><size>10</size><x:bus>sata</x:bus></disk><disk><size>20</size><size/></disk></box>\'',
    files: {
      spec0: "keys: {found: {value: '{{ item.field }}', top: 'disk', items: {field: 'size'}}}",
      spec1: "keys: {found: {value: '{{ item.field }}', top: 'disk', items: {field: '.[@id]'}}}",
      spec2:
        "keys: {found: {value: '{{ item.field }}', top: './/size[.=\"20\"]/..', items: {field: 'size[1]/.'}}}",
      spec3: "keys: {found: {value: '{{ item.field }}', top: 'disk[last()]', items: {field: 'absent'}}}",
      spec4: "keys: {found: {value: '{{ item.field }}', top: '*[@id!=\"b\"]', items: {field: '{*}bus'}}}",
      spec5:
        "keys: {found: {value: '{{ item.field }}', top: 'disk[size=\"10\"]', items: {field: '{urn:x}*'}}}",
      spec6: "keys: {found: {value: '{{ item.field }}', top: 'disk', items: {field: 'size['}}}",
      spec7: "keys: {found: {value: '{{ item.field }}', top: '/box', items: {field: 'size'}}}",
    },
  },
  [
    ["xml | ansible.netcommon.parse_xml('spec0')", "{'found': [10, ['20', None]]}"],
    ["xml | ansible.netcommon.parse_xml('spec1')", "{'found': [{'id': 'a'}, {}]}"],
    ["xml | ansible.netcommon.parse_xml('spec2')", "{'found': [20]}"],
    ["xml | ansible.netcommon.parse_xml('spec3')", "{'found': [None]}"],
    ["xml | ansible.netcommon.parse_xml('spec4')", "{'found': ['sata']}"],
    ["xml | ansible.netcommon.parse_xml('spec5')", "{'found': ['sata']}"],
    ["xml | ansible.netcommon.parse_xml('spec6')", "{'found': [None, None]}"],
    ["xml | ansible.netcommon.parse_xml('spec7')", { code: 'invalid-pattern' }],
    ["'<box>' | ansible.netcommon.parse_xml('spec0')", { code: 'unreadable-text' }],
  ],
);

cases('limits of VLANs', {}, [["'1-99999999999' | ansible.netcommon.vlan_expander", { code: 'limit-list' }]]);
