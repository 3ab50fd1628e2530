import { cases } from '../../support/cases.js';

const openAt = (line, column) => ({ code: 'unclosed-quote', line, column });

cases('a quote that is never closed is named where it opens', { mode: 'auto' }, [
  ["a\n{{ x | default('a) }}\nb\n{{ y | default('b') }}\n{{ z | default('c') }}", openAt(2, 16)],
  ["{% if a == 'x %}\n{{ b['k'] }}\n{% endif %}\n{{ c['d'] }}", openAt(1, 12)],
  ['{{ "a }}\nlisten "80";\nroot "x";', openAt(1, 4)],
  ["{{ ['a,\n 'b',\n 'c'] }}", openAt(1, 5)],
  ["{{ 'a }}\nit's {{ b }}", openAt(1, 4)],
  ["{{ 'a }}", openAt(1, 4)],
  ["['a,\n 'b']", openAt(1, 2)],
  ['- debug:\n    msg: "a\n- debug:\n    msg: "b"\n', { kind: 'syntax', line: 2, column: 10 }],
]);

cases('a string of several lines is not blamed for another error', { mode: 'template' }, [
  ["{{ 'a {{ b }}\n' }}\n{{ 1 + }}", { code: 'unexpected-token', line: 3 }],
  ["{{ 'a\nb' + }}", { code: 'unexpected-token', line: 2 }],
]);
