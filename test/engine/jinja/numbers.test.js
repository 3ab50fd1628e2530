import { cases } from '../../support/cases.js';

cases('int and float', {}, [
  ["' -1_000 ' | int", '-1000'],
  ["'1e3' | int", '1000'],
  ["'0x1f' | int", '0'],
  ["'0x1f' | int(base=0)", '31'],
  ["'0b11' | int(0, 2)", '3'],
  ["'9' | int(-1, 8)", '9'],
  ["'٤٢' | int", '42'],
  ["'123456789012345678901234567890' | int", '123456789012345678901234567890'],
  ['-2.9 | int', '-2'],
  ["none | int(default='n/a')", "'n/a'"],
  ["'inf' | int", '0'],
  ["'inf' | float | int", { code: 'arithmetic-error' }],
  ['true | float', '1.0'],
  ["'1,5' | float", '0.0'],
  ['[] | float(none)', 'None'],
  ['(10 ** 400) | float', { code: 'arithmetic-error' }],
]);

cases('round and abs', {}, [
  ['3.5 | round', '4.0'],
  ['2.675 | round(2)', '2.67'],
  ['1250 | round(-2)', '1200'],
  ['7 | round', '7'],
  ["7 | round(0, 'floor')", '7.0'],
  ["-0.4 | round(method='ceil')", '0.0'],
  ["1234.5 | round(-2, 'ceil')", '1300.0'],
  ['2.5 | round(none)', '2'],
  ["'2.5' | round", { code: 'type-error', hint: /float/ }],
  ["2.5 | round(0, 'up')", { code: 'value-error' }],
  ['true | abs', '1'],
  ["'-1' | abs", { code: 'type-error' }],
]);

cases('sum', { vars: "{loads: [0.4, 0.7, 0.1, 0.1], texts: ['0.3', '0.6', '0.9', '0.2']}" }, [
  ['[] | sum', '0'],
  ['[1, 2.5, true] | sum(start=10)', '14.5'],
  ['([0.3] * 10) | sum', '3.0'],
  ['loads | sum', '1.3000000000000003'],
  ["texts | map('float') | sum", '2.0'],
  ['[(1,), (2,)] | sum(start=())', '[1, 2]'],
  ['[[1], 2] | sum(start=[])', { code: 'type-error' }],
  ["['a'] | sum(start='')", { code: 'type-error', hint: /join/ }],
]);

cases('filesizeformat and format', {}, [
  [
    "[0, 1, 999, 1000, 999999, 10 ** 30] | map('filesizeformat')",
    "['0 Bytes', '1 Byte', '999 Bytes', '1.0 kB', '1000.0 kB', '1000000.0 YB']",
  ],
  ["[1023, '1280', 2 ** 40] | map('filesizeformat', true)", "['1023 Bytes', '1.2 KiB', '1.0 TiB']"],
  ["'big' | filesizeformat", { code: 'value-error' }],
  ["'%s and %r' | format([1], 'a')", '"[1] and \'a\'"'],
  ["'%(a)s' | format(a=1)", "'1'"],
  ["'%s' | format(1, a=1)", { code: 'bad-arguments' }],
  ["'%s %s' | format(1)", { code: 'bad-arguments' }],
  ["'{}' | format(1)", { code: 'bad-arguments' }],
]);
