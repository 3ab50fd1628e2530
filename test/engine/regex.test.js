import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEngine } from '../../src/engine/index.js';
import { Fault } from '../../src/engine/core/errors.js';
import { compile, escape } from '../../src/engine/python/stdlib/re/index.js';
import { assertError, cases } from '../support/cases.js';

const { raw } = String;

cases('where Python and JavaScript differ', { mode: 'value' }, [
  [raw`{{ 'é٣_ x' | regex_findall('\w+') }}`, "['é٣_', 'x']"],
  [raw`{{ 'é٣_ x' | regex_findall('(?a)\w+') }}`, "['_', 'x']"],
  [raw`{{ 'café bar' | regex_replace('\b', '|') }}`, "'|café| |bar|'"],
  [raw`{{ '' is search('\B') }}`, 'False'],
  ["{{ 'a😀b' | regex_findall('.') }}", "['a', '😀', 'b']"],
  ["{{ 'a😀b' | regex_search('(?<=a.)b') }}", "'b'"],
  [raw`{{ 'ab' | regex_search('(?:(a)|(b))+', '\1', '\2') }}`, "['a', 'b']"],
  [raw`{{ 'b' is match('(a)?\1b') }}`, 'False'],
  [raw`{{ 'aab' | regex_search('(a*)*', '\1') }}`, "['']"],
  ["{{ 'axbc' | regex_replace('x*', '-') }}", "'-a--b-c-'"],
  ["{{ 'ab' | regex_findall('|a') }}", "['', 'a', '', '']"],
  [raw`{{ 'web' | regex_replace('(.*)', '<\1>') }}`, "'<web><>'"],
  ["{{ 'İıſK' | regex_findall('[h-s]', ignorecase=true) }}", "['İ', 'ı', 'ſ', 'K']"],
  [raw`{{ 'Aa' is match('(?i)(a)\1') }}`, 'True'],
  ["{{ ['<a>', '<a', 'a'] | select('regex', '(<)?a(?(1)>)', match_type='fullmatch') }}", "['<a>', 'a']"],
  [
    "{{ ['aaa' is match('a*+a'), 'abc' is match('(?>a|ab)c'), 'abab' is match('(?:a|ab){2}+')] }}",
    '[False, False, False]',
  ],
  ["{{ 'a{,} a{x} aa' | regex_findall('a{x}|a{,2}?a') }}", "['a', 'a{x}', 'a', 'a']"],
  ["{{ ']-' | regex_findall('[]-]') }}", "[']', '-']"],
  [raw`{{ 'a b#' | regex_search('(?x) a [ ] b \# # a comment') }}`, "'a b#'"],
  ["{{ 'aB ab AB' | regex_findall('(?i)a(?-i:b)') }}", "['ab']"],
  ["{{ 'abcabc' | regex_search('(?P<x>a.c)(?P=x)') }}", "'abcabc'"],
  [raw`{{ 'A0' is match('\101\x30\Z') }}`, 'True'],
]);

cases('line ends', { vars: 'text: "a\\r\\nb\\n"' }, [
  ["text | regex_replace('$', '!')", raw`'a\r\nb!\n!'`],
  ["text | regex_replace('$', '!', multiline=true)", raw`'a\r!\nb!\n!'`],
  ["text | regex_replace('(?m)^', '>')", raw`'>a\r\n>b\n>'`],
  ["text | regex_findall('.+')", raw`['a\r', 'b']`],
  [raw`text is match('(?s)a.*b\\Z')`, 'False'],
]);

cases('patterns that Python refuses', { mode: 'value' }, [
  ["{{ 'a' is match('*a') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('a**') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('^*') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('(a') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('a)') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('[a') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('[z-a]') }}", { code: 'invalid-pattern' }],
  [raw`{{ 'a' is match('[\d-z]') }}`, { code: 'invalid-pattern' }],
  [raw`{{ 'a' is match('\p{L}') }}`, { code: 'invalid-pattern' }],
  [raw`{{ 'a' is match('\z') }}`, { code: 'invalid-pattern' }],
  ["{{ 'a' is match('(?<n>a)') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('(?<=a+)b') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('a(?i)') }}", { code: 'invalid-pattern' }],
  [raw`{{ 'a' is match('(a\1)') }}`, { code: 'invalid-pattern' }],
  ["{{ 'a' is match('(?P<n>a)(?P<n>b)') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('a{2,1}') }}", { code: 'invalid-pattern' }],
  ["{{ 'a' is match('(?(2)a)') }}", { code: 'invalid-pattern' }],
]);

cases('replacements', { mode: 'value' }, [
  [raw`{{ 'ab' | regex_replace('(?P<x>a)(c)?', '\g<x>\g<1>0\g<0>\2') }}`, "'aa0ab'"],
  [raw`{{ 'a' | regex_replace('a', '\t\101\0\.$&') }}`, raw`'\tA\x00\\.$&'`],
  [raw`{{ 'a' | regex_replace('(a)', '\10') }}`, { code: 'invalid-pattern' }],
  [raw`{{ 'a' | regex_replace('z', '\d') }}`, { code: 'invalid-pattern' }],
  [raw`{{ 'a' | regex_replace('a', '\g<x>') }}`, { code: 'invalid-pattern' }],
]);

cases('the filters and tests', {}, [
  ["'aAa' | regex_replace('A', '-', true, false, 2, 2)", "'--a'"],
  ["'aAa' | regex_replace('a', '-', mandatory_count=1)", { code: 'mandatory-missing' }],
  ["[none, 12, [1], 'é1'.encode()] | map('regex_replace', '[1N]')", "['one', '2', '[]', 'é']"],
  ["'a1' | regex_replace('1', 2)", { code: 'type-error' }],
  [
    raw`['a' | regex_search('b'), 'a' | regex_search('b', '\\7'), 'a' | regex_search('(a)(b)?', '\\0', '\\2')]`,
    "[None, None, ['a', None]]",
  ],
  [raw`'a' | regex_search('a', '\\1')`, { code: 'missing-key' }],
  ["'a' | regex_search('(a)', '1')", { code: 'invalid-pattern' }],
  ["'aA' | regex_findall('(a)(b)?', false, true) | string", "\"[('a', ''), ('A', '')]\""],
  [
    "['a.b-c d_é' | regex_escape, '[a].+$' | regex_escape('posix_basic')]",
    raw`['a\\.b\\-c\\ d_é', '\\[a\\]\\.+\\$']`,
  ],
  ["'a' | regex_escape('posix_extended')", { code: 'value-error' }],
  [
    "[80 is match('8'), 'ab' is match('b'), 'ab' is search('B', true), 'ab' is regex('a|ab', match_type='fullmatch')]",
    '[True, False, True, True]',
  ],
  ["'a' is regex('a', match_type='findall')", { code: 'value-error' }],
  ["missing is match('a')", { code: 'undefined-variable' }],
]);

cases('the size of a match', {}, [
  ["('ab' * 500000) is match('(a|b)*$')", 'True'],
  ["'a' is match('(' * 50000)", { code: 'limit-depth' }],
  ["('a' * 100000) | regex_replace('a', 'x' * 100000)", { code: 'limit-string' }],
  [raw`'-' is match('\\N{HYPHEN-MINUS}')`, { code: 'unsupported' }],
]);

describe('the matcher', () => {
  const seeded = { seed: 1, numRuns: 500 };
  const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces) });

  it('stops a runaway', async () => {
    const engine = createEngine({ limits: { steps: 100_000 } });
    assertError(await engine.run({ template: "('a' * 40 ~ '!') is match('(a+)+$')" }), {
      code: 'limit-steps',
    });
  });

  it('matches any escaped text', () => {
    const anyText = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
    fc.assert(
      fc.property(anyText, (text) => compile(escape(text), 'x').fullmatch(text) !== null),
      seeded,
    );
  });

  it("finds what JavaScript's finds, where no repeated part can be empty", () => {
    const quantifier = fc.constantFrom('', '+', '+?', '{2}', '{1,3}', '{1,3}?');
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '.', '[^a]', 'a*b', 'b??a', '^a', 'b$', '(?<!a)b', 'a(?=b)'),
        fc
          .tuple(tie('pattern'), fc.constantFrom('', '|'), tie('pattern'), quantifier)
          .map(([left, joint, right, times]) => `(${left}${joint}${right})${times}`),
      ),
    }));
    fc.assert(
      fc.property(pattern, textOf('a', 'b', '😀'), (source, text) => {
        assert.deepEqual(
          Array.from(compile(source).finditer(text), (match) => [match.start, match.matched]),
          Array.from(text.matchAll(new RegExp(source, 'gu')), (match) => [match.index, match[0]]),
        );
      }),
      seeded,
    );
  });

  it('uses or refuses any pattern and any replacement', () => {
    const soup = textOf(...'()[]{}|*+?^$.\\-,<>=!:#1agé', '(?', '(?P<', '(?i)');
    fc.assert(
      fc.property(soup, soup, (source, replacement) => {
        try {
          assert.equal(typeof compile(source).subn(replacement, source)[0], 'string');
        } catch (error) {
          assert.ok(error instanceof Fault, error);
        }
      }),
      seeded,
    );
  });
});
