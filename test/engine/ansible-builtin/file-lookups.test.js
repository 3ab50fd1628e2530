import { cases } from '../../support/cases.js';

cases(
  'file, fileglob and first_found',
  {
    files: {
      'motd.txt': ' top \n',
      'files/motd.txt': 'in files\n',
      'files/key.pub': 'k',
      'conf/web.ini': 'w',
      'conf/.hidden': 'h',
      'conf/deep/db.ini': 'd',
      crlf: ' a\r\nb\r\n',
    },
    env: { HOME: '/home/ada/', STAGE: 'test' },
  },
  [
    ["lookup('file', 'motd.txt')", "'in files'"],
    ["lookup('file', 'files/key.pub', './key.pub')", "'k,k'"],
    ["lookup('file', 'crlf', lstrip='yes', rstrip=false)", "'a\\r\\nb\\r\\n'"],
    ["lookup('file', 'conf')", { code: 'value-error' }],
    ["lookup('file', 'nope')", { code: 'file-not-found' }],
    ["q('fileglob', '*') | map('basename') | sort", "['key.pub', 'motd.txt']"],
    ["q('fileglob', 'conf/*', 'nope/*') | map('basename')", "['web.ini']"],
    ["q('fileglob', 'conf/*/*')", '[]'],
    ["lookup('first_found', ['nope', ['nope;crlf']]) | relpath", "'crlf'"],
    [
      "lookup('first_found', {'files': 'web.ini,db.ini', 'paths': 'conf/deep:conf'}) | relpath",
      "'conf/deep/db.ini'",
    ],
    ["lookup('first_found', files=['web.ini'], paths=['conf']) | relpath", "'conf/web.ini'"],
    ["q('first_found', {'files': ['nope'], 'skip': true})", '[]'],
    ["q('first_found', {'files': ['nope']}, skip=true)", { code: 'file-not-found' }],
    ["q('first_found', [missing, 'crlf'])", { code: 'undefined-variable' }],
  ],
);

cases(
  'template',
  {
    vars: "{who: ada, greeting: 'hi {{ who }}'}",
    now: '2026-01-02T03:04:05Z',
    files: {
      'templates/hi.j2': '{{ greeting }}\n',
      'list.j2': '{{ [1] }}\n',
      'about.j2': '{{ template_path }} {{ ansible_managed }} {{ template_run_date }}',
      'angle.j2': '<< who >> {{ who }}[# gone #]',
      'block.j2': '{% if true %}\na{% endif %}',
      'lost.j2': '{{ missing }}{% set a = 1 %}',
      'imports.j2': "{% import 'lost.j2' as m %}{{ m.a }}",
      'site/page.j2': "{% include 'part.j2' %}",
      'site/part.j2': 'near',
      'part.j2': 'far',
      'zero.j2': '{{ 1 / 0 }}',
    },
  },
  [
    ["lookup('template', 'hi.j2')", "'hi ada\\n'"],
    ["lookup('template', 'hi.j2', template_vars={'who': 'bob'})", "'hi bob\\n'"],
    ["lookup('template', 'list.j2')", '[1]'],
    ["lookup('template', 'about.j2')", "'about.j2 Ansible managed 2026-01-02 03:04:05'"],
    [
      "lookup('template', 'angle.j2', variable_start_string='<<', variable_end_string='>>', comment_start_string='[#', comment_end_string='#]')",
      "'ada {{ who }}'",
    ],
    ["lookup('template', 'block.j2', trim_blocks=false)", "'\\na'"],
    ["lookup('template', 'lost.j2') | default('undefined')", "'undefined'"],
    ["lookup('template', 'imports.j2')", '1'],
    ["lookup('template', 'site/page.j2')", "'near'"],
    ["lookup('template', 'zero.j2', errors='ignore')", { code: 'zero-division' }],
  ],
);

const banner = (name) => `${`TASK [${name}] `.padEnd(80, '*')}\n`;

cases('first_found in tasks', { mode: 'tasks', files: { 'vars/any.yml': 'port: 80' } }, [
  [
    '- include_vars: "{{ item }}"\n  with_first_found: ["{{ missing }}.yml", any.yml]\n  loop_control: {label: found}\n- debug: var=port',
    `${banner('include_vars')}ok: [localhost] => (item=found)\n\n${banner('debug')}ok: [localhost] => {\n    "port": 80\n}\n`,
  ],
]);

cases(
  'what stands in for a machine',
  {
    files: {
      'host.j2': '{{ template_host }}',
      'self.j2': "{{ lookup('template', 'self.j2') }}",
      '/etc/motd': 'hello',
    },
  },
  [
    ["lookup('template', 'host.j2')", { code: 'unsupported' }],
    ["lookup('template', 'self.j2')", { code: 'limit-depth' }],
    ["lookup('file', '/etc/motd')", "'hello'"],
    ["'host.j2' | realpath", "'/playbook/host.j2'"],
    ["'/etc/passwd' is exists", 'False'],
  ],
);
