import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../src/engine/index.ts';
import { examplesOf, read, seenIn } from '../support/page.js';

const engine = createEngine({ python: true });
const WITH_PYTHON = { run: (input) => engine.run(input) };

const filters = (name, body) =>
  `class FilterModule:\n    def filters(self):\n        return {'${name}': ${body}}`;
const adding = (step) => filters('bump', `lambda n: n + ${step}`);
const LOOKUP = `from ansible.plugins.lookup import LookupBase\n\nclass LookupModule(LookupBase):\n    def run(self, terms, variables=None, **kwargs):\n        return [terms[0] * 2]`;
const PLAY = '- hosts: localhost\n  tasks:\n    - debug:\n        msg: "{{ n | bump }}"';
const PRINTED = 'TASK [debug] ***\nok: [localhost] => {\n    "msg": 2\n}';

describe("a page's own plugin serves its examples", () => {
  for (const [name, blocks, expected] of [
    ['with no label and no name', [adding(1), '{{ 1 | bump }}'], ['2']],
    ['from below', ['{{ 1 | bump }}', adding(1), adding(2)], ['2']],
    ['by its nearest version', [adding(1), '{{ 1 | bump }}', adding(2), '{{ 1 | bump }}'], ['2', '3']],
    [
      'from two versions of one file',
      [
        { code: adding(1), title: 'a.py' },
        { code: filters('twice', 'lambda n: n * 2'), title: 'a.py' },
        '{{ 1 | bump | twice }}',
      ],
      ['4'],
    ],
    ['in place of a built-in', [filters('reverse', "lambda s: 'own'"), "{{ 'ab' | reverse }}"], ['own']],
    ['by way of map', [adding(1), "{{ [1] | map('bump') | list }}"], ['[2]']],
    ['by way of a variable', [adding(1), 'n: "{{ 1 | bump }}"', '{{ n * 2 }}'], ['2', '4']],
    ['by way of a fact', [adding(1), '- set_fact:\n    n: "{{ 1 | bump }}"', '{{ n * 2 }}'], ['', '4']],
    [
      'with its function in the block before',
      ['import math\n\ndef root(n):\n    return math.isqrt(n)', filters('root', 'root'), '{{ 16 | root }}'],
      ['4'],
    ],
    [
      'with its function in the block after',
      [filters('half', 'half'), 'def half(n):\n    return n // 2', '{{ 16 | half }}'],
      ['8'],
    ],
    [
      'with the nearest version of its function',
      [
        'def half(n):\n    return 0',
        'def half(n):\n    return n // 2',
        filters('half', 'half'),
        '{{ 16 | half }}',
      ],
      ['8'],
    ],
    [
      'with a later version of only its function',
      [
        'def half(n):\n    return 0',
        filters('half', 'half'),
        '{{ 16 | half }}',
        'def half(n):\n    return n // 2',
        '{{ 16 | half }}',
      ],
      ['0', '8'],
    ],
    [
      'with a later version of a function that the file had',
      [
        `def half(n):\n    return 0\n\n${filters('half', 'half')}`,
        '{{ 16 | half }}',
        'def half(n):\n    return n // 2',
        '{{ 16 | half }}',
      ],
      ['0', '8'],
    ],
    [
      'past a test file that only imports it',
      [
        adding(1),
        'from mine import FilterModule\n\ndef test_it():\n    assert FilterModule()',
        '{{ 1 | bump }}',
      ],
      ['2'],
    ],
    [
      'as a test',
      [
        "class TestModule(object):\n    def tests(self):\n        return {'big': lambda n: n > 9}",
        "{{ [1, 10] | select('big') | list }}",
      ],
      ['[10]'],
    ],
    [
      'as a lookup that its caption names',
      [{ code: LOOKUP, title: 'twice.py' }, "{{ lookup('twice', 'a') }}"],
      ['aa'],
    ],
    [
      'as a lookup that a comment names',
      [`# lookup_plugins/twice.py\n${LOOKUP}`, "{{ q('twice', 'a') }}"],
      ["['aa']"],
    ],
    [
      'as a lookup that is named under its first line',
      [`#!/usr/bin/python\n# lookup_plugins/twice.py\n${LOOKUP}`, "{{ q('twice', 'a') }}"],
      ["['aa']"],
    ],
    [
      'as a lookup that the words before it name',
      [
        { code: LOOKUP, lead: 'Save it as lookup_plugins/twice.py. It is short:' },
        '- debug: var=item\n  with_twice: [a]',
      ],
      ['aa'],
    ],
    ['as the one lookup that has no name', [LOOKUP, "{{ lookup('twice', 'a') }}"], ['aa']],
    [
      'by its full name in a collection',
      [{ code: adding(1), title: 'plugins/filter/sums.py' }, '{{ 1 | acme.tools.bump }}'],
      ['2'],
    ],
    [
      'as a lookup in a collection',
      [
        { code: LOOKUP, title: 'acme/tools/plugins/lookup/twice.py' },
        "{{ lookup('acme.tools.twice', 'a') }}",
      ],
      ['aa'],
    ],
    [
      'but not for the full name of a built-in',
      [filters('upper', 'str'), "{{ 'a' | ansible.builtin.upper }}"],
      ['A'],
    ],
    [
      'with names given to dict',
      ['class FilterModule:\n    def filters(self):\n        return dict(bump=abs)', '{{ 1 | bump }}'],
      ['1'],
    ],
  ]) {
    it(name, async () => assert.deepEqual(await seenIn(blocks, WITH_PYTHON), expected));
  }
});

describe('a shell session gives its files, and states what it prints', () => {
  for (const prompt of ['$ ', 'shell> ', '# $ ', 'ada@box:~/work$ ', '[ada@box work]$ ']) {
    it(prompt, async () => {
      const play = PLAY.replace('  tasks', '  vars_files: [vars.yml]\n  tasks');
      const code = [
        `${prompt}cat filter_plugins/a.py\n${adding(1)}`,
        `${prompt}cat vars.yml\nn: 1`,
        `${prompt}cat site.yml\n${play}`,
        `${prompt}ansible-playbook site.yml\n${PRINTED}`,
      ].join('\n\n');
      const blocks = [{ code, language: 'console' }];
      assert.deepEqual(await seenIn(blocks, WITH_PYTHON), ['2']);
      assert.equal((await examplesOf(blocks))[0].section.stated.text, PRINTED);
    });
  }

  it('for a later block', async () =>
    assert.deepEqual(await seenIn(['$ cat group_vars/all.yml\nn: 5', '{{ n + 1 }}']), ['6']));

  it('after a comment', async () =>
    assert.deepEqual(await seenIn(['# The data\n$ cat a.yml\nn: 5', '{{ n + 1 }}']), ['6']));
});

describe('without Python', () => {
  it("an example of the page's own name has no result, and others have theirs", async () => {
    const blocks = [filters('reverse', 'str'), "{{ 'ab' | reverse }}", "{{ 'ab' | upper }}"];
    assert.deepEqual(await seenIn(blocks), [null, 'AB']);
    assert.deepEqual(
      (await examplesOf(blocks)).map(({ needsPython }) => needsPython),
      [true, undefined],
    );
  });

  it('reading a page runs none of its code', async () => {
    const run = () => assert.fail('It has run an example.');
    await read([adding(1), '{{ m | bump }}', 'n: 1', PLAY, PRINTED], { run, samples: true });
  });
});
