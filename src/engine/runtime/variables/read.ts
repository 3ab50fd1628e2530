import type { Source } from '../../core/source.js';
import { Dict } from '../../python/types/dict.js';
import { typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import type { Vars } from '../../types.js';
import { yamlFault } from '../../yaml/errors.js';
import type { Data } from '../lazy.js';
import type { Warnings } from '../warnings.js';
import { checkKeys } from './key-warnings.js';
import { loadData } from './load.js';

function refuseVariables(source: Source, found: string): never {
  const hint = "Write each as 'name: value', with a space after the colon.";
  throw yamlFault(source, 0, `Variables must be a mapping of names to values, not a ${found}.`, hint);
}

export function readVariables(vars: Vars | undefined, warnings?: Warnings): Data {
  const name = 'vars';
  if (typeof vars !== 'string') {
    if (typeof (vars ?? {}) === 'object' && !Array.isArray(vars)) return vars ?? {};
    refuseVariables({ name, text: '' }, Array.isArray(vars) ? 'list' : typeof vars);
  }
  const source = { name, text: vars };
  return vars ? asVariables(loadData(source, warnings && checkKeys(warnings)), source) : {};
}

/** What was loaded from a file of variables, which must be a mapping or nothing. */
export function asVariables(data: Value, source: Source): Dict {
  if (data === null || data instanceof Dict) return data ?? new Dict();
  refuseVariables(source, typeName(data));
}
