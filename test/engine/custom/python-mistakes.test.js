import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { assertError } from '../../support/cases.js';
import { engine, filters, lookup } from './support.js';

const source = 'filter_plugins/mine.py';
const run = (lines, on = engine) => on.run({ template: '1 | f', files: { [source]: lines.join('\n') } });
const CLASS = ['class FilterModule:', '    def filters(self):', "        return {'f': f}"];

describe('a mistake in a plugin is at its line:', () => {
  for (const [name, lines, expected] of [
    [
      'filters without self',
      ['f = abs', CLASS[0], '    def filters():', CLASS[2]],
      { line: 3, column: 5, hint: /self/ },
    ],
    [
      'filters without return',
      ['f = abs', CLASS[0], CLASS[1], "        {'f': f}"],
      { line: 3, hint: /return/ },
    ],
    [
      'a misspelt class',
      ['f = abs', 'class FilterModul:', CLASS[1], CLASS[2]],
      { line: 2, message: /no class FilterModule/ },
    ],
    [
      'a misspelt method',
      ['f = abs', CLASS[0], '    def filter(self):', CLASS[2]],
      { line: 2, hint: /filters\(self\)/ },
    ],
    [
      'a method without self',
      [CLASS[0], '    def f(value): return 1', CLASS[1], "        return {'f': self.f}"],
      { line: 2, hint: /self/ },
    ],
    [
      'a function without a parameter',
      ['', 'def f(): return 1', ...CLASS],
      { line: 2, hint: /first parameter/ },
    ],
    ['a name in place of the function', ["f = 'f'", ...CLASS], { line: 4, hint: /function itself/ }],
    [
      'a module that Ansible lacks',
      ['f = abs', 'from ansible.error import AnsibleError', ...CLASS],
      { line: 2, hint: /'errors'/ },
    ],
    [
      'a name that Ansible lacks',
      ['f = abs', 'from ansible.errors import AnsibleFilterErorr', ...CLASS],
      { line: 2, hint: /'AnsibleFilterError'/ },
    ],
  ])
    it(name, async () => assertError(await run(lines), { source, ...expected }));

  it('a lookup without return', async () => {
    const result = await engine.run({ template: "lookup('mine')", files: lookup('terms') });
    assertError(result, { source: 'lookup_plugins/mine.py', line: 4, hint: /return/ });
  });

  it('a filter without return, in a warning', async () => {
    const { repr, warnings } = await run(['def f(value):', '    value + 1', ...CLASS]);
    assert.deepEqual(
      [repr, warnings],
      ['None', [{ message: `f() has no return, so it gives None (${source}, line 1).` }]],
    );
  });

  const hasty = createEngine({ python: true, limits: { time: 1000 } });
  for (const [name, lines] of [
    ['an endless loop', ['def f(value):', '    while True: pass', ...CLASS]],
    ['one that prints', ['def f(value):', '    while True: print(1)', ...CLASS]],
    ['one as the file loads', ['f = abs', 'while True: pass', ...CLASS]],
  ])
    it(name, async () => assertError(await run(lines, hasty), { code: 'limit-time', source, line: 2 }));

  it("but too many arguments are the template's", async () => {
    const result = await engine.run({ template: '1 | f(2)', files: filters("'f': lambda value: value") });
    assertError(result, { source: 'template', column: 5 });
  });
});

describe('what a plugin prints', () => {
  const printing = (last) => [
    'import sys',
    'from ansible.utils.display import Display',
    'def f(value):',
    "    print('é', value); print('b', file=sys.stderr); Display().display('c'); Display().vv('d')",
    `    ${last}`,
    ...CLASS,
  ];

  for (const last of ['return 1', 'raise ValueError()'])
    it(`is in the result of ${last}`, async () => {
      assert.equal((await run(printing(last))).pluginOutput, 'é 1\nb\nc\n(-vv) d\n');
    });

  it('is cut short, and is not in the next result', async () => {
    assert.equal((await run(printing("print('x' * 99999)"))).pluginOutput.length, 20_001);
    assert.equal('pluginOutput' in (await run(['f = abs', ...CLASS])), false);
  });
});

describe('hostvars reach a plugin as mappings', () => {
  const files = {
    hosts: "a x=1 broken='{{ 1 / 0 }}'\nb x=2",
    ...filters(
      `'kind': lambda v: [type(v).__name__, isinstance(v, dict), isinstance(v, Mapping), hasattr(v, 'copy')],
       'xs': lambda v: {host: own['x'] for host, own in v.items()}, 'get': lambda v, k: v.get(k, 'none'), 'same': lambda v: v`,
      'from collections.abc import Mapping',
    ),
  };
  for (const dialect of ['ansible-2.21', 'ansible-2.18'])
    for (const [template, expected] of [
      ['hostvars | kind', "['HostVars', False, True, False]"],
      ['hostvars.a | kind', "['HostVarsVars', False, True, False]"],
      ['hostvars | xs', "{'a': 1, 'b': 2}"],
      ["hostvars.a | get('y')", "'none'"],
      ['(hostvars.b | same).x', '2'],
    ])
      it(`${dialect}: ${template}`, async () => {
        const result = await engine.run({ template, files, inventory: 'hosts', dialect });
        assert.equal(result.repr, expected, JSON.stringify(result.error));
      });
});
