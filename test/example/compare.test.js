import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { differenceBetween } from '../../src/example/compare.js';
import { engine } from '../support/cases.js';

const vars = `{n: 5, xs: [1, 2], d: {a: 1}, next: "{{ n + 1 }}", json: '{"a": 1}'}`;

async function compare(template, mode = 'auto', dialects = ['ansible-2.21', 'ansible-2.18']) {
  const spec = { template, mode, vars, files: {} };
  const results = await Promise.all(dialects.map((dialect) => engine.run({ ...spec, dialect })));
  return differenceBetween(spec, results, dialects, engine.run);
}

describe('a difference has a reason, and a form that works in both', () => {
  for (const [template, why, portable, mode] of [
    ['{{ n + 1 }}', /number/, '{{ (n + 1) | string }}'],
    ['next + 1', /number.*'next'/, 'next | int + 1'],
    ["d.keys() + ['b']", /views/, "(d.keys() | list) + ['b']"],
    ['{{ json }}', /looks like a list/, '{{ json | string }}'],
    ['x = {{ xs | zip(xs) }}', /tuple/, "x = {{ xs | zip(xs) | map('list') | list }}"],
    ['{{ range(3) }}', /lone range/, '{{ range(3) | list }}'],
    ["{{ 'a' if false }}", /without else/, "{{ 'a' if false else '' }}"],
    ['{{ d.b | default(none) }}', /none/, "{{ d.b | default(none) | default('', true) }}"],
    ['nope is none', /undefined/, "nope | default('') is none"],
    ['nope | upper | default(1)', /undefined/, undefined],
    ['n | ansible.builtin.abs', /name/, 'n | abs'],
    ['xs', /boolean/, 'xs | length > 0', 'condition'],
    ['{{ n }} > 2', /inside/, 'n > 2', 'condition'],
    ['- debug:\n  when: n', /boolean/, '- debug:\n  when: n is truthy'],
    ['next == 6', /number.*'next'/, 'next | int == 6', 'condition'],
    ['next is number', /number.*'next'/, undefined],
    ['{{ next * 2 }}', /number/, '{{ (next | int * 2) | string }}'],
    ['{% if 6 == next %}a{% endif %}', /number/, '{% if 6 == next | int %}a{% endif %}'],
    ['- debug:\n  when: next == 6', /number.*'next'/, '- debug:\n  when: next | int == 6'],
    ["- debug:\n  when: next == '6'", /number/, "- debug:\n  when: next | string == '6'"],
    ['- {debug: , when: "next in [6]"}', /number/, '- {debug: , when: "next | int in [6]"}'],
    ['- assert:\n    that:\n    - next > 1', /number/, '- assert:\n    that:\n    - next | int > 1'],
    ['- debug:\n  name: a{{ next * 2 }}', /number/, '- debug:\n  name: a{{ next | int * 2 }}'],
    [
      `- fail:\n    msg: "{{ 'A' if next == 6 else 'B' }}"`,
      /number.*'next'/,
      `- fail:\n    msg: "{{ 'A' if next | int == 6 else 'B' }}"`,
    ],
    [
      '- debug: msg={{ next }}\n  when: next == 6',
      /number/,
      '- debug: msg={{ next | string }}\n  when: next | int == 6',
    ],
    ['- debug: msg=a{{ next * 2 }}\n- debug: msg={{ nope }}', /number/, undefined],
    ['- debug:\n    msg: "{{ d.a }}"', /number/, '- debug:\n    msg: "{{ d.a | string }}"'],
  ]) {
    it(template, async () => {
      const difference = await compare(template, mode);
      assert.match(difference.why, why);
      assert.equal(difference.portable, portable);
      assert.deepEqual(await compare(template, mode, ['ansible-2.18', 'ansible-2.21']), difference);
    });
  }
});

describe('no difference', () => {
  for (const template of [
    '{{ xs }}',
    'xs | tojson',
    'nope',
    'range(50) | shuffle',
    'now()',
    '- fail:\n  loop: [1]\n  no_log: true',
    '- debug: msg={{ nope }}\n  ignore_errors: true',
    '- debug: var=item\n  loop: [1]',
    '- fail:\n  register: r\n  ignore_errors: true\n- debug: var=r',
  ]) {
    it(template, async () => assert.equal(await compare(template), undefined));
  }
});
