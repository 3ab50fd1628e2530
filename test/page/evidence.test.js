import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { examplesOf, seenIn } from '../support/page.js';

const after = (lead, code, more) => ({ lead, code, ...more });
const say = (text) => `- debug:\n    msg: "${text}"`;
const statedIn = async (blocks) => (await examplesOf(blocks)).map(({ section }) => section.stated?.text);

const DATA = 'app: shop\nsize: 2';
const TEMPLATE = 'app: {{ app }}-live\nsize: {{ size * 3 }}';
const NEXT = '{{ app }} x{{ size }}';

describe('a block that equals the result above it is that result, and no input', () => {
  for (const lead of ['You should see:', 'Voilà.', 'Given all that:', 'こうなります。', undefined]) {
    it(`after ${lead}`, async () => {
      const blocks = [DATA, TEMPLATE, after(lead, 'app: shop-live\nsize: 6'), NEXT];
      assert.deepEqual(await statedIn(blocks), ['app: shop-live\nsize: 6', undefined]);
      assert.equal((await seenIn(blocks))[1], 'shop x2');
    });
  }

  for (const [name, example, result] of [
    ['a value as YAML', "{{ {'app': app ~ '!'} }}", 'app: shop!'],
    ['a value as JSON', "{{ {'app': app ~ '!'} }}", '{\n  "app": "shop!"\n}'],
    ['a key with its value', 'app: "{{ app | upper }}"', 'app: SHOP'],
    ['what debug prints of a variable', '- debug: var=app\n  vars:\n    app: other', 'app: other'],
    ['what set_fact sets', '- set_fact:\n    size: "{{ size }}"\n    n: 1', 'size: 2\nn: 1'],
  ]) {
    it(name, async () => {
      const blocks = [DATA, example, result, NEXT];
      assert.equal((await statedIn(blocks))[0], result);
      assert.equal((await seenIn(blocks))[1], 'shop x2');
    });
  }
});

describe('a block that differs is still the result', () => {
  for (const [lang, ...leads] of [
    ['en', 'This gives:', 'The output will look like this:', 'Result', 'which renders as', 'You will get:'],
    ['de', 'Das ergibt:', 'Die Ausgabe sieht so aus:', 'Ergebnis:', 'Heraus kommt:'],
    ['fr', 'Ce qui donne :', 'Le résultat est le suivant :', 'On obtient :'],
    ['es', 'Esto produce:', 'El resultado es:', 'Esto da como resultado:', 'Esto da:'],
    ['it', 'Il risultato è:', 'Questo produce:', 'Si ottiene:', 'Questo dà:', 'Output:'],
    ['pt-BR', 'O resultado é:', 'Isso produz:', 'Saída:', 'Isso dá:'],
    ['ru', 'Результат:', 'В итоге получим:', 'Это даёт:', 'На выходе:'],
    ['uk', 'Результат:', 'Це дає:', 'Отримаємо:'],
    ['zh-CN', '输出如下：', '结果为：', '渲染后得到：'],
    ['ja', '結果は次のとおりです。', '出力:', '次のようになります。'],
    ['ko', '결과는 다음과 같습니다.', '출력:', '다음과 같이 출력됩니다.'],
  ]) {
    it(`in ${lang}, with the page's language or without`, async () => {
      for (const lead of leads)
        for (const more of [{ lang }, {}])
          assert.deepEqual([lead, await statedIn(['{{ 1 + 1 }}', after(lead, '3', more)])], [lead, ['3']]);
    });
  }

  it('by its mark, whatever its language and its words', async () => {
    for (const block of [{ code: '3', mark: 'result', language: 'php' }, '# jinja-live: result\n3'])
      assert.deepEqual(await statedIn(['{{ 1 + 1 }}', block]), ['3']);
  });

  it("with the keys of the template above, and is not the next example's input", async () => {
    const blocks = [DATA, TEMPLATE, after('You should see:', 'app: shop-old\nsize: 4'), NEXT];
    assert.equal((await seenIn(blocks))[1], 'shop x2');
  });
});

describe('a block is no result', () => {
  for (const lead of [
    'Say a task returns the following:',
    'A task returns the following:',
    'The API gives:',
    'Output of the first task:',
    'Ein Task liefert:',
    'Une tâche renvoie :',
  ]) {
    it(`if the next example needs it, after "${lead}"`, async () =>
      assert.deepEqual(await seenIn(['{{ [1] }}', after(lead, 'job:\n  rc: 7'), '{{ job.rc * 3 }}']), [
        '[1]',
        '21',
      ]));
  }

  it('if it is tasks with a condition', async () => {
    const tasks = '- command: date\n  when: 1 < 2';
    assert.equal((await examplesOf(['{{ 1 }}', after('Look for it in the output:', tasks)])).length, 2);
  });
});

describe('each example has its own variables', () => {
  const [ADA, BOB, UPPER, TITLE] = ['who: ada', 'who: bob', '{{ who | upper }}', '{{ who | title }}'];
  for (const [name, blocks] of [
    ['before it', [ADA, UPPER, BOB, TITLE]],
    ['before it, whatever the words', [ADA, UPPER, after('With the variables:', BOB), TITLE]],
    ['before it, in German', [ADA, UPPER, after('Mit diesen Variablen:', BOB, { lang: 'de' }), TITLE]],
    ['after it', [UPPER, after('where', ADA), TITLE, after('where', BOB)]],
    ['after it, with no words', [UPPER, ADA, TITLE, BOB]],
    ['between results', [ADA, UPPER, 'ADA', BOB, TITLE, 'Bob']],
  ]) {
    it(name, async () => assert.deepEqual(await seenIn(blocks), ['ADA', 'Bob']));
  }

  it('where a registered name is stated twice', async () => {
    const example = (word) =>
      `- command: cat ${word}\n  register: got\n\n# got:\n#   stdout: ${word}\n\n${say('{{ got.stdout }}')}\n`;
    assert.deepEqual(await seenIn([`${example('one')}\n${example('two')}`]), ['one', 'two']);
  });

  it('where a block beside each shows what it registers', async () => {
    const tasks = `- command: cat a\n  register: got\n${say('{{ got.stdout }}')}`;
    assert.deepEqual(await seenIn(['got:\n  stdout: one', tasks, 'got:\n  stdout: two', tasks]), [
      'one',
      'two',
    ]);
    assert.deepEqual(await seenIn([tasks, 'got:\n  stdout: one', tasks, 'got:\n  stdout: two']), [
      'one',
      'two',
    ]);
  });

  it("where stated results show that a fact is not meant for the next task's vars", async () => {
    const first = `- set_fact:\n    n: 1\n${say('{{ n }}')}\n# => 1`;
    const second = (result) => `${say('{{ n }}')}\n  vars:\n    n: 2\n# => ${result}`;
    assert.deepEqual(await seenIn([`${first}\n\n${second(2)}`]), ['1', '2']);
    assert.deepEqual(await seenIn([`${first}\n\n${second(1)}`]), ['1 | 1']);
  });

  it('also where only the release that the page was written for gives its results', async () => {
    const first = '- set_fact:\n    n: 1\n# => 1';
    const second = `${say('{{ n + 0 }}')}\n  vars:\n    n: 2\n# ok: [edge] => {"msg": "2"}`;
    assert.deepEqual(await seenIn([`${first}\n\n${second}`]), ['', '2']);
  });
});

describe('an unlabelled block stays as it is', () => {
  for (const code of [
    'from jinja2 import Template\nTemplate("Hi {{ name }}").render(name="x")',
    'env.from_string("{{ a }}").render(a=1)',
    'print(f"{{ {name} }}")',
    'tmpl = """\n{% for x in xs %}{{ x }}{% endfor %}\n"""',
    'for name in names:\n    out.append("{{ %s }}" % name)',
    'assert render("{{ a }}") == "1"',
    '>>> t = Template("{{ a }}")\n>>> t.render(a=1)\n\'1\'',
    'In [1]: Template("{{ a }}")',
    'var grid = [][]int{{1, 2}}',
    'points := []Point{{x, y}}',
    't, err := template.New("a").Parse("{{ name }}")',
    'int grid[1][2] = {{1, 2}};',
    'const html = `<b>{{ name }}</b>`;',
    "sed -i 's/{{ version }}/1.2/' app.conf",
    'echo "{{ name }}" > out.txt',
    'ansible all -m debug -a "msg={{ name }}"',
    'ansible-playbook site.yml \\\n  -e "a={{ b }}"',
    'j2 --format=json <<< "{{ name }}"',
    'for f in *.j2; do\n  grep "{{ name }}" "$f"\ndone',
    'NAME="{{ name }}" make deploy',
    'cat > a.j2 <<EOF\n{{ name }}\nEOF',
    '$ render "{{ name }}"',
    'user@box:~$ render "{{ name }}"',
    'PS C:\\> render "{{ name }}"',
  ]) {
    it(code.split('\n')[0], async () => {
      for (const language of ['', 'default', 'yaml+jinja'])
        assert.deepEqual([language, await examplesOf([{ code, language }])], [language, []]);
    });
  }
});

describe('Jinja is found', () => {
  const TASK = say('{{ 1 + 1 }}');
  for (const [name, blocks, expected] of [
    ['between dots', [`...\n${TASK}\n...`], ['2']],
    ['between dots in brackets', [`[...]\n${TASK}\n[...]`], ['2']],
    ['between indented dots', [`  ...\n${TASK.replace(/^/gm, '  ')}\n  ...`], ['2']],
    [
      'in a play with dots',
      [`- hosts: all\n  ...\n  tasks:\n    ...\n${TASK.replace(/^/gm, '    ')}`],
      ['2'],
    ],
    ['with dots between tasks', [`${TASK}\n\n...\n\n${TASK}`], ['2 | 2']],
    ['in keys and expressions together', ['a: "{{ 1 + 1 }}"\n\n{{ 3 }}\nb: "{{ 4 }}"'], ['2', '3', '4']],
    ['in keys whose indents are amiss', ['a: "{{ 1 }}"\n  # => 1\n\n  b: "{{ 2 }}"\n  # => 2'], ['1', '2']],
    ['with a variable named tasks', ['tasks: [wash, dry]', "{{ tasks | join('+') }}"], ['wash+dry']],
    [
      'with records named tasks',
      ['tasks:\n  - name: wash\n    minutes: 5\n  - name: dry\n    minutes: 6', '{{ tasks[1].minutes }}'],
      ['6'],
    ],
    [
      'with variables named hosts and roles',
      ['hosts: [a]\nroles: [b]', '{{ hosts + roles }}'],
      ["['a', 'b']"],
    ],
    [
      'with a variable that holds hosts',
      ['site:\n  hosts:\n    a:\n      n: 1', '{{ site.hosts.a.n }}'],
      ['1'],
    ],
    [
      'in tasks with arguments in one line',
      ['- name: A\n  made_up: a={{ b }}\n- name: B\n  made_up: a=1', '{{ 1 }}'],
      ['', '1'],
    ],
    ['in tasks in flow style', ['- debug: {msg: "{{ 1 + 1 }}"}'], ['2']],
    [
      'in a template that is labelled as shell',
      [{ code: '{% if 1 %}a{% endif %}', language: 'console' }],
      ['a'],
    ],
    ['in keys that are labelled as shell', [{ code: 'a: "{{ 1 + 1 }}"', language: 'bash' }], ['2']],
    [
      'in a program named as a template',
      [{ code: 'n = {{ 1 }}', language: 'python', title: 'a.py.j2' }],
      ['n = 1'],
    ],
    ['with two values in a comment', ["# If a == 'x' and b == 'y', it is xy\n{{ a ~ b }}"], ['xy']],
    [
      "without a value that another block's comment supposes",
      ['# With port == 1 it is odd\n{{ port is odd }}', '{{ port }}'],
      ['True', '8080'],
    ],
  ]) {
    it(name, async () => assert.deepEqual(await seenIn(blocks), expected));
  }
});

describe('YAML that the page calls a mistake is not shown as working', () => {
  const BROKEN = 'folder: {{ base }}/logs';
  for (const block of [
    after('This is a syntax error:', BROKEN),
    after("This won't work:", BROKEN),
    after('Bad:', BROKEN),
    after('YAML rejects this:', BROKEN),
    after('Do not do this. It looks right, though:', BROKEN),
    after('Das ist falsch:', BROKEN, { lang: 'de' }),
    after('Ceci provoque une erreur :', BROKEN),
    after('Так нельзя:', BROKEN),
    after('这是错误的写法：', BROKEN),
    after('Without quotes:', BROKEN, { after: 'Ansible stops with an error.' }),
    after('Wrong:', 'folder: {{ base }}'),
    after('Wrong:', `vars:\n  ${BROKEN}`),
    { code: `# wrong\n${BROKEN}` },
    { code: BROKEN, title: 'Incorrect' },
  ]) {
    it(`${block.lead ?? block.title} ${block.code}`, async () =>
      assert.deepEqual(await seenIn(['base: /srv', block]), [null]));
  }

  it('but a template that makes YAML is', async () =>
    assert.deepEqual(await seenIn(['base: /srv', after('The template:', BROKEN)]), ['folder: /srv/logs']));
});
