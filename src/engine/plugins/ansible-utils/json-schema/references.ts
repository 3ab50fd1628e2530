import { unquote } from '../../../python/stdlib/urllib.js';
import { Dict, nested, repr, unsupported } from '../../kit.js';
import type { Value } from '../../kit.js';
import { BrokenSchema } from './types.js';
import type { Draft } from './types.js';

/** The base of a schema that has no id. Nothing is ever fetched. */
const NO_ID = 'schema://root/';
const DATA_KEYWORDS = new Set<Value>(['const', 'enum', 'default', 'examples']);
const MAPS_OF_SCHEMAS = new Set<Value>(['properties', 'patternProperties', 'definitions', '$defs']);

function join(base: string, reference: string): [uri: string, fragment: string] {
  const [target, fragment = ''] = reference.split('#', 2);
  try {
    return [target ? new URL(target, base).href : base, fragment];
  } catch {
    return [target, fragment];
  }
}

function follow(resource: Value, pointer: string): Value {
  let value: Value | undefined = resource;
  for (const token of unquote(pointer).split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    value = value instanceof Dict ? value.get(key) : Array.isArray(value) ? value[Number(key)] : undefined;
    if (value === undefined)
      throw new BrokenSchema(`PointerToNowhere: ${repr(pointer)} does not exist within ${repr(resource)}`);
  }
  return value;
}

/** The ids and anchors of one schema document. */
export class References {
  private readonly bases = new Map<Dict, string>();
  private readonly resources = new Map<string, Value>();
  private readonly anchors = new Map<string, Dict>();

  constructor(
    root: Value,
    private readonly draft: Draft,
  ) {
    this.visit(root, NO_ID, true);
  }

  resolve(from: Dict, keyword: string, reference: string): Value {
    const [uri, fragment] = join(this.bases.get(from) ?? NO_ID, reference);
    const resource = this.resources.get(uri);
    if (resource === undefined)
      unsupported(
        `jinja-live does not fetch the schema ${repr(reference)}.`,
        'Put it under $defs in this schema.',
      );
    // Within one resource, a dynamic reference is an ordinary one.
    if (keyword !== '$ref' && this.resources.size > 1)
      unsupported(`jinja-live does not follow ${keyword} in a schema with more than one $id.`);
    if (fragment === '' || fragment.startsWith('/')) return follow(resource, fragment);
    const anchored = this.anchors.get(`${uri}#${fragment}`);
    if (anchored) return anchored;
    throw new BrokenSchema(`NoSuchAnchor: ${repr(fragment)} does not exist within ${repr(resource)}`);
  }

  private visit(schema: Value, outerBase: string, isRoot = false): void {
    if (Array.isArray(schema)) schema.forEach((item) => nested(() => this.visit(item, outerBase)));
    if (!(schema instanceof Dict)) return;
    const id = this.draft <= 7 && schema.has('$ref') ? null : schema.get(this.draft <= 4 ? 'id' : '$id');
    const [base, fragment] = join(outerBase, typeof id === 'string' ? id : '');
    this.bases.set(schema, base);
    if (isRoot || base !== outerBase) this.resources.set(base, schema);
    for (const anchor of this.draft <= 7 ? [fragment] : [schema.get('$anchor'), schema.get('$dynamicAnchor')])
      if (typeof anchor === 'string') this.anchors.set(`${base}#${anchor}`, schema);
    for (const [keyword, value] of schema.entries()) {
      const inner = MAPS_OF_SCHEMAS.has(keyword) && value instanceof Dict ? value.values() : value;
      if (!DATA_KEYWORDS.has(keyword)) nested(() => this.visit(inner, base));
    }
  }
}
