import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { cases, engine } from '../../support/cases.js';

cases('json_patch and json_patch_recipe', {}, [
  [
    "'{\"a/b\": {\"~\": [1]}}' | community.general.json_patch('add', '/a~1b/~0/0', 0)",
    "{'a/b': {'~': [0, 1]}}",
  ],
  ["{'a': 1, 'b': 2} | community.general.json_patch('replace', '/a')", "{'a': None, 'b': 2}"],
  ["[1, 2, 3] | community.general.json_patch('move', '/-', from='/0')", '[2, 3, 1]'],
  ["[1] | community.general.json_patch('add', '', 'whole')", "'whole'"],
  ["[1] | community.general.json_patch('remove', '')", { code: 'value-error' }],
  ["[1] | community.general.json_patch('remove', '/-')", { code: 'missing-key' }],
  ["[1, 2] | community.general.json_patch('remove', '/01')", { code: 'missing-key' }],
  ["[1] | community.general.json_patch('add', '0', 1)", { code: 'invalid-pattern' }],
  ["[1] | community.general.json_patch('copy', '/0')", { code: 'type-error' }],
  ["{'a': {}} | community.general.json_patch('move', '/a/b', from='/a')", { code: 'value-error' }],
  [
    "[[1] | community.general.json_patch('test', '/0', 1.0), [1] | community.general.json_patch('test', '/0', true), [1] | community.general.json_patch('test', '/5', 1)]",
    '[[1], None, None]',
  ],
  ["[1] | community.general.json_patch('test', '/0', 2, fail_test=true)", { code: 'value-error' }],
  [
    "{'a': []} | community.general.json_patch_recipe([{'op': 'copy', 'from': '/a', 'path': '/b'}, {'op': 'add', 'path': '/b/-', 'value': 1}])",
    "{'a': [], 'b': [1]}",
  ],
  ["[1] | community.general.json_patch_recipe([{'op': 'add', 'path': '/0'}])", { code: 'missing-key' }],
]);

cases('json_diff', {}, [
  [
    "{'a': 1, 'b': 2, 'c': 3} | community.general.json_diff({'c': 3.0, 'd/e': 1, 'f': 4})",
    "[{'op': 'remove', 'path': '/b'}, {'op': 'move', 'from': '/a', 'path': '/d~1e'}, {'op': 'add', 'path': '/f', 'value': 4}, {'op': 'replace', 'path': '/c', 'value': 3.0}]",
  ],
  [
    "[{'n': 1}, {'n': 2}] | community.general.json_diff([{'n': 0}, {'n': 1}, {'n': 2}])",
    "[{'op': 'add', 'path': '/0', 'value': {'n': 0}}]",
  ],
  [
    "[1.5, 'x', 0] | community.general.json_diff([0, 'x', 1.5])",
    "[{'op': 'move', 'from': '/2', 'path': '/0'}, {'op': 'move', 'from': '/1', 'path': '/2'}]",
  ],
  [
    '[false, 0] | community.general.json_diff([0, {}])',
    "[{'op': 'remove', 'path': '/0'}, {'op': 'add', 'path': '/1', 'value': {}}]",
  ],
  [
    '[1, [], 1.5] | community.general.json_diff([1.5, {}, 2, 1])',
    "[{'op': 'remove', 'path': '/1'}, {'op': 'add', 'path': '/0', 'value': {}}, {'op': 'move', 'from': '/2', 'path': '/0'}, {'op': 'add', 'path': '/2', 'value': 2}]",
  ],
  [
    "[[3, 'x'], 'y', {'c': 1}] | community.general.json_diff([[3], 'x', {'c': 1}, 'y'])",
    "[{'op': 'move', 'from': '/0/1', 'path': '/1'}, {'op': 'move', 'from': '/2', 'path': '/3'}]",
  ],
  [
    "[0, 1.5, {'b': 1}, {'a': 2}] | community.general.json_diff([2, {}, 0, 1.5, {'b': 3}])",
    "[{'op': 'add', 'path': '/0', 'value': 2}, {'op': 'add', 'path': '/1', 'value': {}}, {'op': 'replace', 'path': '/4/b', 'value': 3}, {'op': 'remove', 'path': '/5'}]",
  ],
  [
    'range(600) | list | community.general.json_diff(range(1, 601) | list)',
    "[{'op': 'remove', 'path': '/0'}, {'op': 'add', 'path': '/599', 'value': 600}]",
  ],
  [
    'range(600) | list | community.general.json_diff(range(600) | reverse | list) | to_json | md5',
    "'c1fcc82e3dd8b39ff69dacae63bc8b80'",
  ],
  ['{1: 2} | community.general.json_diff({1: 3})', { code: 'type-error' }],
]);

it('makes a diff that turns the input into the target', async () => {
  const { list } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 2 },
      fc.nat(3),
      tie('list'),
      fc.dictionary(fc.constantFrom('a', 'b', '~/'), tie('item')),
    ),
    list: fc.array(tie('item'), { maxLength: 6 }),
  }));
  const template = 'a | community.general.json_patch_recipe(a | community.general.json_diff(b)) == b';
  const property = fc.asyncProperty(list, list, async (a, b) => {
    assert.equal((await engine.run({ template, vars: { a, b } })).repr, 'True');
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
