import { plainStr, repr, strip, valueError } from '../kit.js';
import type { Value } from '../kit.js';

/** What Ansible's options take for true or false; undefined for anything else. The `bool` filter takes less. */
export function readBoolean(given: Value): boolean | undefined {
  const value = plainStr(given);
  if (typeof value === 'object') return undefined;
  const word = strip(String(value)).toLowerCase();
  if (/^(y|yes|on|1|true|t)$/.test(word)) return true;
  return /^(n|no|off|0|false|f)$/.test(word) ? false : undefined;
}

/** The same, where anything else is an error. */
export function strictBoolean(value: Value): boolean {
  return readBoolean(value) ?? valueError(`${repr(value)} is not a boolean`, 'Write true or false.');
}
