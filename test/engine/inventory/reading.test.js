import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, engine } from '../../support/cases.js';

/** Each row is an inventory's text, an expression, and its `repr` or its error. */
function inventories(title, inventory, rows) {
  describe(title, () => {
    for (const [text, template, expected] of rows) {
      it(JSON.stringify(text), async () => {
        const files = typeof text === 'string' ? { [inventory]: text } : text;
        const result = await engine.run({ mode: 'expression', template, files, inventory });
        if (typeof expected !== 'string') return assertError(result, expected);
        assert.equal(result.repr ?? result.error, expected);
      });
    }
  });
}

const wrongAt = (line, more) => ({ code: 'invalid-inventory', line, ...more });

inventories('an inventory in INI', 'hosts', [
  ['h[08:10]\nk[:2:2]\nm[y:A]', 'groups.all', "['h08', 'h09', 'h10', 'k0', 'k2', 'my', 'mz', 'mA']"],
  ['h[3:1]\nk', 'groups.all', "['k']"],
  [
    '[2001:db8::1]:22\nh[1:2]:23\nk:3 ansible_port=4',
    "hostvars | dict2items | map(attribute='value.ansible_port')",
    '[22, 23, 23, 4]',
  ],
  [
    'h a=True b=true c=0x1f d=1,2 e="\'1\'" f=01 g=x#y i=1',
    '[a, b, c, d, e, f, g, i is defined]',
    "[True, 'true', 31, [1, 2], '1', '01', 'x', False]",
  ],
  ['h\n[all:vars]\na=2 # note\nb=east # note\nc = ["{{ a }}"]', '[a, b, c]', "[2, 'east # note', [2]]"],
  ['h note="a: b"', 'note', "'a: b'"],
  [
    '[a]\nx\n[all]\ny\n[ungrouped]\nz\nx',
    'groups',
    "{'all': ['y', 'z', 'x'], 'ungrouped': ['z', 'y'], 'a': ['x']}",
  ],
  ['[p:children]\nb\na\n[a]\nx\n[b]\ny\n[p]\nz', 'groups.p', "['z', 'x', 'y']"],
  ['\ufeff[a]\r\nh x=1\r\n[a:vars]\r\ny=b\r\n', '[group_names, x, y]', "[['a'], 1, 'b']"],
  ['192.0.2.1', 'inventory_hostname_short', "'192.0.2.1'"],
  ['a:\n  hosts:\n    h:', 'groups.a', "['h']"],
  ['', 'inventory_hostname', "'localhost'"],
]);

inventories('a wrong inventory in INI', 'hosts.ini', [
  ['[web]\nh\n[wbe:vars]\nx=1', '1', wrongAt(3, { source: 'hosts.ini', hint: "Did you mean 'web'?" })],
  ['[a:children]\nb', '1', wrongAt(2, { hint: /\[b\]/ })],
  ['[a:var]', '1', wrongAt(1, { hint: /\[a:vars\]/ })],
  ['[a b]', '1', wrongAt(1)],
  ['h\nk x = 1', '1', wrongAt(2, { column: 3 })],
  ['h x="1', '1', wrongAt(1)],
  ['h[1-3]', '1', wrongAt(1, { hint: /\[1:9\]/ })],
  ['h[01:100]', '1', wrongAt(1)],
  ['[a:children]\nb\n[b:children]\na', '1', wrongAt(4)],
  ['[a]\nh:', '1', wrongAt(2)],
  ['\nweb[1:99999999]', '1', { code: 'limit-list', line: 2 }],
  ['a[1:999]b[1:999]c[1:999]', '1', { code: 'limit-list' }],
  [
    'h\n[all:vars]\nx={{ gone }}',
    'x',
    { code: 'undefined-variable', source: 'hosts.ini', line: 3, column: 6 },
  ],
  ['#!/usr/bin/python', '1', { code: 'unsupported' }],
  [{ hosts: 'h' }, '1', { code: 'file-not-found' }],
]);

inventories('an inventory in YAML', 'hosts.yml', [
  ['a: {hosts: h, children: b, vars: {x: 010}}', '[groups.a, groups.b, x]', "[['h'], [], 8]"],
  ['all: {children: {b: , a: {hosts: {h: }}}}\nb: {hosts: {k: }}', 'groups.all', "['k', 'h']"],
  ['a:\n  hosts: [h, k]', '1', wrongAt(2, { hint: /no dash/ })],
  ['a:\n  hosts:\n    h: 3', '1', wrongAt(3)],
  ['a:\n  hosts:\n    1:', '1', wrongAt(3)],
  ['a:\n  hosts:\n    h:\n      port:\xa080', '1', wrongAt(3, { hint: /no-break space/ })],
  ['- h', '1', wrongAt(1)],
  ['a:\n  hosts:\n h:', '1', { kind: 'vars', source: 'hosts.yml', line: 3 }],
  ['plugin: aws_ec2', '1', { code: 'unsupported' }],
]);

inventories('a folder of inventories', 'inv', [
  [
    { 'inv/b.ini': 'b', 'inv/a.yml': 'g: {hosts: {a: }}', 'inv/sub/c': 'c', 'inv/d.md': 'd', 'inv/.e': 'e' },
    '[hostvars | list, hostvars.c.inventory_dir]',
    "[['a', 'b', 'c'], '/playbook/inv/sub']",
  ],
]);

inventories('a list of hosts', 'a, b:22', [
  [{}, '[groups.all, hostvars.b.ansible_port]', "[['a', 'b'], 22]"],
]);

describe('an inventory that loads, but not as it was meant', () => {
  for (const [text, expected] of [
    ['web:\n  host:\n    h:', /skips 'host'.*Did you mean 'hosts'/],
    ['h\n[all:vars]\nwing=east # a note', /comment for part of the value/],
    ['h\xa0port=80', /no-break space/],
    ['# Nothing yet', /has no hosts/],
  ]) {
    it(JSON.stringify(text), async () => {
      const { warnings } = await engine.run({ template: '1', files: { hosts: text }, inventory: 'hosts' });
      assert.match(`${warnings[0].message} ${warnings[0].hint}`, expected);
    });
  }
});
