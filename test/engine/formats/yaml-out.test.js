import { cases } from '../../support/cases.js';

cases(
  'to_yaml and to_nice_yaml',
  {
    vars: 'db: {name: shop, replicas: [a, b], opts: {}}\nline: "lorem ipsum lorem ipsum lorem ipsum end"\nday: 2021-06-07\nat: 2021-06-07 08:09:10',
  },
  [
    ['db | to_yaml', "'name: shop\\nopts: {}\\nreplicas: [a, b]\\n'"],
    ['[db] | to_nice_yaml', "'-   name: shop\\n    opts: {}\\n    replicas:\\n    - a\\n    - b\\n'"],
    [
      '[db] | to_nice_yaml(3, sort_keys=false)',
      "'-  name: shop\\n   replicas:\\n   - a\\n   - b\\n   opts: {}\\n'",
    ],
    [
      'db | to_nice_yaml(default_flow_style=true, width=12)',
      "'{name: shop, opts: {},\\n    replicas: [\\n        a, b]}\\n'",
    ],
    ['db.replicas | to_yaml(canonical=true)', '\'---\\n!!seq [\\n  !!str "a",\\n  !!str "b",\\n]\\n\''],
    [
      "db.replicas | to_yaml(explicit_start=true, explicit_end=true, line_break='\\r\\n')",
      "'--- [a, b]\\r\\n...\\r\\n'",
    ],
    [
      "[1] | to_yaml(version=[1, 1], tags={'!y!': 'tag:yaml.org,2002:'}, canonical=true)",
      '\'%YAML 1.1\\n%TAG !y! tag:yaml.org,2002:\\n---\\n!y!seq [\\n  !y!int "1",\\n]\\n\'',
    ],
    ["['ß'] | to_yaml(encoding='utf-8')", "b'[\\xc3\\x9f]\\n'"],
    ["'ß' | to_yaml(encoding='utf-16-be')", "b'\\xfe\\xff\\x00\\xdf\\x00\\n'"],
    [
      "['off', 'n', '017', '08', '2:30', '', 'a: b', 'a:b', '- x', '#', 'x #'] | to_nice_yaml",
      "\"- 'off'\\n- n\\n- '017'\\n- 08\\n- '2:30'\\n- ''\\n- 'a: b'\\n- a:b\\n- '- x'\\n- '#'\\n- 'x #'\\n\"",
    ],
    ["['a:b', 'a,b', 'a?'] | to_yaml", "\"['a:b', 'a,b', 'a?']\\n\""],
    [
      "['tab\\t', '🙂', '\\x00', 'a\\n b', 'a \\nb', 'a\\nb'] | to_nice_yaml",
      '\'- "tab\\\\t"\\n- "\\\\U0001F642"\\n- "\\\\0"\\n- "a\\\\n b"\\n- "a \\\\nb"\\n- \\\'a\\n\\n    b\\\'\\n\'',
    ],
    [
      "[1e30, 1e-9, 2.0, '-inf' | float, 10 ** 25, none, 'hi'.encode()] | to_nice_yaml",
      "'- 1.0e+30\\n- 1.0e-09\\n- 2.0\\n- -.inf\\n- 10000000000000000000000000\\n- null\\n- !!binary |\\n    aGk=\\n'",
    ],
    ['line | to_yaml(width=15)', "'lorem ipsum lorem\\n  ipsum lorem ipsum\\n  end\\n'"],
    ["(line ~ ':') | to_yaml(width=15)", '"\'lorem ipsum lorem\\n  ipsum lorem ipsum\\n  end:\'\\n"'],
    ["'aaaaaaa   b\\t' | to_yaml(width=5)", '\'"aaaaaaa\\n  \\\\  b\\\\t"\\n\''],
    [
      "{'k': line ~ '\\nnext\\n more\\n'} | to_yaml(width=15, default_style='>')",
      '\'"k": >\\n  lorem ipsum lorem\\n  ipsum lorem ipsum\\n  end\\n\\n  next\\n   more\\n\'',
    ],
    [
      "[' lead', 'keep\\n\\n', 7] | to_yaml(default_style='|')",
      "'- |2-\\n   lead\\n- |+\\n  keep\\n\\n- ! |-\\n  7\\n'",
    ],
    ["['keep\\n\\n', ''] | to_yaml(default_style='|')", '\'- |+\\n  keep\\n\\n- ""\\n...\\n\''],
    [
      "{(1, 2): 'pair', 'é' * 65: 0} | to_nice_yaml | replace('é', '')",
      "'?   - 1\\n    - 2\\n: pair\\n? \\n: 0\\n'",
    ],
    ["{'b': 0, 2: 0, 'a': 0} | to_yaml", "'{b: 0, 2: 0, a: 0}\\n'"],
    ['[day, day, at] | to_yaml', '"[2021-06-07, 2021-06-07, ! \'2021-06-07 08:09:10\']\\n"'],
    ['[db.replicas, db] | to_yaml', "'- &id001 [a, b]\\n- name: shop\\n  opts: {}\\n  replicas: *id001\\n'"],
    [
      "[{'n': 1}, {'n': 2}] | map('combine', {'tags': ['x']}) | to_yaml",
      "'- n: 1\\n  tags: &id001 [x]\\n- n: 2\\n  tags: *id001\\n'",
    ],
    ["([{'n': [1]}] * 2) | to_yaml", "'- n: [1]\\n- n: [1]\\n'"],
    ['([at.date()] * 2) | to_yaml', "'[&id001 2021-06-07, *id001]\\n'"],
    ["'p: &x [1]\\nq: *x' | from_yaml | to_yaml", "'p: [1]\\nq: [1]\\n'"],
    ['range(2) | to_yaml', { code: 'not-serializable' }],
    ['[missing] | to_yaml', { code: 'undefined-variable' }],
    ['db | to_yaml(allow_unicode=false)', { code: 'bad-arguments' }],
    ['db | to_yaml(width=2 ** 31)', { code: 'value-error' }],
    [
      '[db.replicas, db.replicas, range(2)] | community.general.to_yaml',
      "'- [a, b]\\n- [a, b]\\n- [0, 1]\\n'",
    ],
    ['[db] | community.general.to_nice_yaml', "'- name: shop\\n  opts: {}\\n  replicas:\\n  - a\\n  - b\\n'"],
    ['db | community.general.to_yaml(4)', { code: 'bad-arguments' }],
  ],
);

cases('anchors for what a template has set', { mode: 'template' }, [
  ["{% set row = {'cells': [0]} %}{{ [row, row] | to_yaml }}", '- cells: [0]\n- cells: [0]\n'],
  ["{% set row = 'ab' | list %}{{ [row, row] | to_yaml }}", '- &id001 [a, b]\n- *id001\n'],
]);

cases(
  'vaulted values',
  {
    vars: 'pin: !vault |\n  $ANSIBLE_VAULT;1.2;AES256;filter_default\n  37380a31646536623065323831383034303239373833343737306332353031323163633562363061\n  3730326364373439633738303433313262343930316166306539640a656435653536656633363938\n  3730626439303232653165373332316430343633\n',
    vaultPassword: 'demo',
  },
  [
    ['[pin] | to_yaml', "'[s3cret]\\n'"],
    ["[pin] | to_yaml(vault_behavior='redact')", "'[<redacted>]\\n'"],
    [
      "([pin] | to_yaml(vault_behavior='keep_encrypted')).splitlines()[:2]",
      "['- !vault |', '  $ANSIBLE_VAULT;1.2;AES256;filter_default']",
    ],
    ["[pin] | to_yaml(vault_behavior='fail')", { code: 'not-serializable' }],
    ['[pin] | community.general.to_yaml(redact_sensitive_values=true)', "'[<redacted>]\\n'"],
    ["{'pin': pin} | community.general.to_toml(redact_sensitive_values=true)", '\'pin = "<redacted>"\\n\''],
    ['[pin] | to_json(vault_to_text=false)', '\'["s3cret"]\''],
  ],
);
