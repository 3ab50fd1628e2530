import { Fault, failWith } from '../../core/errors.js';
import { OnDemand } from '../../core/on-demand.js';
import { positionOf } from '../../core/source.js';
import type { Place, Source } from '../../core/source.js';
import { Dict } from '../../python/types/dict.js';
import { typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import type { Vars } from '../../types.js';
import { slips as yamlSlips } from '../../yaml/errors.js';
import type { YamlHooks } from '../../yaml/load.js';
import type { Data } from '../lazy.js';
import type { Warnings } from '../warnings.js';
import { loadData } from './load.js';

const keyWarnings = new OnDemand(() => import('./key-warnings.js'));

/** Odd spaces, invisible characters and curly quotes, and the one key that has a warning of its own. */
const MAY_MISLEAD = /[\xa0\xad\u2000-\u200f‘“\u202a-\u202f\u2060\u3000]|.\ufeff|hostvars['"]? *:/s;

/** Most variables deserve no warning, and then do not load the code that words one. */
function checkKeys(text: string, warnings: Warnings): YamlHooks['key'] {
  const mayMislead = MAY_MISLEAD.test(text);
  return (mapping, key, place, isRepeated) => {
    if (mayMislead || isRepeated) keyWarnings.get().checkKeys(warnings)?.(mapping, key, place, isRepeated);
  };
}

function refuseVariables(source: Source, found: string): never {
  const hint = "Write each as 'name: value', with a space after the colon.";
  const place = { source, offset: 0 };
  failWith(
    'vars-not-mapping',
    `Variables must be a mapping of names to values, not a ${found}.`,
    yamlSlips.get().likelyCauseAt(place) ?? hint,
    place,
  );
}

function describeSlip({ message, hint, place }: Fault): string {
  const { source, line } = positionOf(place as Place);
  return `Line ${line} of ${source} may not mean what it seems to. ${message} ${hint}`;
}

export function readVariables(vars: Vars | undefined, warnings?: Warnings): Data {
  const name = 'vars';
  if (typeof vars !== 'string') {
    if (typeof (vars ?? {}) === 'object' && !Array.isArray(vars)) return vars ?? {};
    refuseVariables({ name, text: '' }, Array.isArray(vars) ? 'list' : typeof vars);
  }
  const source = { name, text: vars };
  const slips: Fault[] = [];
  const data = vars
    ? loadData(source, warnings && checkKeys(vars, warnings), (slip) => slips.push(slip))
    : null;
  if (slips.length > 0 && !(data instanceof Dict)) throw slips[0];
  if (slips.length > 0) warnings?.addCause(describeSlip(slips[0]));
  return asVariables(data, source);
}

/** What was loaded from a file of variables, which must be a mapping or nothing. */
export function asVariables(data: Value, source: Source): Dict {
  if (data === null || data instanceof Dict) return data ?? new Dict();
  refuseVariables(source, typeName(data));
}
