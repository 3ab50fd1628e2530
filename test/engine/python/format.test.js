import { cases } from '../../support/cases.js';

const vars = { host: { name: 'web', ports: [80, 443] } };

cases('the % operator', { vars }, [
  [
    "'%s|%r|%a|%5s|%-5s|%.2s|%%' % ('é', 'é', 'é', '😀', 'a', 'abc')",
    "\"é|'é'|'\\\\xe9'|    😀|a    |ab|%\"",
  ],
  ["'%d|%05d|%+d|% d|%.3d|%-4d|%i' % (3.9, -42, 1, 1, 7, 7, true)", "'3|-0042|+1| 1|007|7   |1'"],
  ["'%x|%#X|%#o|%#06x|%c%c' % (255, 255, 8, -10, 65, 'é')", "'ff|0XFF|0o10|-0x00a|Aé'"],
  [
    "'%.0f|%.0f|%.2f|%.1f|%f|%08.2f' % (0.5, 2.5, 2.675, 0.25, 1e22, -1.5)",
    "'0|2|2.67|0.2|10000000000000000000000.000000|-0001.50'",
  ],
  [
    "'%e|%.0E|%g|%g|%g|%#g|%.3g' % (12345.678, 25, 100000, 1000000, 0.00001, 1, 999.5)",
    "'1.234568e+04|2E+01|100000|1e+06|1e-05|1.00000|1e+03'",
  ],
  ["'%.25f' % 0.1", "'0.1000000000000000055511151'"],
  ["'%*d|%.*f' % (-4, 1, 1, 2)", "'1   |2.0'"],
  ["'%(name)s:%(ports)s' % host", "'web:[80, 443]'"],
  ["['%s' % [1, 2], '%s' % ((1, 2),), 'x' % host, '%s' % none]", "['[1, 2]', '(1, 2)', 'x', 'None']"],
  ["'%s %s' % [1, 2]", { code: 'bad-arguments' }],
  ["'%s' % (1, 2)", { code: 'bad-arguments' }],
  ["'%d' % '1'", { code: 'type-error' }],
  ["'%x' % 1.0", { code: 'type-error' }],
  ["'%(port)s' % host", { code: 'value-error' }],
  ["'%(name)s' % 1", { code: 'value-error' }],
  ["'100%' % ()", { code: 'bad-arguments' }],
  ["'%s' % missing", { code: 'undefined-variable' }],
]);

cases('format fields', { vars }, [
  [
    "['{} {}'.format(1, none), '{1}{0}{1}'.format('a', 'b'), '{{{n}}}'.format(n=1)]",
    "['1 None', 'bab', '{1}']",
  ],
  ["'{0[name]}:{0[ports][1].real} {1!r:>6} {1!a}'.format(host, 'é')", "\"web:443    'é' '\\\\xe9'\""],
  ["'{:{}.{}f}'.format(1.25, 6, 1)", "'   1.2'"],
  ["'{name}'.format_map(host)", "'web'"],
  ["'{} {0}'.format(1)", { code: 'invalid-pattern' }],
  ["'{} {}'.format(1)", { code: 'missing-key' }],
  ["'{0.name}'.format(host)", { code: 'missing-key' }],
  ["'{'.format()", { code: 'invalid-pattern' }],
  ["'}'.format()", { code: 'invalid-pattern' }],
  ["'{:{:{}}}'.format(1, 2, 3)", { code: 'invalid-pattern' }],
  ["'{}'.format(1, missing)", { code: 'undefined-variable' }],
]);

cases('format specs', { vars }, [
  ["'{:*^6}|{:>3}|{:.2}|{:03}'.format('abc', '😀', 'abc', 'a')", "'*abc**|  😀|ab|a00'"],
  [
    "'{:,}|{:_x}|{:#010b}|{:=+6}|{:08,}|{:c}'.format(1234567, 2 ** 32, 5, 12, 1234, 233)",
    "'1,234,567|1_0000_0000|0b00000101|+   12|0,001,234|é'",
  ],
  [
    "'{:,.2f}|{:.1%}|{:e}|{:.3}|{:.3}|{:.3}|{:8}|{:z.1f}'.format(1234.565, 0.1234, 5, 1.0, 100.0, 12.34, 1e16, -0.01)",
    "'1,234.57|12.3%|5.000000e+00|1.0|1e+02|12.3|   1e+16|0.0'",
  ],
  ["'{}|{:5}|{:d}'.format(true, true, false)", "'True|    1|0'"],
  ["'{:06F}|{:+g}'.format('-inf' | float, 'nan' | float)", "'-00INF|+nan'"],
  ["'{:d}'.format(1.0)", { code: 'invalid-pattern' }],
  ["'{:.2d}'.format(1)", { code: 'invalid-pattern' }],
  ["'{:+}'.format('a')", { code: 'invalid-pattern' }],
  ["'{:5}'.format(none)", { code: 'invalid-pattern' }],
  ["'{:,x}'.format(1)", { code: 'invalid-pattern' }],
]);

cases('limits', {}, [
  ["'{:999999999999}'.format(1)", { code: 'limit-string' }],
  ["'{:0999999999,}'.format(1)", { code: 'limit-string' }],
  ["'%.999999999f' % 1.5", { code: 'limit-string' }],
  ["'%*d' % (10 ** 12, 1)", { code: 'limit-string' }],
]);
