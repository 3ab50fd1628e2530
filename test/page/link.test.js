import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readFixtures } from '../../src/page/fixtures.ts';
import { agrees } from '../../src/page/agreement.ts';
import { examplesOf, resultsOf, run } from '../support/page.js';

const say = (text) => `- debug:\n    msg: "${text}"`;

describe('a variable carries forward', () => {
  for (const [name, blocks, expected] of [
    ['from a mapping, past a default', ['port: 8080', '{{ port | default(80) }}'], ['8080']],
    ['from the nearest block', ['n: 1', '# Again\n---\nn: 2', '{{ n }}', 'n: 3'], ['2']],
    ['and back to the example right above, if that has none', ['{{ n }}', 'n: 3'], ['3']],
    ['but no further', ['{{ n }}', '{{ 1 }}', 'n: 3'], ['error undefined-variable', '1']],
    ['from under vars', ['vars:\n  n: 1', '{{ n }}'], ['1']],
    ['from a play', ['- hosts: all\n  vars:\n    n: 1\n  tasks:\n    - ping:', '{{ n }}'], ['1']],
    ['but not from a task', ['- ping:\n  vars:\n    n: 1', '{{ n }}'], ['error undefined-variable']],
    [
      'from JSON',
      [{ code: '{\n"a":{"b": [1,\n2]},\n"c": 3}', language: 'json' }, '{{ a.b + [c] }}'],
      ['[1, 2, 3]'],
    ],
    ['with what it uses in turn', ['a: 1', 'b: "{{ a + 1 }}"', '{{ b * 2 }}'], ['2', '4']],
    ['with its anchor', ['a: &x [1]\nb: *x', '{{ b }}'], ['[1]']],
    [
      'into a key of its own name',
      ['zone: [eu, us]', 'zone: "{{ zone[0] }}"', '{{ zone }}'],
      ['eu', "['eu', 'us']"],
    ],
    ['into tasks', ['n: 1', say('{{ n + 1 }}')], ['2']],
    ['from a comment before tasks', [`# n: 1\n${say('{{ n + 1 }}')}`], ['2']],
    [
      'but not from a comment that is mere words',
      ['# note: short\n{{ 1 }}', '{{ note }}'],
      ['1', 'error undefined-variable'],
    ],
    ['as set_fact left it', ['n: 1', '- set_fact:\n    m: "{{ n + 1 }}"', 'n: 5', '{{ m }}'], ['', '2']],
    [
      'as a loop of set_fact left it',
      ['- set_fact:\n    l: "{{ l | default([]) + [item] }}"\n  loop: [1, 2]', '{{ l }}'],
      ['', '[1, 2]'],
    ],
    [
      'but not into tasks that set it if it is missing',
      ['n: 1', `- set_fact: n=2\n  when: n is undefined\n${say('{{ n }}')}`],
      ['"2"'],
    ],
    ['as a macro', ['{% macro hi(a) %}hi {{ a }}{% endmacro %}', "{{ hi('ada') }}"], ['', 'hi ada']],
    ['to a lookup of any name', ['a_1: 1\na_2: 2', "{{ q('varnames', '^a_') }}"], ["['a_1', 'a_2']"]],
    [
      'from a marked block',
      ['# jinja-live: vars\na: 1', { code: 'b: 2', mark: 'vars' }, '{{ a + b }}'],
      ['3'],
    ],
    [
      'but not from a stated result',
      ['{{ 1 }}', { lead: 'gives', code: 'n: 1' }, '{{ n }}'],
      ['1', 'error undefined-variable'],
    ],
    [
      'from the input that follows',
      ['n: 1', '{{ n }}', { lead: 'Data before applying it:', code: 'n: 2' }],
      ['2'],
    ],
    ['as facts', ['ansible_kernel: "6.1"', '{{ ansible_facts.kernel }}'], ['6.1']],
    [
      'but never under a name that the author did not give it',
      ['{"disks": [{"gb": 1}]}', "{{ data | community.general.json_query('disks[*].gb') }}"],
      ['error undefined-variable'],
    ],
  ]) {
    it(name, async () => assert.deepEqual(await resultsOf(blocks), expected));
  }

  it('and the example says from where', async () => {
    const [{ sources }] = await examplesOf(['a: 1\nunused: 0', 'b: 2', '{{ a + b }}']);
    assert.deepEqual(
      sources.map(({ name, section }) => [name, section]),
      [
        ['a', 0],
        ['b', 1],
      ],
    );
  });
});

describe('a file', () => {
  for (const [name, blocks, expected] of [
    [
      'under a comment, in the same block',
      [`# main.yml\n- include_tasks: more.yml\n\n# more.yml\n${say('in')}`],
      ['"in"'],
    ],
    ['with a caption', [{ title: 'motd.txt', code: 'hello' }, "{{ lookup('file', 'motd.txt') }}"], ['hello']],
    [
      'that the words before it name',
      [
        { lead: 'Save this as vars/a.yml:', code: 'n: 1' },
        'n: 2',
        `- include_vars: a.yml\n${say('{{ n }}')}`,
      ],
      ['1'],
    ],
    [
      'gets the variables of the task that renders it',
      ['# a.j2\nport {{ n }}', '- template: src=a.j2 dest=/a\n  vars:\n    n: 22'],
      ['port 22', ''],
    ],
    [
      'of a role',
      [`# roles/web/tasks/main.yml\n${say('role')}`, '- hosts: localhost\n  roles: [web]'],
      ['"role"', '"role"'],
    ],
    [
      'that is an inventory',
      ['[db]\ndb1 n=1\ndb2 n=2', `- hosts: db\n  tasks:\n    - debug: msg="{{ n }}"`],
      ['1 2'],
    ],
    ['of group variables', ['[db]\ndb1', '# group_vars/db.yml\nn: 1', 'n: 2', '{{ hostvars.db1.n }}'], ['1']],
  ]) {
    it(name, async () => assert.deepEqual(await resultsOf(blocks), expected));
  }
});

it('runs a play on the hosts that its stated output names', async () => {
  const play = '- hosts: web\n  tasks:\n    - debug: msg="{{ inventory_hostname }}"';
  const [example] = await examplesOf([play, 'TASK [debug]\nok: [alpha]'], { samples: true });
  assert.equal(example.usesSamples, false);
  assert.match((await run(example.spec)).text, /"msg": "alpha"/);
});

describe('fixtures', () => {
  it('come after the page and before samples', async () => {
    const site = await readFixtures(
      '\ufeffvars:\r\n  a: 1\r\n  b: 2\r\nfiles:\r\n  f: |\r\n    x\r\nenv: {E: 3}\r\n',
      run,
    );
    const blocks = ['a: 9', "{{ [a, b, lookup('file', 'f'), lookup('env', 'E')] }}"];
    assert.deepEqual(await resultsOf(blocks, { site, samples: true }), ["[9, 2, 'x', '3']"]);
  });

  for (const [text, message, line, column] of [
    ['vars: {}\nvariables: {}', /no 'variables'/, 2, 1],
    ['vars: [1]', /'vars' must be a mapping/, 1, 1],
    ['files:\n  a: [1]', /'a' must be a text/, 2, 3],
    ['dialect: old', /one of ansible-2.21/, 1, 1],
    ['vars:\n  a: [1', /never closed/, 2, 6],
  ]) {
    it(`refuse ${JSON.stringify(text)}`, () =>
      assert.rejects(readFixtures(text, run), { message, line, column }));
  }

  const fetched = (text, encoding) => new Response(Buffer.from(text, encoding)).text();
  for (const [text, encoding, line, column] of [
    ['vars:\n  owner: Zoë', 'latin1', 2, 12],
    ['\ufeff# Ours\nvars: {}', 'utf16le', 1, 1],
  ]) {
    it(`refuse ${encoding} that a browser has misread`, async () =>
      assert.rejects(readFixtures(await fetched(text, encoding), run), { message: /UTF-8/, line, column }));
  }

  it('allow a misread comment', async () => {
    const site = await readFixtures(await fetched('host: web1 # Zoë', 'latin1'), run);
    assert.deepEqual(site, { host: 'web1' });
  });
});

describe('a stated result', () => {
  for (const [template, stated, expected, key] of [
    ['[1, true]', '[1, True]', true],
    ['[1, true]', '- 1\n- true', true],
    ["{'a': 1, 'b': 2}", '{"b": 2, "a": 1}', true],
    ['1.0', '1', false],
    ['1', "'1'", false],
    ['[1]', 'ids:\n  - 1', true, 'ids'],
    [say('a'), '"a"', true],
    [say('a'), 'TASK [x]\nok: [other] => {\n    "msg": "a"\n}', true],
    [say('a'), 'ok: [localhost] =>\n  msg: a', true],
    [say('a'), 'ok: [localhost] => {\n    "msg": "b"\n}', false],
    ['- ping:', 'ok: [localhost]', false],
  ]) {
    it(`${JSON.stringify(stated)} for ${JSON.stringify(template)}`, async () => {
      assert.equal(await agrees(stated, await run({ template }), run, { key }), expected);
    });
  }
});
