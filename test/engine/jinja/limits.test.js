import { cases } from '../../support/cases.js';

cases('filters that would make too much', {}, [
  ['[1] | slice(10 ** 9)', { code: 'limit-list' }],
  ['[1] | batch(10 ** 9, 0)', { code: 'limit-list' }],
  ["'a' | center(10 ** 9)", { code: 'limit-string' }],
  ["('\\n' * 9000) | indent(9000, blank=true)", { code: 'limit-string' }],
  ["('a' * 9000) | replace('a', 'b' * 9000)", { code: 'limit-string' }],
  ["(['a' * 9000] * 9000) | join", { code: 'limit-string' }],
  ['([[1] * 9000] * 9000) | sum(start=[])', { code: 'limit-list' }],
  ["1.5 | round(10 ** 9, 'ceil')", { code: 'limit-integer' }],
  ['lipsum(10 ** 9)', { code: 'limit-list' }],
]);

cases('long input stays within the steps limit', {}, [
  ['range(20000) | batch(1) | unique | sum(start=[]) | length', '20000'],
  ["('😀' * 50000) | wordwrap(1) | length", '99999'],
]);
