import { loads } from '../../python/stdlib/json/loads.js';
import {
  Dict,
  OnDemand,
  attempt,
  binder,
  failWith,
  param,
  replaceEach,
  repr,
  reserveString,
  toStr,
  typeError,
  wrongType,
} from '../kit.js';
import type { Arguments, Param, Params } from '../kit.js';

const literals = new OnDemand(() => import('../shared/literal-eval.js'));

const FIELD = /(?:\\[^]|'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|[^, ])+/g;
const QUOTING = /\\([^])|'((?:\\[^]|[^'\\])*)'|"((?:\\[^]|[^"\\])*)"/g;

/** Reads `name=ada role='site admin'`. */
function readPairs(text: string, name: string): Dict {
  reserveString(text.length);
  const fields = (text.trim().match(FIELD) ?? []).map((field) =>
    replaceEach(
      field,
      QUOTING,
      (_, escaped?: string, single?: string, double = '') =>
        escaped ?? (single ?? String(double)).replace(/\\([^])/g, '$1'),
    ),
  );
  if (fields.length === 0 || !fields.every((field) => field.includes('=')))
    typeError(`'${name}' must be a dict, JSON or key=value pairs, not ${repr(text)}`);
  return new Dict(fields.map((field) => [field.split('=', 1)[0], field.slice(field.indexOf('=') + 1)]));
}

/** A dict, or text that spells one in JSON, in Python or as key=value pairs. */
export const asDict = param((value, name) => {
  if (value instanceof Dict) return value;
  if (typeof value !== 'string') wrongType(name, 'a dict', value);
  if (!value.startsWith('{')) return readPairs(value, name);
  const read = attempt(() => loads(value)) ?? literals.get().literalOrText(value);
  return read instanceof Dict ? read : failWith('unreadable-text', `'${name}' is not valid JSON`);
});

/** A dict whose keys are checked and converted like keyword arguments. */
export function suboptions<P extends Params>(params: P): Param<Arguments<P>> {
  const bind = binder(params);
  return param((value, name) => {
    const entries = asDict.coerce(value, name).entries();
    return bind([], new Map(entries.map(([key, item]) => [toStr(key), item])));
  });
}
