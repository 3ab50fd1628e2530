import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, cases } from '../../support/cases.js';
import { engine, filters, lookup } from './support.js';

const ATTEMPT = `def attempt(work):
    try:
        return work()
    except Exception as error:
        return type(error).__name__
`;
const DATA = { a: [1] };

/** Runs a filter that has these imports and returns this expression. Its argument `data` is DATA. */
const run = (imports, code) =>
  engine.run({
    template: 'data | f',
    vars: { data: DATA },
    files: filters(`'f': lambda data: ${code}`, `${imports}\n${ATTEMPT}`),
  });

function table(title, rows) {
  describe(title, () => {
    for (const [imports, code, expected] of rows) {
      it(code.slice(0, 100), async () => {
        const result = await run(imports, code);
        if (typeof expected === 'string') assert.equal(result.repr, expected, JSON.stringify(result.error));
        else assertError(result, expected);
      });
    }
  });
}

const from = (module, names = '*') => `from ansible.${module} import ${names}\n`;

table("Ansible's helpers", [
  [
    `${from('parsing.vault')}vault = VaultLib([('default', VaultSecret(b'pw'))])`,
    "[vault.encrypt('a')[:25], vault.decrypt(vault.encrypt('a'))]",
    "[b'$ANSIBLE_VAULT;1.1;AES256', b'a']",
  ],
  [
    'from ansible import __version__, constants, release',
    '[release.__version__ == __version__, constants.DEFAULT_HASH_BEHAVIOUR]',
    "[True, 'replace']",
  ],
  [from('errors'), "str(AnsibleConnectionFailure('a', orig_exc=ValueError('b')))", "'a: b'"],
  [
    from('module_utils.common.dict_transformations'),
    "list(camel_dict_to_snake_dict(dict.fromkeys('HTTPEndpoint TargetGroupARNs Foo2Bar IPv6Address'.split())))",
    "['http_endpoint', 'target_group_arns', 'foo2_bar', 'i_pv6_address']",
  ],
  [
    from('module_utils.common.dict_transformations'),
    "[snake_dict_to_camel_dict({'a_b': [{'c_d': 1}]}), recursive_diff({'b': {'c': 1, 'd': 2}}, {'b': {'c': 2, 'd': 2}})]",
    "[{'aB': [{'cD': 1}]}, [{'b': {'c': 1}}, {'b': {'c': 2}}]]",
  ],
  [
    from('parsing.splitter'),
    `[parse_kv('a=1 b="x y" free'), attempt(lambda: split_args('a "b'))]`,
    "[{'a': '1', 'b': 'x y', '_raw_params': 'free'}, 'AnsibleParserError']",
  ],
  [
    from('module_utils.common.validation'),
    `[check_type_dict('a=1, b="x y"'), check_type_int('3.0'), attempt(lambda: check_type_int(3.5))]`,
    "[{'a': '1', 'b': 'x y'}, 3, 'TypeError']",
  ],
  [
    from('module_utils.common.arg_spec', 'ArgumentSpecValidator'),
    "ArgumentSpecValidator({'a': {'type': 'int', 'aliases': ['b']}, 'c': {'default': 'x'}}).validate({'b': '3'}).validated_parameters",
    "{'b': '3', 'a': 3, 'c': 'x'}",
  ],
  [
    from('module_utils.compat.version', 'LooseVersion as L, StrictVersion as S'),
    "[L('1.10') > '1.9', S('1.2a1') < S('1.2'), attempt(lambda: L('1.a') < L('1.2'))]",
    "[True, True, 'TypeError']",
  ],
  [
    from('utils.version', 'SemanticVersion'),
    "sorted(['1.0.0', '1.0.0-rc.10', '1.0.0-rc.2'], key=SemanticVersion)",
    "['1.0.0-rc.2', '1.0.0-rc.10', '1.0.0']",
  ],
  [
    from('module_utils.common.network'),
    "[to_netmask(20), to_subnet('10.1.2.3', '255.0.0.0')]",
    "['255.255.240.0', '10.0.0.0/8']",
  ],
  [
    from('utils.vars') + from('utils.hashing', 'md5s'),
    "[merge_hash(data, {'a': [2]}, list_merge='append'), isidentifier('class'), md5s('a')[:8]]",
    "[{'a': [1, 2]}, False, '0cc175b9']",
  ],
  [from('module_utils.six.moves.urllib.parse', 'quote'), "quote('a b')", "'a%20b'"],
  [
    from('plugins.filter.core'),
    "[to_bool('yes'), attempt(lambda: from_json('{')), rand(None, [7])]",
    "[True, 'JSONDecodeError', 7]",
  ],
  [
    from('plugins.loader', 'test_loader'),
    "[test_loader.get('match').j2_function('ab', 'a'), test_loader.get('nonesuch')]",
    '[True, None]',
  ],
  [
    `import yaml\n${from('parsing.yaml.dumper')}`,
    '[yaml.dump(data, Dumper=AnsibleDumper), attempt(lambda: yaml.safe_dump(data))]',
    "['a:\\n- 1\\n', 'RepresenterError']",
  ],
]);

table('real libraries', [
  ['from pipes import quote', "quote('a b')", `"'a b'"`],
  ['import jinja2', "jinja2.Template('{{ a | join }}!').render(data)", "'1!'"],
  ['from markupsafe import Markup', "Markup('<b>a</b> &amp; b').striptags()", "'a & b'"],
  [
    'import yaml\nfrom yaml.cyaml import CSafeDumper',
    "[yaml.dump('a'), yaml.dump('a', Dumper=CSafeDumper), list(yaml.safe_load_all('1\\n---\\n2'))]",
    "['a\\n...\\n', 'a\\n', [1, 2]]",
  ],
  ['from packaging.version import Version', "Version('1.10') > Version('1.9')", 'True'],
  [
    'import datetime, zoneinfo',
    "datetime.datetime(2050, 7, 1, tzinfo=zoneinfo.ZoneInfo('America/New_York')).strftime('%z %Z')",
    "'-0400 EDT'",
  ],
  ['import hashlib', "hashlib.pbkdf2_hmac('sha1', b'a', b'b', 2, 8).hex()", "'98b7b1fe44bc7012'"],
  // The first vector of RFC 7914.
  ['import hashlib', "hashlib.scrypt(b'', salt=b'', n=16, r=1, p=1, dklen=8).hex()", "'77d6576238657b20'"],
  [
    'import socket',
    "socket.inet_ntop(socket.AF_INET6, socket.inet_pton(socket.AF_INET6, '::ffff:192.0.2.1'))",
    "'::ffff:192.0.2.1'",
  ],
]);

const GUARDED = 'try:\n    from ansible.cli.doc import DocCLI\nexcept ImportError:\n    DocCLI = None';
const refused = (message) => ({ code: 'python-unsupported', message, source: 'filter_plugins/mine.py' });

table('what we lack', [
  ['import ansible.cli, pwd\nfrom ansible.executor import task_executor', "'unused'", "'unused'"],
  [
    `${from('plugins.action', 'ActionBase')}class Action(ActionBase): pass`,
    "'a base class'",
    "'a base class'",
  ],
  [GUARDED, "'fallback' if DocCLI is None else DocCLI()", refused(/ansible\.cli\.doc\.DocCLI/)],
  [GUARDED, 'isinstance(data, DocCLI)', refused(/DocCLI/)],
  [GUARDED, '[DocCLI]', { code: 'python-unsupported' }],
  ['from ansible import constants', "constants.COLOR_OK or 'green'", refused(/ansible\.constants\.COLOR_OK/)],
  [`${GUARDED}\ndef hide():\n    try: DocCLI()\n    except: return 'hidden'`, 'hide()', refused(/DocCLI/)],
  [`${GUARDED}\nDocCLI()`, "'used as the file loads'", refused(/DocCLI.*line 5/)],
  ['import subprocess', "attempt(lambda: subprocess.run(['true']))", refused(/runs a program/)],
  [
    'try:\n    from ansible.module_utils.secrets import hide\nexcept ImportError:\n    hide = None',
    "['Ansible lacks it too', hide]",
    "['Ansible lacks it too', None]",
  ],
  ['import cryptography', "'a library that Ansible always has'", refused(/cryptography/)],
  [
    'import nonesuch',
    "'a library that it may not have'",
    { code: 'plugin-not-loaded', message: /^filter_plugins\/mine\.py did not load/, line: 1 },
  ],
]);

describe('a library that a plugin goes on without', () => {
  const optional = 'try:\n    import nonesuch\nexcept ImportError:\n    nonesuch = None';

  it('is named in a warning', async () => {
    assert.match((await run(optional, '1')).warnings[0].message, /mine\.py tried to import nonesuch/);
  });

  it('is named in the hint of an error', async () => {
    assertError(await run(optional, 'nonesuch.parse(data)'), { code: 'plugin-failed', hint: /nonesuch/ });
  });
});

cases(
  'a passed context',
  {
    engine,
    mode: 'template',
    vars: 'word: w',
    files: filters("'ask': jinja2.pass_context(lambda context, code: eval(code))", 'import jinja2'),
  },
  [
    [`{% set word = 'set' %}{{ ["context['word']"] | map('ask') | first }}`, 'set'],
    [`{{ "context.resolve('nope')" | ask | default('d') }}`, 'd'],
    [`{{ "jinja2.filters.do_select(context, [1, 2], 'odd')" | ask }}`, '[1]'],
    [`{{ "context.environment.from_string('{{ word }}').render()" | ask }}`, { kind: 'undefined' }],
  ],
);

const HELPERS = `${from('template', 'trust_as_template as trust')}${from('plugins.loader', 'lookup_loader')}${ATTEMPT}`;
cases(
  'the templar and loaders of a lookup',
  {
    engine,
    vars: "word: w\nasked: '{{ word }}?'",
    files: {
      'files/a.yml': 'a: 1',
      ...lookup("return [eval(terms[0].replace('<<', '{{'), globals() | locals())]", HELPERS),
    },
  },
  [
    [
      "self._templar.copy_with_new_env(available_variables=variables | {'word': 'y'}).template(variables['asked'])",
      "'y?'",
    ],
    [
      "self._templar.copy_with_new_env(available_variables={'a': 1}).template(trust('<< [a, word is defined] }}'))",
      '[1, False]',
    ],
    ["attempt(lambda: self._templar.template(trust('<< 1 + }}')))", "'AnsibleTemplateSyntaxError'"],
    ["self._loader.load_from_file(self._loader.path_dwim_relative_stack([], 'files', 'a.yml'))", "{'a': 1}"],
    ["lookup_loader.get('file', loader=self._loader).run(['a.yml'], variables)", "['a: 1']"],
    ["attempt(lambda: lookup_loader.get('pipe').run(['true'], variables))", { kind: 'unsupported' }],
  ].map(([code, expected]) => [`lookup('mine', "${code}")`, expected]),
);

const derived = (documentation) => ({
  'a.txt': ' hi ',
  'roles/web/lookup_plugins/loud.py': `${from('plugins.lookup.file', 'LookupModule as File')}DOCUMENTATION = '${documentation}'
class LookupModule(File):
    def run(self, terms, variables=None, **options):
        return [text.upper() for text in super().run(terms, variables, **options)]`,
});
cases(
  'a lookup that derives from a built-in one',
  { engine, files: derived('options: {lstrip: {default: true}, rstrip: {default: false}}') },
  [["lookup('loud', 'a.txt')", "'HI '"]],
);
cases('the same without its options', { engine, files: derived('') }, [
  ["lookup('loud', 'a.txt')", { kind: 'runtime' }],
]);

const SHADOWS =
  'import ansible.plugins.filter.core, ansible.plugins.lookup.list, ansible.plugins.lookup.dict';
cases(
  'a lookup that imports modules named like Python’s own functions',
  { engine, files: lookup('self.set_options()\nreturn self._flatten(terms)', SHADOWS) },
  [["query('mine', [1], 2)", '[1, 2]']],
);

describe("Python follows the run's options", () => {
  const files = filters(
    "'version': lambda _: release.__version__, 'draw': lambda _: random.random()",
    'import random\nfrom ansible import release',
  );
  const text = async (template, options) => (await engine.run({ template, files, ...options })).text;

  it("has the dialect's release", async () => {
    assert.equal(await text('1 | version', { dialect: 'ansible-2.18' }), '2.18.19');
    assert.equal(await text('1 | version'), '2.21.6');
  });

  it('draws by the seed', async () => {
    assert.equal(await text('1 | draw', { seed: 1 }), await text('1 | draw', { seed: 1 }));
    assert.notEqual(await text('1 | draw'), await text('1 | draw'));
  });
});
