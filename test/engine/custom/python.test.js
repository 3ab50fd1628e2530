import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, cases } from '../../support/cases.js';
import { engine, filters, lookup } from './support.js';

const IMPORTS = `import collections, datetime, decimal, json, os, time, yaml, jinja2
from urllib.parse import urlparse
from ansible.errors import AnsibleFilterError
from ansible.module_utils.common.text.converters import to_bytes, to_text
from ansible.module_utils.six import string_types
from ansible.plugins.filter import core
def attempt(work):
    try:
        return work()
    except Exception:
        return 'caught'
`;
const files = filters(
  `'py': lambda code, v=None, w=None: eval(code, globals() | locals()), 'same': lambda v: v,
   'upper': lambda v: 'mine', 'pick': jinja2.pass_context(lambda context, name: context[name])`,
  IMPORTS,
);
const vars = `word: w
nested: {a: '{{ word }}'}
stamp: 2024-01-01T10:00:00+02:00
holed: [1, '{{ nope }}']
count: 2`;
const options = { engine, files, vars, now: '2026-01-02T03:04:05Z', env: { HOME: '/h' } };

cases('values to and from Python', options, [
  [
    "[2.0, -(2 ** 70), none, true, 'é😀', {1: 2, none: 3}] | same",
    "[2.0, -1180591620717411303424, None, True, 'é😀', {1: 2, None: 3}]",
  ],
  [
    "['a'.encode() | same, (1,) | same | type_debug, 'a' | e | same | type_debug]",
    "[b'a', 'tuple', 'Markup']",
  ],
  ["'v + datetime.timedelta(1)' | py(stamp) | string", "'2024-01-02 10:00:00+02:00'"],
  ["{'a': omit, 'b': 1} | same", "{'b': 1}"],
  ["'json.dumps(v)' | py(nested)", `'{"a": "w"}'`],
  ["'[isinstance(v, list), type(v) is list]' | py([])", '[True, False]'],
  ["['v.update(z=1)' | py(nested), nested]", "[None, {'a': 'w', 'z': 1}]"],
  ["'v is w' | py(nested, nested)", 'True'],
  ["['map(str, [1])' | py, '{3, 1, 2}' | py, 'range(2)' | py]", "[['1'], [1, 2, 3], [0, 1]]"],
  [`"'{{ 1 }}'" | py`, "'{{ 1 }}'"],
]);

cases('objects that stay in Python', options, [
  [`"decimal.Decimal('1.5')" | py`, { kind: 'runtime', message: /Decimal/ }],
  [`("decimal.Decimal('1.5')" | py * 2) | string`, "'3.0'"],
  [`["decimal.Decimal('1.5')" | py | float, "decimal.Decimal('1.5')" | py | int]`, '[1.5, 1]'],
  [`"decimal.Decimal('1.55')" | py | round(1) | string`, "'1.6'"],
  [`'%.2f' % "decimal.Decimal('1.5')" | py`, "'1.50'"],
  [`("urlparse('//a:1/b')" | py).port`, '1'],
  [`("collections.Counter('aab')" | py).most_common(1)`, "[['a', 2]]"],
  [`"collections.Counter('a')" | py | string`, `"Counter({'a': 1})"`],
  [`("collections.defaultdict(list)" | py)['a']`, '[]'],
  ["('[(n for n in [])]' | py)[0].gi_frame", { kind: 'undefined' }],
  ["('object()' | py).__class__", { kind: 'undefined' }],
]);

cases('undefined values in Python', options, [
  ["nope | same | default('d')", "'d'"],
  ["'v[0]' | py(holed)", '1'],
  ["'sum(v)' | py(holed)", { kind: 'undefined', message: /nope/ }],
  ["'json.dumps(v)' | py(holed)", { kind: 'undefined', message: /nope/ }],
]);

cases('what Python imports and sees', options, [
  [`"core.combine({'a': {'b': 1}}, {'a': {'c': 1}}, recursive=True)" | py`, "{'a': {'b': 1, 'c': 1}}"],
  [`"attempt(lambda: core.regex_replace('abc', 'b', 'x'))" | py`, "'axc'"],
  [`"attempt(lambda: core.from_json('{'))" | py`, "'caught'"],
  [`"core.FilterModule().filters()['bool']('no')" | py`, 'False'],
  [`"[to_bytes(5), to_text(None), isinstance('', string_types)]" | py`, "[b'5', 'None', True]"],
  [`"[yaml.safe_load('a: yes'), yaml.dump({'b': [1]})]" | py`, "[{'a': True}, 'b:\\n- 1\\n']"],
  [
    `"[datetime.datetime.now().isoformat(), time.strftime('%H %Z')]" | py`,
    "['2026-01-02T03:04:05', '03 UTC']",
  ],
  [`"os.environ['HOME']" | py`, "'/h'"],
  ["'count' | pick", '2'],
  ["['a' | upper, 'a' | ansible.builtin.upper]", "['mine', 'A']"],
]);

const RAISES = 'def half(n):\n    return 1 / n\n';
cases('errors in Python', { engine, files: filters("'half': half", RAISES) }, [
  [
    '0 | half',
    {
      kind: 'runtime',
      message: /^half: ZeroDivisionError.*mine\.py, line 2/,
      source: 'filter_plugins/mine.py',
      line: 2,
      column: 5,
    },
  ],
  ['0 | half(1)', { kind: 'runtime', message: /^half: TypeError/, source: 'template' }],
  ['0 | hlaf', { kind: 'syntax', hint: /half/ }],
]);
cases('a file that does not compile', { engine, files: filters("'f': str", '\nif x\n') }, [
  ['1 | f', { kind: 'syntax', message: /SyntaxError/, source: 'filter_plugins/mine.py', line: 2 }],
]);
cases('a missing library', { engine, files: filters("'f': str", 'import nonesuch') }, [
  ['1 | f', { kind: 'syntax', hint: /wheel/ }],
]);

cases(
  'tests, and names that are computed',
  {
    engine,
    files: {
      'test_plugins/t.py':
        "class TestModule:\n    def tests(self):\n        return {f'over{n}': n.__lt__ for n in (1, 5)}",
    },
  },
  [['[3 is over1, [3, 7] | select("over5")]', '[True, [7]]']],
);

const DOCUMENTED = `DOCUMENTATION = '''
options:
  size: {type: int, vars: [{name: count}]}
  side: {choices: [left, right], default: left, aliases: [hand]}
'''`;
cases(
  'options of a lookup',
  {
    engine,
    vars,
    files: lookup(
      'self.set_options(var_options=variables, direct=options)\nreturn [self.get_options()]',
      DOCUMENTED,
    ),
  },
  [
    ["lookup('mine')", "{'size': 2, 'side': 'left'}"],
    ["lookup('mine', size='3', hand='right')", "{'size': 3, 'side': 'right'}"],
    ["lookup('mine', side='up')", { kind: 'runtime', message: /left/ }],
    ["lookup('mine', side='up', errors='ignore')", 'None'],
  ],
);
cases(
  'variables in a lookup',
  {
    engine,
    vars,
    files: lookup('value = variables[terms[0]]\nreturn [value, self._templar.template(value)]'),
  },
  [["query('mine', 'nested')", "[{'a': '{{ word }}'}, {'a': 'w'}]"]],
);
cases(
  'files in a lookup',
  {
    engine,
    files: {
      'files/a.txt': 'hi',
      ...lookup("return [open(self.find_file_in_search_path(variables, 'files', terms[0])).read()]"),
    },
  },
  [["lookup('mine', 'a.txt')", "'hi'"]],
);

describe('runs in Python', () => {
  const run = (template, given, used = engine) => used.run({ template, files: given });

  it('warn through Display', async () => {
    const warns = filters("'f': Display().warning", 'from ansible.utils.display import Display');
    assert.deepEqual((await run("'careful' | f", warns)).warnings, [{ message: 'careful' }]);
  });

  it('see edits, and nothing of each other', async () => {
    const head = "import sys; sys.path.append('filter_plugins')\nimport helper";
    const withHelper = (start) => ({
      ...filters("'f': lambda _: next(helper.numbers)", head),
      'filter_plugins/helper.py': `import itertools\nnumbers = itertools.count(${start})`,
    });
    const results = await Promise.all([1, 1, 5].map((start) => run('[0 | f, 0 | f]', withHelper(start))));
    assert.deepEqual(
      results.map(({ repr }) => repr),
      ['[1, 2]', '[1, 2]', '[5, 6]'],
    );
    assertError(await run('0 | f', filters("'f': str", head)), { message: /No module named 'helper'/ });
  });

  it('can be compiled', async () => {
    const compiled = await engine.compile('n | f', { files: filters("'f': lambda n: n + 1") });
    assert.deepEqual(
      [1, 2].map((n) => compiled.render({ n }).value),
      [2, 3],
    );
  });

  for (const [where, head] of [
    ['a function', 'def f(_):\n    while True: pass'],
    ['a module', 'while True: pass'],
    [
      'a try',
      'def f(_):\n    while True:\n        try: sum(n for n in range(99))\n        except Exception: pass',
    ],
    ['a sleep', 'import time\nf = time.sleep'],
    ['a generator', 'import itertools\nf = itertools.count'],
  ]) {
    it(`are stopped in ${where}, and Python goes on working`, async () => {
      const hasty = createEngine({ python: true, limits: { time: 300 } });
      assertError(await run('9999 | f', filters("'f': f", head), hasty), { kind: 'limit' });
      assert.equal((await run('1 | f', filters("'f': str"))).repr, "'1'");
    });
  }
});
