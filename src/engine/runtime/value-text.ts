import { OnDemand } from '../core/on-demand.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { plainStr } from '../python/types/str.js';
import { typeName } from '../python/types/value.js';
import type { PyObject, Value } from '../python/types/value.js';
import type { ValueText } from '../types.js';
import { dialect } from './dialect.js';
import { omit } from './special-values.js';

const writer = new OnDemand(() => import('../yaml/display.js'));

const WRITTEN_BY_YAML = ['dict', 'bytes', 'date', 'datetime'];

function writable(value: PyObject): Value {
  return value instanceof Dict || WRITTEN_BY_YAML.includes(value.typeName) ? value : toStr(value);
}

function scalarText(value: Value): string {
  if (value === null || typeof value === 'boolean') return String(value);
  return typeof value === 'number' ? repr(value).replace(/inf|nan/, '.$&') : toStr(value);
}

/** Gives a function that describes a final value. Any code that this needs is asked for now, so it can be called late. */
export function describerOf(given: Value): () => ValueText {
  const value = plainStr(given);
  if (value === omit || value === dialect.omit) return () => ({ type: 'omit', text: 'omit' });
  const type = typeName(value);
  if (!(value instanceof Dict || Array.isArray(value))) return () => ({ type, text: scalarText(value) });
  if (Array.isArray(value) ? value.length === 0 : value.size === 0)
    return () => ({ type, text: repr(value) });
  const { displayYaml } = writer.get();
  return () => ({
    type,
    text: displayYaml(value, true, writable),
    block: displayYaml(value, false, writable),
  });
}
