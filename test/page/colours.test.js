import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { tokenize } from '../../src/present/tokens.ts';

for (const [text, expected] of [
  ['when: a is odd # note\nname: b', 'a is odd'],
  ['that:\n  - "a == \'x\'"\n  - b\nmsg: c', "a == 'x'b"],
  ['when: >\n  a and\n  b\nname: c', 'a andb'],
  ['msg: >-\n  x {{ a\n  | b }}\nname: c', 'a| b'],
  ['when: "{{ a }}"', 'a'],
]) {
  it(`finds the Jinja in ${JSON.stringify(text)}`, () => {
    const jinja = tokenize(text, 'yaml').filter(({ isJinja, kind }) => isJinja && kind !== 'delimiter');
    assert.equal(
      jinja
        .map((token) => token.text)
        .join('')
        .replace(/\s*\n\s*/g, '')
        .trim(),
      expected,
    );
  });
}

it('colouring changes no character', () => {
  const bits = [
    'when:',
    'var:',
    'a:',
    ' ',
    '  ',
    '\n',
    '- ',
    '|',
    '>',
    '"',
    "'",
    '#',
    '{{',
    '}}',
    'a',
    'debug: var=',
  ];
  const text = fc
    .array(fc.constantFrom(...bits), { maxLength: 14, size: 'max' })
    .map((some) => some.join(''));
  const isWhole = (given, language) =>
    tokenize(given, language)
      .map((token) => token.text)
      .join('') === given;
  fc.assert(fc.property(text, fc.constantFrom('yaml', 'examples'), isWhole), { seed: 1, numRuns: 10_000 });
});
