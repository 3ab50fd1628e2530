import { nested, step } from '../core/budget.js';
import { attempt, failWith } from '../core/errors.js';
import { sorted } from '../python/ops/compare.js';
import { toList, toListWithMarkers } from '../python/ops/iterate.js';
import { repr } from '../python/ops/repr.js';
import { b64encode } from '../python/stdlib/base64.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { copiedWhenRead } from '../python/types/identity.js';
import { defined } from '../python/types/marker.js';
import { PyObject, typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { ScalarStyle } from './emit-scalar.js';
import { STANDARD } from './resolve.js';

export interface ScalarNode {
  readonly tag: string;
  readonly text: string;
  readonly style?: ScalarStyle;
  anchor?: string;
}

export interface CollectionNode {
  readonly tag: string;
  readonly isMapping: boolean;
  /** A sequence's items, or a mapping's keys and values in turn. */
  items: OutputNode[];
  isFlow: boolean;
  anchor?: string;
}

/** A node that occurs twice has an anchor, and is an alias the second time. */
export type OutputNode = ScalarNode | CollectionNode;

export interface RepresentOptions {
  sortKeys: boolean;
  /** None puts in brackets only the collections that hold nothing but plain scalars. */
  flowStyle: boolean | null;
  /** Any text that is no style still counts as one for `flowStyle`. */
  scalarStyle: string;
  /** Writes a set as `!!set`, rather than as a list. */
  tagsSets?: boolean;
  /** Writes a list or a dict that occurs again as an alias. Dates always are. */
  aliasesCollections?: boolean;
  /** What to write for an object: itself, another value, or a finished node. */
  replace(value: PyObject): Value | ScalarNode;
}

const SEQUENCE_TYPES = ['list', 'tuple', 'set', 'dict_keys', 'dict_values', 'dict_items'];

function scalar(type: string, text: string, style?: ScalarStyle): ScalarNode {
  return { tag: STANDARD + type, text, style };
}

function floatText(value: number): string {
  if (!Number.isFinite(value)) return repr(value).replace(/inf|nan/, '.$&');
  return repr(value).replace(/^(-?\d+)e/, '$1.0e');
}

/** A value as the nodes that PyYAML's safe dumper makes of it. */
export function represent(root: Value, options: RepresentOptions): OutputNode {
  const seen = new Map<object, OutputNode>();
  let anchors = 0;

  function remember<Node extends OutputNode>(value: object, node: Node): Node {
    if (!copiedWhenRead.has(value) && ('text' in node || options.aliasesCollections)) seen.set(value, node);
    return node;
  }

  function collection(value: object, type: string, children: readonly Value[]): CollectionNode {
    const node = remember<CollectionNode>(value, {
      tag: STANDARD + type,
      isMapping: type !== 'seq',
      items: [],
      isFlow: false,
    });
    node.items = nested(() => children.map((child) => visit(child)));
    node.isFlow =
      options.flowStyle ?? node.items.every((item) => 'text' in item && !item.style && !options.scalarStyle);
    return node;
  }

  function mapping(value: object, type: string, entries: [Value, Value][]): CollectionNode {
    // Keys that do not compare stay in their order.
    const ordered = (options.sortKeys && attempt(() => sorted(entries, ([key]) => key))) || entries;
    return collection(value, type, ordered.flat());
  }

  function visitObject(value: PyObject | Value[]): OutputNode {
    if (value instanceof Dict) return mapping(value, 'map', value.peekEntries());
    if (value instanceof Bytes) return scalar('binary', b64encode(value).replace(/.{1,76}/g, '$&\n'), '|');
    const type = typeName(defined(value));
    if (type === 'date' || type === 'datetime')
      return remember(value, scalar('timestamp', (value as PyObject).str()));
    if (type === 'set' && options.tagsSets)
      return mapping(
        value,
        'set',
        toList(value).map((item) => [item, null]),
      );
    if (SEQUENCE_TYPES.includes(type)) return collection(value, 'seq', toListWithMarkers(value));
    failWith(
      'not-serializable',
      `YAML has no way to write a value of type '${type}'`,
      type === 'range' ? 'Add | list before it.' : undefined,
    );
  }

  function visit(given: Value): OutputNode {
    step();
    const value = given instanceof PyObject ? options.replace(given) : given;
    if (typeof value === 'string') return scalar('str', value);
    if (typeof value === 'bigint') return scalar('int', repr(value));
    if (typeof value === 'number') return scalar('float', floatText(value));
    if (typeof value === 'boolean') return scalar('bool', String(value));
    if (value === null) return scalar('null', 'null');
    if (!Array.isArray(value) && !(value instanceof PyObject)) return value;
    const known = seen.get(value);
    if (known) known.anchor ??= `id${String(++anchors).padStart(3, '0')}`;
    return known ?? visitObject(value);
  }

  return visit(root);
}
