import { nested, step } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import type { Place, Source } from '../core/source.js';
import { Dict } from '../python/types/dict.js';
import { Tuple } from '../python/types/tuple.js';
import type { Value } from '../python/types/value.js';
import { compose } from './compose.js';
import type { YamlNode } from './compose.js';
import { QUOTE_IT, slips, yamlFault } from './errors.js';
import { readFloat, readInt } from './numbers.js';
import { implicitType } from './resolve.js';

/** How a caller reads the strings and the local tags of a document, and learns where its parts are. */
export interface YamlHooks {
  /** Every string that is no key and is not under `!unsafe`. Without this hook, that tag is unknown. */
  string?(text: string, place: Place, key?: string): Value;
  /** Scalars with a local tag, by tag. A flow collection is given as it is written. */
  tags?: Readonly<Record<string, (text: string, place: Place) => Value>>;
  /** Each key that is written in a mapping. `isRepeated` if the same mapping had it already. */
  key?(mapping: Dict, key: Value, place: Place, isRepeated: boolean, value?: YamlNode): void;
  /** A likely mistake in a string without quotes, which loads all the same. */
  slip?(fault: Fault): void;
}

const base64 = new OnDemand(() => import('../python/stdlib/base64.js'));
const sets = new OnDemand(() => import('../python/types/set.js'));
const timestamps = new OnDemand(() => import('./timestamps.js'));

const MAY_HOLD_SLIP = /(?<!\S)\/\/|[\xa0\u202f]/;
const KIND_NAMES = { str: 'a single value', seq: 'a list', map: 'a mapping' };

/** Makes the values of nodes. */
class Builder {
  private readonly anchored = new Map<YamlNode, Value>();
  /** The innermost key above the node that is being built. */
  private under?: string;

  constructor(
    private readonly source: Source,
    private readonly hooks: YamlHooks,
  ) {}

  /** `isLiteral`: its strings are not for the hook. */
  value(node: YamlNode, isLiteral: boolean): Value {
    step();
    const known = node.size && this.anchored.get(node);
    return known === undefined ? this.remember(node, this.build(node, isLiteral)) : (known as Value);
  }

  private remember<T extends Value>(node: YamlNode, value: T): T {
    if (node.size) this.anchored.set(node, value);
    return value;
  }

  private place({ offset }: YamlNode): Place {
    return { source: this.source, offset };
  }

  private refuse({ offset }: YamlNode, message: string, hint?: string): never {
    throw yamlFault(this.source, offset, message, hint);
  }

  private expect(node: YamlNode, kind: YamlNode['kind']): YamlNode {
    if (node.kind === kind) return node;
    this.refuse(node, `This must be ${KIND_NAMES[kind]}, not ${KIND_NAMES[node.kind]}.`);
  }

  private build(node: YamlNode, isLiteral: boolean): Value {
    const { hooks } = this;
    const isUnsafe = node.tag === '!unsafe' && hooks.string !== undefined;
    const type = typeOf(node, isUnsafe ? '!' : node.tag);
    isLiteral ||= isUnsafe;
    switch (type) {
      case 'str':
      case 'python/unicode': {
        const { text, offset } = this.expect(node, 'str');
        const isSuspect = hooks.slip && node.tag === '!' && MAY_HOLD_SLIP.test(text);
        const slip = isSuspect && slips.get().slipFault(this.source, offset, offset + text.length);
        if (slip) hooks.slip?.(slip);
        return hooks.string && !isLiteral ? hooks.string(text, this.place(node), this.under) : text;
      }
      case 'seq':
        return nested(() => this.list(node, isLiteral));
      case 'map':
      case 'python/dict':
        return nested(() => this.mapping(node, isLiteral));
      case 'set':
        return new (sets.get().PySet)(nested(() => this.mapping(node, true)).keys());
      case 'omap':
      case 'pairs':
        return nested(() => this.expect(node, 'seq').items.map((item) => this.pair(item, isLiteral)));
      case 'null':
      case 'bool':
      case 'int':
      case 'float':
      case 'binary':
      case 'timestamp':
        return this.scalar(this.expect(node, 'str'), type);
    }
    if (hooks.tags && Object.hasOwn(hooks.tags, type)) {
      return hooks.tags[type]((node.text ? node : this.expect(node, 'str')).text, this.place(node));
    }
    const isWritten = node.tag !== '!' && !isUnsafe;
    const message = isWritten ? `The tag ${node.tag} is unknown.` : `A lone ${node.text} is special in YAML.`;
    this.refuse(node, message, QUOTE_IT);
  }

  private scalar(node: YamlNode, type: string): Value {
    let reason = '';
    try {
      const value = readScalar(node.text, type);
      if (value !== undefined) return value;
    } catch (error) {
      if (!(error instanceof Fault && error.kind === 'runtime')) throw error;
      reason = `: ${error.message}`;
    }
    this.refuse(node, `This is not a valid ${type}${reason}.`, QUOTE_IT);
  }

  private list(node: YamlNode, isLiteral: boolean): Value[] {
    const list = this.remember<Value[]>(node, []);
    for (const item of this.expect(node, 'seq').items) list.push(this.value(item, isLiteral));
    return list;
  }

  private pair(node: YamlNode, isLiteral: boolean): Tuple {
    const { items } = this.expect(node, 'map');
    if (items.length !== 2) this.refuse(node, 'Each item here must be a mapping with one key.');
    return new Tuple(items.map((item) => this.value(item, isLiteral)));
  }

  private key(node: YamlNode): Value {
    if (node.kind !== 'str') this.refuse(node, `A key cannot be ${KIND_NAMES[node.kind]}.`, QUOTE_IT);
    // An anchored string may be a template where it is a value, but a key never is.
    return node.tag === '!' && node.text === '=' ? '=' : this.build(node, true);
  }

  private mapping(node: YamlNode, isLiteral: boolean): Dict {
    const { items } = this.expect(node, 'map');
    const dict = this.remember(node, new Dict());
    // Merged keys come first. Of several `<<` the last counts, and of its mappings the first wins.
    const merge = items.findLastIndex((item, at) => at % 2 === 0 && isMergeKey(item));
    if (merge >= 0) {
      const merged = items[merge + 1];
      for (const each of merged.kind === 'seq' ? merged.items.toReversed() : [merged]) {
        const other = this.value(each, isLiteral);
        if (!(other instanceof Dict)) this.refuse(items[merge], '<< takes a mapping, or a list of mappings.');
        for (const [key, value] of other.peekEntries()) dict.set(key, value);
      }
    }
    const { under } = this;
    const own = merge < 0 ? dict : new Dict();
    for (let at = 0; at < items.length; at += 2) {
      const isMerge = merge >= 0 && isMergeKey(items[at]);
      const key = isMerge ? '<<' : this.key(items[at]);
      this.hooks.key?.(dict, key, this.place(items[at]), own.has(key), items[at + 1]);
      this.under = items[at].text;
      if (own !== dict) own.set(key, null);
      if (!isMerge) dict.set(key, this.value(items[at + 1], isLiteral));
    }
    this.under = under;
    return dict;
  }
}

/** A standard type's name, or a local tag. */
function typeOf({ kind, text }: YamlNode, tag: string | undefined): string {
  if (tag === undefined || tag === '!') return tag && kind === 'str' ? implicitType(text) : kind;
  return tag.startsWith('!!') ? tag.slice(2) : tag[0] === '!' ? tag : `!<${tag}>`;
}

function isMergeKey({ tag, text }: YamlNode): boolean {
  return tag === '!' ? text === '<<' : tag === '!!merge';
}

function readScalar(text: string, type: string): Value | undefined {
  switch (type) {
    case 'null':
      return null;
    case 'bool':
      return /^(yes|true|on)$/i.test(text) || (/^(no|false|off)$/i.test(text) ? false : undefined);
    case 'int':
      return readInt(text);
    case 'float':
      return readFloat(text);
    case 'binary':
      return base64.get().b64decode(text);
    default:
      return timestamps.get().readTimestamp(text);
  }
}

function withoutByteOrderMark(source: Source): Source {
  return source.text[0] === '\ufeff' ? { ...source, text: source.text.slice(1) } : source;
}

/** Every document of a YAML 1.1 stream. A text that does not load is a `vars` fault with its place. */
export function loadYamlStream(given: Source): Value[] {
  const source = withoutByteOrderMark(given);
  return compose(source).map((root) => new Builder(source, {}).value(root, false));
}

/** One YAML 1.1 document. A text that does not load is a `vars` fault with its place. */
export function loadYaml(given: Source, hooks: YamlHooks = {}): Value {
  const source = withoutByteOrderMark(given);
  const [root, second] = compose(source);
  if (second) {
    const start = source.text.lastIndexOf('\n---', second.offset) + 1;
    throw yamlFault(
      source,
      start,
      'A second document starts here, and only one is allowed.',
      'Remove this ---.',
    );
  }
  return root ? new Builder(source, hooks).value(root, false) : null;
}
