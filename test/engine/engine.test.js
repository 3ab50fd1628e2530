import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../src/engine/index.js';
import { assertError, engine } from '../support/cases.js';

describe('a result', () => {
  it('has the four forms, and survives cloning', async () => {
    const result = await engine.run({ template: "{{ {'a': [1, 2.0, none, 2 ** 70]} }}" });
    const text = "{'a': [1, 2.0, None, 1180591620717411303424]}";
    const value = { a: [1, 2, null, 2n ** 70n] };
    assert.deepEqual(structuredClone(result), {
      ok: true,
      mode: 'expression',
      type: 'dict',
      warnings: [],
      text,
      repr: text,
      value,
    });
  });

  it('keeps __proto__ as a key', async () => {
    const { value } = await engine.run({ template: 'a', vars: JSON.parse('{"a": {"__proto__": {"b": 1}}}') });
    assert.deepEqual(Object.keys(value), ['__proto__']);
    assert.equal(value.b, undefined);
  });

  it('is an error for a lone omit, and for a mode that does not exist', async () => {
    assertError(await engine.run({ template: 'omit' }), { code: 'not-storable', message: /omit/ });
    assertError(await engine.run({ template: '1', mode: 'jinja' }), { hint: /expression/ });
  });
});

describe('the auto mode', () => {
  for (const [template, mode, text] of [
    ['1 + 1', 'expression', '2'],
    [' {{- [1] -}}\n', 'expression', '[1]'],
    ['{{ 1, 2 }}', 'expression', '[1, 2]'],
    ["{{ '}}' ~ '\\n' }}", 'expression', '}}\n'],
    ['{{ 1 }} {{ 2 }}', 'template', '1 2'],
    ['{{ 1 }}{# c #}{{ 2 }}', 'template', '12'],
    ['{% if true %}a{% endif %}', 'template', 'a'],
    ['', 'template', ''],
    ['- name: {{ 1 }}\n  port: 80\n', 'template', '- name: 1\n  port: 80\n'],
    ['- user: {{ 1 }}\n', 'template', '- user: 1\n'],
    ['- 1', 'expression', '-1'],
  ]) {
    it(JSON.stringify(template), async () => {
      const result = await engine.run({ template });
      assert.deepEqual([result.mode, result.text], [mode, text]);
    });
  }

  for (const template of [
    '---\n# c\n- debug:',
    '- name: a\n  copy:\n    dest: b',
    '  - hosts: all\n    tasks: []',
  ]) {
    it(JSON.stringify(template), async () => assert.equal((await engine.run({ template })).mode, 'tasks'));
  }
});

describe('variables as a plain object', () => {
  it('become Python values, and hold templates', async () => {
    const vars = {
      n: 2,
      half: 0.5,
      big: 2n ** 64n,
      list: ['{{ n + 1 }}', { deep: '{{ list[0] }}' }],
      map: new Map([[1, 'a']]),
    };
    const { repr } = await engine.run({ template: '[n, half, big, list, map]', vars });
    assert.equal(repr, "[2, 0.5, 18446744073709551616, [3, {'deep': 3}], {1: 'a'}]");
  });

  it('are never changed by a template', async () => {
    const vars = { list: [1], dict: { a: 1 } };
    const template = '{{ list.append(2) }}{{ dict.update(b=2) }}{{ list }}{{ dict }}';
    assert.equal((await engine.run({ template, vars })).text, "[1, 2]{'a': 1, 'b': 2}");
    assert.deepEqual(vars, { list: [1], dict: { a: 1 } });
  });

  it('may hold themselves without a crash', async () => {
    const vars = { dict: {}, list: [] };
    vars.dict.dict = vars.dict;
    vars.list.push(vars.list);
    for (const template of ['dict', 'list'])
      assertError(await engine.run({ template, vars }), { code: 'limit-depth' });
  });
});

describe('compile', () => {
  it('renders synchronously, again and again, also with plugins that only the variables name', async () => {
    const compiled = await engine.compile('{{ a | upper }}!');
    assert.equal(compiled.render({ a: 'x' }).text, 'X!');
    assert.equal(compiled.render('a: "{{ [1] | to_json }}"').text, '[1]!');
    assertError(compiled.render({}), { code: 'undefined-variable' });
  });

  it('reports a syntax error as a result', async () => {
    assertError((await engine.compile('{{ 1 + }}')).render(), { code: 'unexpected-token', column: 8 });
  });
});

describe('steps', () => {
  it('gives the value after each filter, from the first evaluation', async () => {
    const template = "{% for n in [[2, 1], [9]] %}\n{{ n | sort | join('-') }}{% endfor %}";
    const { text, pipelines } = await engine.run({ template, steps: true });
    assert.equal(text, '1-29');
    const steps = [
      { code: 'n', type: 'list', repr: '[2, 1]' },
      { code: 'sort', type: 'list', repr: '[1, 2]' },
      { code: "join('-')", type: 'str', repr: "'1-2'" },
    ];
    assert.deepEqual(pipelines, [{ source: 'template', line: 2, column: 4, steps }]);
  });

  it('shows which step failed', async () => {
    const { pipelines } = await engine.run({ template: '[] | first | upper', steps: true });
    assert.deepEqual(
      pipelines[0].steps.map((step) => 'error' in step),
      [false, true, true],
    );
  });

  it('is absent unless asked for', async () => {
    assert.ok(!('pipelines' in (await engine.run({ template: '1 | string' }))));
  });
});

describe('each limit names itself', () => {
  for (const [limits, template, vars] of [
    [{ time: 0 }, '{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}'],
    [{ steps: 100 }, '{% for a in range(200) %}{% endfor %}'],
    [{ memory: 10_000 }, "'a' * 9000"],
    [{ depth: 5 }, '[[[[[[[1]]]]]]]'],
    [{ output: 10 }, '{% for a in range(20) %}a{% endfor %}'],
    [{ string: 10 }, "'a' * 11"],
    [{ list: 10 }, '[1] * 11'],
    [{ integer: 64 }, '2 ** 100'],
    [{ input: 10 }, '1 + 2 + 3 + 4'],
    [{ aliases: 5 }, 'b', 'a: &a [1, 2, 3]\nb: [*a, *a, *a]'],
  ]) {
    const [name] = Object.keys(limits);
    it(name, async () => {
      assertError(await createEngine({ limits }).run({ template, vars }), {
        code: `limit-${name}`,
        message: new RegExp(name),
      });
    });
  }
});
