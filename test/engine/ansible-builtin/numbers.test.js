import { cases } from '../../support/cases.js';

cases('log, pow and root', {}, [
  [
    '[27 | log(3), 243 | log(3), 1000 | log(10), 0.3 | log(10), 7 | log]',
    '[3.0, 4.999999999999999, 3.0, -0.5228787452803376, 1.9459101490553132]',
  ],
  ['(10 ** 400) | log(3)', '838.3613097157537'],
  ['0 | log', { code: 'arithmetic-error' }],
  ['2 | log(1)', { code: 'zero-division' }],
  ["'8' | log", { code: 'type-error' }],
  [
    '[10 | pow(23), 27 | pow(23), 10 | pow(-5), -2 | pow(3)]',
    '[1.0000000000000001e+23, 8.343851683310805e+32, 1e-05, -8.0]',
  ],
  ['-8 | pow(0.5)', { code: 'arithmetic-error' }],
  [
    "[2 | root, 8 | root(5), 2 | root(-2), 27 | root('3')]",
    '[1.4142135623730951, 1.5157165665103982, 0.7071067811865476, 3.0]',
  ],
  ['-1 | root', { code: 'arithmetic-error' }],
  ['8 | root(0)', { code: 'zero-division' }],
]);

cases('sizes', {}, [
  [
    "[0, 1023, 1024, 1048575, -5000, 2 ** 100, 1029.12] | map('human_readable')",
    "['0.00 Bytes', '1023.00 Bytes', '1.00 KB', '1024.00 KB', '-5000.00 Bytes', '1048576.00 YB', '1.00 KB']",
  ],
  ['100 | human_readable(true)', "'100.00 bits'"],
  ["2048 | human_readable(unit='m')", "'0.00 MB'"],
  ["7000 | human_readable(unit='MB')", "'7000.00 Bytes'"],
  ["'1024' | human_readable", { code: 'type-error' }],
  [
    "['2.5', '.5K', '1 k', '3 MB ', '1 Gigabyte', '1Y', 7] | map('human_to_bytes')",
    '[2, 512, 1024, 3145728, 1073741824, 1208925819614629174706176, 7]',
  ],
  ["'1 Kb' | human_to_bytes(isbits=true)", '1024'],
  ["'1 Kb' | human_to_bytes", { code: 'value-error' }],
  ["'1 KiB' | human_to_bytes", { code: 'value-error' }],
  ["'-1' | human_to_bytes", { code: 'value-error' }],
  ["'1K' | human_to_bytes('G')", '1024'],
]);
