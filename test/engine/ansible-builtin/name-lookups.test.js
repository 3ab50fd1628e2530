import { cases } from '../../support/cases.js';

cases('vars, varnames and env', { vars: "{web_port: 80, lost: '{{ missing }}'}", env: { STAGE: 'test' } }, [
  ["q('vars', 'web_port', 'missing') | map('default', 0)", '[80, 0]'],
  ["lookup('vars', 'missing', default=none)", { code: 'undefined-variable' }],
  ["lookup('vars', 'missing', default=false)", 'False'],
  ["lookup('vars', 'lost', default=1)", { code: 'undefined-variable' }],
  ["q('varnames', '^web', 'ost$')", "['web_port', 'lost']"],
  ["q('varnames', '(')", { code: 'invalid-pattern' }],
  ["q('env', 'STAGE and more', 'NO_SUCH_NAME')", "['test', '']"],
  ["lookup('env', 'STAGE', default=missing)", "'test'"],
  ["lookup('env', 'NO_SUCH_NAME', default=undef())", { code: 'undefined-value' }],
  ["lookup('env', 'NO_SUCH_NAME', default=[1])", '[1]'],
]);

cases(
  'inventory_hostnames',
  { vars: 'groups: {all: [w2, d1, w1, w3, solo], web: [w1, w2, w3], db: [d1, w2]}' },
  [
    ["q('inventory_hostnames', 'db,web')", "['d1', 'w2', 'w1', 'w3']"],
    ["q('inventory_hostnames', '!web')", "['d1', 'solo']"],
    ["q('inventory_hostnames', '&web:db')", "['w2']"],
    ["q('inventory_hostnames', 'w?')", "['w2', 'w1', 'w3']"],
    ["q('inventory_hostnames', '~[wd]1')", "['d1', 'w1']"],
    ["q('inventory_hostnames', 'web[-1]')", "['w3']"],
    ["q('inventory_hostnames', 'web[1:]')", "['w2', 'w3']"],
    ["q('inventory_hostnames', 'web[0:1] solo')", "['w1', 'w2', 'solo']"],
    ["q('inventory_hostnames', 'web[9]')", '[]'],
    ["q('inventory_hostnames', 'nope')", '[]'],
    ["q('inventory_hostnames', 'localhost')", "['localhost']"],
    ["q('inventory_hostnames', '')", "['w2', 'd1', 'w1', 'w3', 'solo']"],
  ],
);
