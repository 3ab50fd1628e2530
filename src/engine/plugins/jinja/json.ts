import { dumps } from '../../python/stdlib/json/dumps.js';
import { Markup } from '../../python/types/markup.js';
import { any, filter, index, param, replaceEach, reserveString } from '../kit.js';

const indentation = param((value, name) => (typeof value === 'string' ? value : index.coerce(value, name)));

/**
 * Writes JSON with sorted keys that is safe inside HTML. Ansible's own `to_json` has more options.
 * @example {'tag': '<b>', 'id': 1} | tojson => '{"id": 1, "tag": "\\u003cb\\u003e"}'
 */
export const tojson = filter('tojson', { value: any, indent: indentation.orNone() }, ({ value, indent }) => {
  const json = dumps(value, { indent, sortKeys: true });
  const safe = replaceEach(json, /[<>&']/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
  reserveString(safe.length);
  return new Markup(safe);
});
