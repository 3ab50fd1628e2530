import { cases } from '../../support/cases.js';

cases('filters that would make too much', {}, [
  ['[1] | slice(10 ** 9)', { kind: 'limit' }],
  ['[1] | batch(10 ** 9, 0)', { kind: 'limit' }],
  ["'a' | center(10 ** 9)", { kind: 'limit' }],
  ["('\\n' * 9000) | indent(9000, blank=true)", { kind: 'limit' }],
  ["('a' * 9000) | replace('a', 'b' * 9000)", { kind: 'limit' }],
  ["(['a' * 9000] * 9000) | join", { kind: 'limit' }],
  ['([[1] * 9000] * 9000) | sum(start=[])', { kind: 'limit' }],
  ["1.5 | round(10 ** 9, 'ceil')", { kind: 'limit' }],
  ['lipsum(10 ** 9)', { kind: 'limit' }],
]);

cases('long input stays within the steps limit', {}, [
  ['range(20000) | batch(1) | unique | sum(start=[]) | length', '20000'],
  ["('😀' * 50000) | wordwrap(1) | length", '99999'],
]);
