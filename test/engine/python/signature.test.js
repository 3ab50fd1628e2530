import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Undefined } from '../../../src/engine/python/types/marker.js';
import { Markup } from '../../../src/engine/python/types/markup.js';
import {
  any,
  binder,
  float,
  index,
  keywords,
  maybeUndefined,
  raw,
  rest,
  str,
} from '../../../src/engine/python/types/signature.js';

const named = (record) => new Map(Object.entries(record));

describe('binder', () => {
  const bind = binder({ text: str, width: index.default(4), scale: float.orNone() });

  it('binds by position and by name, and fills in defaults', () => {
    assert.deepEqual(bind(['a']), { text: 'a', width: 4, scale: null });
    assert.deepEqual(bind(['a', true], named({ scale: 2n })), { text: 'a', width: 1, scale: 2 });
  });

  for (const [args, given, error] of [
    [[], {}, { message: /missing the required argument 'text'/ }],
    [['a', 1n, 1, 1], {}, { message: /at most 3/ }],
    [['a'], { text: 'b' }, { message: /multiple values for argument 'text'/ }],
    [['a'], { widht: 1n }, { message: /unexpected keyword argument 'widht'/, hint: "Did you mean 'width'?" }],
    [['a', 2], {}, { message: "'width' must be an integer, not float" }],
  ]) {
    it(`says ${error.message}`, () =>
      assert.throws(() => bind(args, named(given)), { code: /^(bad-arguments|type-error)$/, ...error }));
  }

  it('gathers the rest, after which parameters are keyword-only', () => {
    const gather = binder({ args: rest, last: any.optional(), kwargs: keywords });
    assert.deepEqual(gather([1n, 2n], named({ last: 3n, other: 4n })), {
      args: [1n, 2n],
      last: 3n,
      kwargs: named({ other: 4n }),
    });
  });

  it('lets Markup and undefined values through only where they are asked for', () => {
    const [markup, missing] = [new Markup('a'), new Undefined('missing')];
    const take = binder({ plain: any, kept: raw, marker: maybeUndefined });
    assert.deepEqual(take([markup, markup, missing]), { plain: 'a', kept: markup, marker: missing });
    assert.throws(() => take([markup, missing, missing]), { code: 'undefined-value' });
  });
});
