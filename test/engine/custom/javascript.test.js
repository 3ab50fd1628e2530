import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { cases } from '../../support/cases.js';

const acme = {
  name: 'acme.util',
  filters: {
    shout: (text) => `${text}!`,
    upper: () => 'ours',
    same: (value) => value,
    kind: (value) => value?.constructor.name ?? 'null',
    pad: {
      params: ['text', 'width', 'fill'],
      summary: 'Pads.',
      run: (text, width = 3, fill = '.') => text.padEnd(width, fill),
    },
    gather: { params: ['first', '*others', '**options'], run: (...all) => all },
    float: (number) => Object(number),
    ordered: () =>
      new Map([
        [2, 'b'],
        [1, 'a'],
      ]),
    grow: (list) => list.push(1),
    nothing() {},
    broken() {
      throw new RangeError('too far');
    },
    later: () => Promise.reject(new Error('late')),
    pattern: () => ({ inside: /x/ }),
    callback: () => () => 1,
    cycle() {
      const list = [];
      list.push(list);
      return list;
    },
  },
  tests: { long: (text, least = 3) => text.length >= least, filled: (value) => value },
  lookups: {
    twice: (...terms) => terms.map((term) => term + term),
    one: () => 5,
    tagged: { params: ['*terms', 'tag'], run: (terms, tag = '#') => terms.map((term) => tag + term) },
  },
};
const engine = createEngine({ plugins: [acme], limits: { time: 120_000 } });

cases('names of JavaScript plugins', { engine }, [
  ["['a' | shout, 'a' | acme.util.shout, 'a' | ansible.legacy.shout]", "['a!', 'a!', 'a!']"],
  ["['a' | upper, 'a' | ansible.builtin.upper]", "['ours', 'A']"],
  ["['a', 'abc'] | select('acme.util.long') | map('shout')", "['abc!']"],
  ["['ab' is long(2), [] is filled, 'shout' is filter]", '[True, False, True]'],
  ["[lookup('twice', 'a', 'b'), query('acme.util.one'), lookup('one')]", "['aa,bb', [5], 5]"],
  ["'a' | shuot", { code: 'unknown-filter', hint: /shout/ }],
]);

cases('plugins stay with their engine', {}, [["'a' | shout", { code: 'unknown-filter' }]]);

cases('arguments of JavaScript plugins', { engine }, [
  ["['a' | pad, 'a' | pad(fill='-'), 'a' | pad(2, fill='-')]", "['a..', 'a--', 'a-']"],
  ['1 | gather(2, 3, x=4)', "[1, [2, 3], {'x': 4}]"],
  ["query('tagged', 'a', 'b', tag='@')", "['@a', '@b']"],
  ["'a' | pad(widht=1)", { code: 'bad-arguments', hint: /width/ }],
  ["'a' | shout(x=1)", { code: 'bad-arguments', hint: /params/ }],
  ["missing | shout | default('d')", "'d'"],
  ['[missing] | same', { code: 'undefined-variable' }],
]);

cases('values of JavaScript plugins', { engine, vars: 'day: 2024-01-02\nlist: []' }, [
  [
    "[1, 1.5, 2 ** 60, none, day, 'a'.encode(), (1,), {}] | map('kind') | join(' ')",
    "'Number Number BigInt null Date Uint8Array Array Object'",
  ],
  ["[2.0, 2.5, 2 ** 60, {1: 'a'}, 'a'.encode()] | same", "[2, 2.5, 1152921504606846976, {'1': 'a'}, b'a']"],
  ["{'__proto__': 1} | same", "{'__proto__': 1}"],
  ['day | same | string', "'2024-01-02 00:00:00+00:00'"],
  ['[2 | float, 0 | ordered, 0 | nothing]', "[2.0, {2: 'b', 1: 'a'}, None]"],
  ['[list | grow, list]', '[1, []]'],
]);

cases('faults of JavaScript plugins', { engine }, [
  [
    '\n1 | broken',
    { code: 'plugin-failed', message: /broken.*acme\.util.*RangeError: too far/, line: 2, column: 5 },
  ],
  ['1 | later', { code: 'plugin-failed', message: /later.*Promise/ }],
  ['1 | pattern', { code: 'type-error', message: /pattern.*RegExp is not data/ }],
  ['1 | callback', { code: 'type-error', message: /callback.*function is not data/ }],
  ['1 | cycle', { code: 'limit-depth' }],
]);

describe('the option plugins', () => {
  it('is described by the engine', () => {
    assert.deepEqual(
      engine.plugins.find(({ name }) => name === 'pad'),
      {
        kind: 'filter',
        name: 'pad',
        collection: 'acme.util',
        params: ['text', 'width', 'fill'],
        summary: 'Pads.',
      },
    );
  });

  for (const [plugins, message] of [
    [acme, /an array/],
    [[null], /filters, tests or lookups/],
    [[{ filter: {} }], /filters, tests or lookups/],
    [[{ name: 'a b', filters: {} }], /name must/],
    [[{ filters: [() => 1] }], /filters must/],
    [[{ tests: { odd: 1 } }], /tests\.odd must/],
    [[{ filters: { f: { run() {}, params: 'a' } } }], /filters\.f\.params/],
  ]) {
    it(`refuses with ${message}`, () =>
      assert.throws(() => createEngine({ plugins }), { name: 'TypeError', message }));
  }
});
