import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, cases, engine } from '../../support/cases.js';

describe('options of the wrong type are a TypeError that names them', () => {
  for (const [name, value] of Object.entries({
    template: 5,
    mode: 1,
    files: ['a'],
    env: 'A=1',
    now: 0,
    vaultPassword: 1234,
    onProgress: true,
  })) {
    it(name, async () => {
      const { template, ...options } = { template: '1', [name]: value };
      const expected = { name: 'TypeError', message: new RegExp(`${name} must be`) };
      await assert.rejects(engine.run({ template, ...options }), expected);
      await assert.rejects(engine.compile(template, options), expected);
    });
  }

  it('no options', () => assert.rejects(engine.run(), /the options must be an object/));

  it('limits', () => {
    for (const time of [NaN, -1, '5'])
      assert.throws(() => createEngine({ limits: { time } }), /limits\.time must be a number/);
  });
});

describe('variables of any shape give a result', () => {
  it('none', async () =>
    assert.equal((await engine.run({ template: 'a | default(1)', vars: null })).repr, '1'));

  it('no mapping', async () => {
    const compiled = await engine.compile('1');
    for (const vars of [5, true, [1], () => 1])
      assertError(compiled.render(vars), { code: 'vars-not-mapping', source: 'vars' });
  });

  it('a getter that throws', async () => {
    const vars = {
      get a() {
        throw new Error('not ready');
      },
    };
    assertError(await engine.run({ template: 'a', vars }), {
      code: 'invalid-vars',
      message: /'a'.*not ready/,
    });
  });

  it('a function', async () =>
    assertError(await engine.run({ template: 'a()', vars: { a: () => 1 } }), {
      code: 'type-error',
      message: /not data/,
    }));

  it('an object that holds itself', async () => {
    const a = {};
    assertError(await engine.run({ template: 'a', vars: { a: Object.assign(a, { a }) } }), {
      code: 'limit-depth',
    });
  });
});

it('one run does not change the variables of the next', async () => {
  const input = {
    template: '[l.append(1), d.update(b=l), s.add(s | length), l, d, s][3:]',
    vars: 'l: []\nd: {}\ns: !!set {}',
  };
  for (let run = 0; run < 2; run++) assert.equal((await engine.run(input)).repr, "[[1], {'b': [1]}, [0]]");
});

for (const key of ['__proto__', 'constructor', 'toString']) {
  const one = `{'${key}': 1}`;
  const given = { [key]: 'x' };

  cases(`${key} is absent unless given`, { vars: { d: {} }, files: {}, env: {} }, [
    [
      `[${key} is defined, d.${key} is defined, [].${key} is defined, ''.${key} is defined]`,
      '[False, False, False, False]',
    ],
    [`[lookup('env', '${key}'), '$${key}' | expandvars, '${key}' is exists]`, `['', '$${key}', False]`],
    [`1 | ${key}`, { code: 'unknown-filter' }],
    [`1 | int(${key}=1)`, { code: 'bad-arguments' }],
    [`d | community.general.json_query('${key}')`, 'None'],
  ]);

  cases(`${key} is ordinary data`, { vars: { ...given, d: { [key]: 1 } }, files: given, env: given }, [
    [`[${key}, lookup('file', '${key}'), lookup('env', '${key}')]`, "['x', 'x', 'x']"],
    ...[
      'd',
      `dict(${key}=1)`,
      'dict(**d)',
      '{} | combine(d, recursive=true)',
      'd | dict2items | items2dict',
      'd | to_json | from_json',
      'd | to_yaml | from_yaml',
      'd | community.general.to_toml | community.general.from_toml',
      `['${key}'] | community.general.counter`,
      `d | community.general.json_query('{${key}: ${key}}')`,
      `{} | community.general.json_patch('add', '/${key}', 1)`,
      `{'k': 1} | ansible.utils.replace_keys([{'before': 'k', 'after': '${key}'}])`,
      'd | ansible.utils.to_paths',
    ].map((template) => [template, one]),
    [`[{'k': '${key}'}] | rekey_on_member('k') | list`, `['${key}']`],
    [`'${key}\\n1' | community.general.from_csv`, `[{'${key}': '1'}]`],
    [`'[${key}]\\n${key}=1' | community.general.from_ini`, `{'${key}': {'${key}': '1'}}`],
    [`'<${key} ${key}="1"/>' | ansible.utils.from_xml`, `{'${key}': {'@${key}': '1'}}`],
  ]);

  it(`${key} is an own key of result.value`, async () => {
    const { value } = await engine.run({ template: 'a', vars: `a: {${key}: {polluted: 1}}` });
    assert.deepEqual(Object.entries(value), [[key, { polluted: 1 }]]);
    assert.equal(value.polluted, undefined);
  });
}
