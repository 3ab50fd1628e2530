import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { judge } from '../../src/page/verdicts.ts';
import { run } from '../support/page.js';

const PLAY = `- name: One
  debug: msg={{ item }}
  loop: [a, b]
- name: Two
  command: date
- name: Three
  debug:
    msg: {x: 1, y: 2}`;
const printed = (b, y) => `TASK [One] ***
ok: [web] => (item=a) => {
    "msg": "a"
}
ok: [web] => (item=b) => {
    "msg": "${b}"
}

TASK [Two] ***
changed: [web]

TASK [Three] ***
ok: [web] =>
  msg:
    x: 1
    y: ${y}`;

describe('the lines of a stated result that are out of date', () => {
  for (const [name, template, text, expected] of [
    ['in a transcript, only those that differ', PLAY, printed('c', 3), [5, 15]],
    ['but not what takes a machine', PLAY, printed('b', 2), []],
    [
      "in the YAML callback's form, where only a type differs",
      '- set_fact:\n    size: 4',
      "ok: [web] => changed=false\n  ansible_facts:\n    size: '4'",
      [0, 1, 2],
    ],
    ['in a value', "{{ {'a': 1, 'b': 2} }}", 'a: 1\nb: 3', [1]],
    ['and none in one that holds', "{{ {'a': 1} }}", 'a: 1', undefined],
  ]) {
    it(name, async () => {
      const [{ staleLines }] = await judge([{ text }], await run({ template, verbose: true }), run);
      assert.deepEqual(staleLines, expected);
    });
  }
});
