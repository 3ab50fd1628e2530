import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { encode } from '../../python/stdlib/codecs.js';
import { dumps } from '../../python/stdlib/json/dumps.js';
import { Dict, dict, filter, nested, repr, sorted, str, valueError } from '../kit.js';
import type { Value } from '../kit.js';

const HASHED_FIELDS = new Map<Value, string[]>([
  ['ConfigMap', ['data', 'kind']],
  ['Secret', ['data', 'kind', 'type']],
]);

/** Unlike JSON's own sorting, this leaves the dicts in a list as they are. */
function withSortedKeys(value: Value): Value {
  if (!(value instanceof Dict)) return value;
  return nested(
    () => new Dict(sorted(value.entries(), ([key]) => key).map(([key, item]) => [key, withSortedKeys(item)])),
  );
}

/**
 * The name that a ConfigMap or a Secret gets with `append_hash`: its own, and a hash of its content.
 * @example {'kind': 'ConfigMap', 'metadata': {'name': 'web'}, 'data': {'port': '80'}} | kubernetes.core.k8s_config_resource_name
 * => 'web-d49ft8hmdk'
 */
export const k8sConfigResourceName = filter(
  'k8s_config_resource_name',
  { resource: dict },
  ({ resource }) => {
    const name = str.coerce(dict.coerce(resource.require('metadata'), 'metadata').require('name'), 'name');
    const kind = resource.require('kind');
    const fields =
      HASHED_FIELDS.get(kind) ?? valueError(`the kind must be ConfigMap or Secret, not ${repr(kind)}`);
    const content = Dict.of({ name });
    for (const field of fields) content.set(field, resource.has(field) ? resource.require(field) : '');
    const json = dumps(withSortedKeys(content), { separators: [',', ':'] });
    const hash = bytesToHex(sha256(encode(json).data)).slice(0, 10);
    // Kubernetes swaps vowels, and digits that look like them, so that no word can form.
    return `${name}-${hash.replace(/[013ae]/g, (digit) => 'ghkmt'['013ae'.indexOf(digit)])}`;
  },
);
