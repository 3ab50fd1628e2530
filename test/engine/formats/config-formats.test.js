import { cases } from '../../support/cases.js';

cases('from_csv', {}, [
  [
    '\'k,v\\r\\n"a""b","1\\n2"\\r\\n\\r\\nshort\\nx,y,z\' | community.general.from_csv',
    "[{'k': 'a\"b', 'v': '1\\n2'}, {'k': 'short', 'v': None}, {'k': 'x', 'v': 'y', None: ['z']}]",
  ],
  ["'1; \"2\"' | community.general.from_csv('unix', ['p', 'q'], ';', true)", "[{'p': '1', 'q': '2'}]"],
  ['\'k\\n"a"b\' | community.general.from_csv', "[{'k': 'ab'}]"],
  ['\'k\\n"a"b\' | community.general.from_csv(strict=true)', { code: 'unreadable-text' }],
  ["'k\\ra' | community.general.from_csv", { code: 'unreadable-text' }],
  ["'k' | community.general.from_csv(delimiter='::')", { code: 'value-error' }],
]);

cases('from_ini and to_ini', {}, [
  [
    "'[DEFAULT]\\nPort=1\\n[s]\\ntext: a\\n  b\\n\\n  ; gone\\n  c\\n' | community.general.from_ini",
    "{'s': {'Port': '1', 'text': 'a\\nb\\n\\nc'}, 'DEFAULT': {'Port': '1'}}",
  ],
  ["'[s]\\nk:1 => 2' | community.general.from_ini(['=>'])", "{'s': {'k:1': '2'}}"],
  ["'[s]\\n[s]' | community.general.from_ini", { code: 'unreadable-text' }],
  ["'[s]\\n= 1' | community.general.from_ini", { code: 'unreadable-text' }],
  [
    "{'s': {'K': 'a\\nb', 1: [true]}, 'DEFAULT': {'d': ''}, 't': {}} | community.general.to_ini",
    "'[DEFAULT]\\nd = \\n\\n[s]\\nK = a\\n\\tb\\n1 = [True]\\n\\n[t]\\n'",
  ],
  ["{'s': {'k': 1}} | community.general.to_ini(no_extra_spaces=true)", "'[s]\\nk=1\\n'"],
  ["{'s': {'k': none}} | community.general.to_ini", { code: 'type-error' }],
  ["{'s': 1} | community.general.to_ini", { code: 'type-error' }],
]);

cases('from_toml and to_toml', {}, [
  [
    '\'z = 0xf_f\\n2 = 1e2\\n1.__proto__ = [-inf, {k = "\\\\u00e9"},]\' | community.general.from_toml',
    "{'z': 255, '2': 100.0, '1': {'__proto__': [-inf, {'k': 'é'}]}}",
  ],
  [
    '\'[[a]]\\n[a.b]\\nk = """\\nx \\\\\\n  y""""\\n[[a]]\' | community.general.from_toml',
    "{'a': [{'b': {'k': 'x y\"'}}, {}]}",
  ],
  [
    "'at = 2021-06-07 08:09:10.1234567-01:30\\nt = 08:09:10' | community.general.from_toml",
    "{'at': datetime.datetime(2021, 6, 7, 8, 9, 10, 123456, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=81000))), 't': datetime.time(8, 9, 10)}",
  ],
  ["'[a.b]\\n[a]\\nk = 1' | community.general.from_toml", "{'a': {'b': {}, 'k': 1}}"],
  ["'a.b = 1\\n[a]' | community.general.from_toml", { code: 'unreadable-text' }],
  ["'a = {}\\n[a.b]' | community.general.from_toml", { code: 'unreadable-text' }],
  ["'a = {k = 1,}' | community.general.from_toml", { code: 'unreadable-text' }],
  [
    "{'t': {'u': {'k': 1}}, 'a b': 'q\"\\x7f', 'mixed': [1, {'k': 1e20}]} | community.general.to_toml",
    '\'"a b" = "q\\\\"\\\\u007f"\\nmixed = [1, {k = 1e+20}]\\n\\n[t.u]\\nk = 1\\n\'',
  ],
  [
    "{'l': [{'t': {}, 'm': [{'k': 1}], 'k': 1}, {}], 'k': 1} | community.general.to_toml",
    "'k = 1\\n[[l]]\\nk = 1\\n[[l.m]]\\nk = 1\\n\\n[l.t]\\n\\n[[l]]\\n'",
  ],
  [
    "'at = 2021-06-07T08:09:10+00:00\\nt = 08:09:10.50' | community.general.from_toml | community.general.to_toml",
    "'at = 2021-06-07T08:09:10Z\\nt = 08:09:10.5\\n'",
  ],
  ["{'k': [none]} | community.general.to_toml", { code: 'not-serializable' }],
]);

cases(
  'the csvfile and ini lookups',
  {
    files: {
      'ansible.csv': 'ada\t1\tadmin\n\nbob\t2\n',
      'c.csv': 'é;"a;b"\r\n',
      'ansible.ini':
        '[DEFAULT]\nroot=/opt\n[global]\nBin=%(ROOT)s/100%%\n[my app]\nk1=a\nk2=b\n[bad]\nself=%(self)s\n',
      'j.properties': 'a.b: c\n',
      'flags.ini': '[global]\nquiet\nk=1\n',
    },
  },
  [
    ["query('csvfile', 'bob', 'eve')", "['2']"],
    ["query('csvfile', 'ada col=-1', 'bob')", "['admin', '2']"],
    ["query('csvfile', '2', keycol=1, col=0)", "['bob']"],
    ["query('csvfile', 'eve', default='nobody')", "['nobody']"],
    ["query('csvfile', 'é file=c.csv delimiter=;')", "['a;b']"],
    ["query('csvfile', 'bob', col=2)", { code: 'missing-key' }],
    ["query('csvfile', 'bob column=2')", { code: 'bad-arguments' }],
    ["query('ini', 'bin', 'root', 'other')", "['/opt/100%', '/opt', '']"],
    ["query('ini', 'Bin', case_sensitive=true, interpolation=false)", "['%(ROOT)s/100%%']"],
    ["query('ini', 'k\\\\d section=my app re=true')", "['a', 'b']"],
    ["query('ini', 'k. section=my app re=false default=none such')", "['none such']"],
    ["query('ini', 'a.b', type='properties', file='j.properties')", "['c']"],
    ["query('ini', 'quiet', 'k', file='flags.ini', allow_none=true)", "['1']"],
    ["query('ini', 'k', file='flags.ini')", { code: 'unreadable-text' }],
    ["query('ini', 'self', section='bad')", { code: 'unreadable-text' }],
    ["query('ini', 'k', section='absent')", { code: 'missing-key' }],
  ],
);
