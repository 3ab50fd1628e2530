import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { cases, engine } from '../../support/cases.js';

const options = {
  vars: `
text: '{"site":"oslo","zero":0,"racks":[{"id":"r2","load":0.5,"units":[{"u":1},{"u":4}],"tags":["a",["b"]]},{"id":"r10","load":2,"units":[],"tags":[]},{"id":"r1","load":1,"on":true}],"by":{"x":{"n":1},"y":{"n":2},"z":{}},"a-b":1}'
site: '{{ text | from_json }}'`,
};

cases('JMESPath expressions', options, [
  ["site | json_query('racks[-1].id')", "'r1'"],
  ["site | json_query('racks[*].units[*].u')", '[[1, 4], []]'],
  ["site | json_query('racks[].units[].u')", '[1, 4]'],
  ["site | json_query('racks[].tags[][]')", "['a', 'b']"],
  ["site | json_query('racks[::-1].id | [0]')", "'r1'"],
  ["site | json_query('racks[0].units[1:].u')", '[4]'],
  ["site | json_query('racks[::0]')", { code: 'value-error' }],
  ["site | json_query('by.*.n')", '[1, 2]'],
  ['site | json_query(\'[site, absent, "a-b"]\')', "['oslo', None, 1]"],
  [
    'site | json_query(\'racks[?load >= `1` && !on].{name: id, "x y": load}\')',
    "[{'name': 'r10', 'x y': 2}]",
  ],
  ['site | json_query("racks[?id < \'r2\'].id")', "['r10', 'r1']"],
  ["site | json_query('racks[?on == `1`]')", '[]'],
  ['site | json_query("racks[?load > \'a\']")', { code: 'type-error' }],
  [
    "site | json_query(\"[zero || 'no', racks[1].tags || 'no', !zero, zero > `[]`]\")",
    "[0, 'no', False, None]",
  ],
  [
    'site | json_query("[`1.0`, `bare`, \'it\\\\\'s\', `\\"a\\\\`b\\"`, `123456789012345678901`]")',
    "[1.0, 'bare', \"it's\", 'a`b', 123456789012345678901]",
  ],
  ["site | json_query('[constructor, __proto__, {__proto__: site}]')", "[None, None, {'__proto__': 'oslo'}]"],
]);

cases('JMESPath functions', options, [
  [
    "site | json_query('[sum(racks[].load), avg(racks[].load), avg(`[]`), abs(`-2`), ceil(`1.2`), floor(`-1.2`)]')",
    '[3.5, 1.1666666666666667, None, 2, 2, -2]',
  ],
  [
    "site | json_query(\"[sort(`[10, 9, 2]`), max(racks[].id), min(`[]`), reverse('añ😀'), length('añ😀')]\")",
    "[[2, 9, 10], 'r2', None, '😀ña', 3]",
  ],
  [
    "site | json_query('[sort_by(racks, &load)[].id, max_by(racks, &load).id, min_by(racks, &id).id, map(&on, racks)]')",
    "[['r2', 'r1', 'r10'], 'r10', 'r1', [None, None, True]]",
  ],
  [
    'site | json_query("[keys(by), values(by.x), merge(by.x, by.y, `{\\"m\\": 0}`), join(\'/\', racks[].id)]")',
    "[['x', 'y', 'z'], [1], {'n': 2, 'm': 0}, 'r2/r10/r1']",
  ],
  [
    "site | json_query(\"[contains(site, 'sl'), contains(racks[].id, 'r'), starts_with(site, 'os'), ends_with(site, 'x')]\")",
    '[True, False, True, False]',
  ],
  [
    "site | json_query(\"[to_string(by), to_number('1e3'), to_number('x'), to_array(zero), not_null(absent, zero), type(zero)]\")",
    '[\'{"x":{"n":1},"y":{"n":2},"z":{}}\', 1000.0, None, [0], 0, \'number\']',
  ],
  ["site | json_query('sort_by(racks, &on)')", { code: 'type-error' }],
  ["site | json_query('sum(racks[].id)')", { code: 'type-error' }],
  ["site | json_query('length(absent)')", { code: 'type-error' }],
  ["site | json_query('length(site, site)')", { code: 'bad-arguments' }],
  ["site | json_query('toString(site)')", { code: 'invalid-pattern' }],
]);

cases('bad queries', options, [
  [
    "site | json_query('racks[?load > 1]')",
    { code: 'invalid-pattern', message: /character 15/, hint: /backticks/ },
  ],
  ['site | json_query("racks[?id = \'r1\']")', { code: 'invalid-pattern', hint: /==/ }],
  ["site | json_query('racks[0')", { code: 'invalid-pattern' }],
  ['site | json_query("\'open")', { code: 'invalid-pattern' }],
  ["site | json_query('site.')", { code: 'invalid-pattern' }],
  ["{'a': missing, 'b': 1} | json_query('b')", '1'],
  ["{'a': missing} | json_query('a') | default(1)", { code: 'undefined-variable', kind: 'runtime' }],
  ["site | json_query('(' * 50000)", { code: 'limit-depth' }],
  ["site | json_query('[@, @][] | ' * 40 ~ '@')", { code: 'limit-list' }],
]);

it('warns of a function that Ansible refuses for YAML variables', async () => {
  const vars = 'disks: [{gb: 1}, {gb: 2}]';
  const direct = await engine.run({ vars, template: "disks | json_query('sum([].gb)')" });
  assert.equal(direct.repr, '3');
  assert.match(direct.warnings[0].hint, /from_json/);
  const parsed = await engine.run({
    vars,
    template: "disks | to_json | from_json | json_query('sum([].gb)')",
  });
  assert.deepEqual(parsed.warnings, []);
});

it('gives a result or an ordinary error for any query', async () => {
  const pieces = [
    ...'.*@,:|&!<=()[]{}`\'"\\- 0',
    ...'[? [] || == a b `1` `null` -1 sort_by( merge( join( max( to_string( contains( &a'.split(' '),
  ];
  const queries = fc.oneof(
    { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
    { arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }), weight: 9 },
  );
  const data = { a: [1, 'x', null, { a: 1.5 }], b: { a: [[]], b: 'text' } };
  const property = fc.asyncProperty(queries, async (query) => {
    const result = await engine.run({
      template: 'data | json_query(query | join)',
      vars: { data, query: [...query] },
    });
    assert.ok(result.ok || result.error.kind === 'runtime', JSON.stringify(result.error));
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
