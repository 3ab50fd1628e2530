import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { b64decode, b64encode } from '../../../src/engine/python/stdlib/base64.js';
import { Bytes } from '../../../src/engine/python/types/bytes.js';
import { Random } from '../../../src/engine/python/stdlib/random.js';
import { repr } from '../../../src/engine/python/ops/repr.js';
import { PySet } from '../../../src/engine/python/types/set.js';
import * as shlex from '../../../src/engine/python/stdlib/shlex.js';
import { Tuple } from '../../../src/engine/python/types/tuple.js';
import { quote, quotePlus, unquotePlus, urlsplit } from '../../../src/engine/python/stdlib/urllib.js';

describe('Random', () => {
  for (const [seed, expected] of [
    [0n, "[0.8444218515250481, 496037447641349049516, 100, 'c', [0, 2, 1, 5, 3, 4]]"],
    [-(2n ** 70n), "[0.2327882718301838, 119712521290158033359, 16, 'a', [4, 3, 0, 2, 1, 5]]"],
    ['wéb', "[0.561567386338784, 1132363588367945968632, 72, 'c', [5, 3, 2, 0, 1, 4]]"],
    [new Bytes('db'), "[0.3130891155715002, 833398085414297295443, 100, 'a', [1, 5, 3, 2, 4, 0]]"],
    [1.5, "[0.551763726942059, 685212581280447680792, 51, 'e', [3, 0, 4, 2, 5, 1]]"],
  ]) {
    it(`draws as Python does from ${repr(seed)}`, () => {
      const random = new Random(seed);
      const drawn = [
        random.random(),
        random.getrandbits(70),
        random.randrange(100n, 3n, -7n),
        random.choice('abcdef'),
        random.shuffle([0n, 1n, 2n, 3n, 4n, 5n]),
      ];
      assert.equal(repr(drawn), expected);
    });
  }

  it('differs each time without a seed', () =>
    assert.notEqual(new Random().getrandbits(128), new Random().getrandbits(128)));
  it('refuses an empty range', () =>
    assert.throws(() => new Random(1n).randrange(1n, 1n), { code: 'value-error' }));
});

describe("a set's order", () => {
  const left = new PySet([100n, 7n, 64n, -1n, 33n, 8n, 2305843009213693952n, 15n]);
  const right = new PySet([15n, 72n, 8n, 1000n, -2n]);
  for (const [name, set, expected] of [
    ['of ints', left, '{64, 33, 2305843009213693952, 100, 7, 8, 15, -1}'],
    ['after union', left.union(right), '{64, 33, 2305843009213693952, 100, 7, 8, 72, 1000, 15, -2, -1}'],
    ['after intersection', left.intersection(right), '{8, 15}'],
    ['after difference', left.difference(right), '{64, 33, 2305843009213693952, 100, 7, -1}'],
    [
      'after symmetric difference',
      left.symmetricDifference(right),
      '{64, 2305843009213693952, 7, 72, 33, 100, 1000, -1, -2}',
    ],
    [
      'of other types',
      new PySet([2.5, null, true, 1n, new Tuple([1n, 2n]), -0.1]),
      '{None, True, 2.5, (1, 2), -0.1}',
    ],
    ['with text is the order of adding', new PySet([9n, 'b', 1n, 'a']), "{9, 'b', 1, 'a'}"],
  ]) {
    it(name, () => assert.equal(repr(set), expected));
  }
});

describe('base64', () => {
  it('has an alphabet for URLs', () => {
    assert.equal(b64encode(new Bytes('\xfb\xff'), true), '-_8=');
    assert.equal(b64decode('-_8=', true).latin1, '\xfb\xff');
  });
  it('skips foreign characters, and stops at padding', () =>
    assert.equal(b64decode('Y W\n!I=YQ==').latin1, 'ab'));
  for (const text of ['YQ', 'YQ=', 'Y', 'éYQ=='])
    it(`refuses ${text}`, () => assert.throws(() => b64decode(text), { code: 'unreadable-text' }));
});

describe('URLs', () => {
  it('quotes and unquotes', () => {
    assert.equal(quote('é /~*'), '%C3%A9%20/~%2A');
    assert.equal(quotePlus('a /+'), 'a+%2F%2B');
    assert.equal(unquotePlus('%c3%A9+%ff%2'), 'é \ufffd%2');
  });

  for (const [url, expected] of [
    [
      'HTTP://me:p@ss@Example.org:8080/a;b?c=?#d#e',
      ['http', 'me:p@ss@Example.org:8080', '/a;b', 'c=?', 'd#e', 'me', 'p@ss', 'example.org', 8080],
    ],
    [' //[FE80::1%Eth0]:/x', ['', '[FE80::1%Eth0]:', '/x', '', '', null, null, 'fe80::1%Eth0', null]],
    ['example.org:80/a', ['example.org', '', '80/a', '', '', null, null, null, null]],
    ['1a:b', ['', '', '1a:b', '', '', null, null, null, null]],
  ]) {
    it(`splits ${url}`, () => {
      const { scheme, netloc, path, query, fragment, username, password, hostname, port } = urlsplit(url);
      assert.deepEqual(
        [scheme, netloc, path, query, fragment, username, password, hostname, port() && Number(port())],
        expected,
      );
    });
  }

  for (const url of ['//[::1', '//[1.2.3.4]', '//a:65536', '//a:b'])
    it(`refuses ${url}`, () => assert.throws(() => urlsplit(url).port(), { code: 'value-error' }));
});

describe('shlex', () => {
  it('quotes only where it must', () =>
    assert.deepEqual(['a=b/c', '', "it's", 'é'].map(shlex.quote), ['a=b/c', "''", "'it'\"'\"'s'", "'é'"]));
  it('splits as a shell does', () =>
    assert.deepEqual(shlex.split(String.raw` a\ b '' "c\"\d"'\' #e`), ['a b', '', 'c"\\d\\', '#e']));
  it('refuses an open quote', () => assert.throws(() => shlex.split('a "b'), { code: 'unreadable-text' }));
});
