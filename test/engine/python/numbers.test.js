import { cases } from '../../support/cases.js';

const vars = { big: 1e308 };

cases('arithmetic', { vars }, [
  [
    '[-7 // 2, -7 % 2, 7 % -2, 7 / 2, 6 / 3, true + true, 2 ** 70]',
    '[-4, 1, -1, 3.5, 2.0, 2, 1180591620717411303424]',
  ],
  ['[-7.5 // 2, -7.5 % 2, 6.0 % -3, 1 // 0.1, 0.1 + 0.2]', '[-4.0, 0.5, -0.0, 9.0, 0.30000000000000004]'],
  [
    '[10 ** 400 / 10 ** 399, (2 ** 53 + 1) / 1, 1 / 10 ** 320, 0 / -(10 ** 30)]',
    '[10.0, 9007199254740992.0, 1e-320, -0.0]',
  ],
  [
    '[10 ** -5, 2 ** 1.5, 13.452 ** 11, (-2) ** -3, 0 ** 0, 2 ** -1074, 9 ** 0.5]',
    '[1e-05, 2.8284271247461903, 2610089773525.112, -0.125, 1, 5e-324, 3.0]',
  ],
  ['[big * 10, -big * 10, big * 10 * 0]', '[inf, -inf, nan]'],
  ['1 / 0', { code: 'zero-division' }],
  ['1 // 0', { code: 'zero-division' }],
  ['1.0 % 0', { code: 'zero-division' }],
  ['0 ** -1', { code: 'zero-division' }],
  ['big ** 2', { code: 'arithmetic-error' }],
  ['10 ** 400 + 0.5', { code: 'arithmetic-error' }],
  ['(-8) ** 0.5', { code: 'arithmetic-error' }],
]);

cases('operators on other types', { vars }, [
  [
    "['ab' * 2, 2 * [0], (1,) * -1, [1] + [2], (1,) + (2,), -true]",
    "['abab', [0, 0], [], [1, 2], [1, 2], -1]",
  ],
  ["'1' + 1", { code: 'type-error' }],
  ['[1] + (2,)', { code: 'type-error' }],
  ['{} + {}', { code: 'type-error' }],
  ["'a' * 1.0", { code: 'type-error' }],
  ["-'1'", { code: 'type-error' }],
]);

cases('comparison', { vars }, [
  [
    "[1 == 1.0, 1 == true, '1' == 1, [1] == (1,), {'a': 1, 'b': 2} == {'b': 2, 'a': 1.0}, none == false]",
    '[True, True, False, False, True, False]',
  ],
  [
    "[2 ** 53 + 1 > 2.0 ** 53, '\\uffff' < '😀', 'B' < 'a', [1, 2] < [1, 2, 0], (1, 'a') < (2, 0)]",
    '[True, True, True, True, True]',
  ],
  ['[big * 10 * 0 < 1, big * 10 * 0 >= 1]', '[False, False]'],
  ["['' in 'a', 1.0 in [true], 'a' in {'a': 0}, [1] in [[1]]]", '[True, True, True, True]'],
  ["1 < '2'", { code: 'type-error' }],
  ['none < 1', { code: 'type-error' }],
  ["[1] < ['a']", { code: 'type-error' }],
  ["1 in '1'", { code: 'type-error' }],
]);

cases('reading numbers', { vars }, [
  [
    "[' 1_000 ' | int, '٤٢' | int, '0x1f' | int(base=16), '0b11' | int(base=0), '1__0' | int(-1)]",
    '[1000, 42, 31, 3, -1]',
  ],
  ["['1_0.5e1' | float, '.5' | float, '-Infinity' | float, '0x1' | float(-1)]", '[105.0, 0.5, -inf, -1]'],
]);

cases('methods', { vars }, [
  [
    '[(-255).bit_length(), (-255).bit_count(), true.real, (3).denominator, (3).as_integer_ratio(), (3).is_integer()]',
    '[8, 8, 1, 1, [3, 1], True]',
  ],
  [
    "[(258).to_bytes(3, 'little'), (-2).to_bytes(2, signed=true), (0).from_bytes([255, 0], signed=true)]",
    "[b'\\x02\\x01\\x00', b'\\xff\\xfe', -256]",
  ],
  ['(256).to_bytes()', { code: 'arithmetic-error' }],
  [
    "[2.0.is_integer(), 0.75.as_integer_ratio(), (-0.1).hex(), 5e-324.hex(), 0.0.fromhex('0x1.8p1'), 1.5.imag]",
    "[True, [3, 4], '-0x1.999999999999ap-4', '0x0.0000000000001p-1022', 3.0, 0.0]",
  ],
  ['[1.5.numerator is defined, (1).hex is defined, (1).total_bytes is defined]', '[False, False, False]'],
]);

cases('rounding', { vars }, [
  [
    '[2.675 | round(2), 0.125 | round(2), -0.4 | round, 250 | round(-2), 1e300 | round(-400), 0.1 | round(400)]',
    '[2.67, 0.12, -0.0, 200, 0.0, 0.1]',
  ],
]);

cases('limits', {}, [
  ['9 ** (9 ** 9)', { code: 'limit-integer' }],
  ['(1).to_bytes(10 ** 9)', { code: 'limit-integer' }],
]);
