import { isAlias, isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { Dict } from '../python/dict.js';
import { Fault } from '../python/errors.js';
import type { Place, Source } from '../python/source.js';
import type { Value } from '../python/value.js';

/** How a caller reads the strings and the local tags of a document. */
export interface YamlHooks {
  /** Every string that is no key and is not under `!unsafe`. */
  string?(text: string, place: Place): Value;
  /** Scalars with a local tag, by tag. */
  tags?: Readonly<Record<string, (text: string, place: Place) => Value>>;
}

/** One YAML document. A text that does not load is a `vars` fault with its place. */
export function loadYaml(source: Source, hooks: YamlHooks = {}): Value {
  const document = parseDocument(source.text, { version: '1.1', intAsBigInt: true, uniqueKeys: false });
  for (const { message, pos } of document.errors)
    throw new Fault('vars', message, undefined, { source, offset: pos[0] });
  const read = (node: unknown, isPlain: boolean): Value => {
    if (isAlias(node)) return read(node.resolve(document), isPlain);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null;
    const plain = isPlain || node.tag === '!unsafe';
    if (isSeq(node)) return node.items.map((item) => read(item, plain));
    if (isMap(node))
      return new Dict(node.items.map(({ key, value }) => [read(key, true), read(value, plain)]));
    const place = { source, offset: node.range?.[0] ?? 0 };
    const text = node.source ?? '';
    const tagged = hooks.tags?.[node.tag ?? ''];
    if (tagged) return tagged(text, place);
    const isText = typeof node.value === 'string' || /^[yn]$/i.test(text) || node.value instanceof Date;
    if (!isText) return typeof node.value === 'symbol' ? text : (node.value as Value);
    return hooks.string && !plain ? hooks.string(text, place) : text;
  };
  return read(document.contents, false);
}
