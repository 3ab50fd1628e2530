import { cases } from '../../support/cases.js';

cases('syntax errors say where and what', { mode: 'template' }, [
  [
    'a\n {{ 1 + }}',
    { code: 'unexpected-token', source: 'template', line: 2, column: 9, message: /Expected a value/ },
  ],
  ['a\r\n {{ 1 + }}', { line: 2, column: 9 }],
  ['x {{ a', { line: 1, column: 3, message: /never closed with '}}'/ }],
  ['{{ a }', { column: 6, hint: /ends with '}}'/ }],
  ['{{ (1] }}', { column: 6, message: /Expected '\)'/ }],
  ["{{ 'open }}", { column: 4, message: /string is never closed/ }],
  ['\n{% for a in b %}', { line: 2, message: /'for' is never closed with 'endfor'/ }],
  ['{% if a %}{% endfor %}', { column: 14, hint: /'endif'/ }],
  ['{% fro a in b %}', { hint: "Did you mean 'for'?" }],
  ['{% do a.append(1) %}', { hint: /set _ =/ }],
  ['{% if a = 1 %}{% endif %}', { hint: 'Compare with ==.' }],
  ['{{ a && b }}', { hint: "Jinja writes 'and'." }],
  ['{{ a || b }}', { hint: "Jinja writes 'or'." }],
  ['{{ a | default(“b”) }}', { column: 16, hint: /curly quote/ }],
  ['{{ a | default({{ b }}) }}', { hint: /without {{ }}/ }],
  ['{% include "a" with %}', { message: /Expected context/ }],
  ['#jinja2: trim_block: False\n', { hint: "Did you mean 'trim_blocks'?" }],
]);

cases('names that are not known', { vars: 'server: {port: 80}\nresult: {failed: true}' }, [
  [
    'sevrer',
    { code: 'undefined-variable', message: "'sevrer' is undefined", hint: "Did you mean 'server'?" },
  ],
  ['server.prot', { code: 'undefined-attribute', column: 8, hint: "Did you mean 'port'?" }],
  ['null', { hint: 'Jinja writes none.' }],
  ['server | lenght', { code: 'unknown-filter', column: 10, hint: "Did you mean 'length'?" }],
  ["['a'] | map('uper')", { code: 'unknown-filter', kind: 'runtime', hint: "Did you mean 'upper'?" }],
  ['result | failed', { code: 'unknown-filter', hint: /is failed/ }],
  ['server is length', { code: 'unknown-test', hint: /\| length/ }],
  ["'10.0.0.0/8' | ipsubnet(9)", { code: 'unknown-filter', hint: /ansible\.utils\.ipsubnet/ }],
  ["'10.0.0.0/8' | ipsubent(9)", { code: 'unknown-filter', hint: /ansible\.utils\.ipsubnet/ }],
  ["'a' | community.dns.quote_txt", { code: 'plugin-not-built-in', message: /is a real filter/ }],
  [
    "lookup('dig', 'a', errors='ignore')",
    { code: 'plugin-not-built-in', message: /community\.general\.dig/ },
  ],
  ["lookup('pipe', 'date')", { code: 'plugin-not-built-in', message: /runs a program/ }],
  ["lookup('url', 'x', errors='ignore')", { code: 'plugin-not-built-in', message: /network/ }],
  ["1 if true else 'a' | community.dns.quote_txt", '1'],
  ["'a' | ansible.legacy.upper | ansible.builtin.lower", "'a'"],
  ["'a' | indent(widht=2)", { code: 'bad-arguments', column: 7, hint: "Did you mean 'width'?" }],
]);

cases('a condition that is no boolean', { mode: 'condition', vars: 'names: [a]' }, [
  ['names', { code: 'invalid-condition', hint: /counted as true.*length > 0/ }],
  ['names | length', { code: 'invalid-condition', hint: /!= 0/ }],
]);

cases(
  'errors outside the template',
  {
    mode: 'template',
    vars: 'a: 1\nb: "x {{ gone }}"\nc: "{{ c }}"',
    files: { 'part.j2': '\n\n {{ 1 / 0 }}' },
  },
  [
    ['{{ b }}', { code: 'undefined-variable', source: 'vars', line: 2, column: 10 }],
    ['{{ c }}', { code: 'recursive-variable', source: 'vars', line: 3, message: /Recursive loop/ }],
    ["{% include 'part.j2' %}", { code: 'zero-division', source: 'part.j2', line: 3, column: 7 }],
    ["{% include 'prat.j2' %}", { source: 'template', hint: "Did you mean 'part.j2'?" }],
  ],
);

cases('a template reaches no JavaScript', { vars: { list: [], text: '', plain: {} } }, [
  ...['list', 'text', 'plain', 'range', 'cycler(1)'].flatMap((owner) =>
    ['constructor', '__proto__', 'toString', 'length', 'typeName'].map((name) => [
      `${owner}.${name} is defined`,
      'False',
    ]),
  ),
  ['constructor is defined', 'False'],
  ["{'__proto__': 1, 'constructor': 2}", "{'__proto__': 1, 'constructor': 2}"],
]);
