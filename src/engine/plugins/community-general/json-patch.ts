import { decode } from '../../python/stdlib/codecs.js';
import { loads } from '../../python/stdlib/json/loads.js';
import { Bytes, Dict, any, filter, param, str, toList, wrongType } from '../kit.js';
import { applyPatch } from './json-patch/apply.js';
import { diff } from './json-patch/diff.js';

const document = param((value, name) => {
  if (value instanceof Dict || Array.isArray(value)) return value;
  if (value instanceof Bytes) return loads(decode(value));
  return typeof value === 'string' ? loads(value) : wrongType(name, 'a dict, a list or JSON text', value);
});
const list = param((value, name) =>
  Array.isArray(value) ? toList(value) : wrongType(name, 'a list', value),
);
const flag = param((value, name) =>
  typeof value === 'boolean' ? value : wrongType(name, 'true or false', value),
).default(false);

/**
 * Applies one JSON Patch operation: `add`, `copy`, `move`, `remove`, `replace` or `test`. A `test` that fails
 * gives None, or with `fail_test` an error.
 * @example {'dns': ['192.0.2.1']} | community.general.json_patch('add', '/dns/-', '192.0.2.2') => {'dns': ['192.0.2.1', '192.0.2.2']}
 */
export const jsonPatch = filter(
  'json_patch',
  { inp: document, op: str, path: str, value: any.default(null), from: any.default(null), fail_test: flag },
  ({ inp, fail_test, ...operation }) => applyPatch(inp, [Dict.of(operation)], fail_test),
);

/**
 * Applies a list of JSON Patch operations in turn.
 * @example {'user': 'ada'} | community.general.json_patch_recipe([{'op': 'move', 'from': '/user', 'path': '/owner'}]) => {'owner': 'ada'}
 */
export const jsonPatchRecipe = filter(
  'json_patch_recipe',
  { inp: document, operations: list, fail_test: flag },
  ({ inp, operations, fail_test }) => applyPatch(inp, operations, fail_test),
);

/**
 * The JSON Patch operations that turn the input into the target.
 * @example {'replicas': 2} | community.general.json_diff({'replicas': 3}) => [{'op': 'replace', 'path': '/replicas', 'value': 3}]
 */
export const jsonDiff = filter('json_diff', { inp: document, target: document }, ({ inp, target }) =>
  diff(inp, target),
);
