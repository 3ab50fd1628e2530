import type { Vars } from '../engine/index.js';

const PLAIN_KEY = /^(?!(yes|no|true|false|on|off|null)$)[a-z_]\w*$/i;
/** What JSON leaves as it is, but YAML refuses or takes for a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

function quoted(text: string): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

function float(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', '.inf').replace('NaN', '.nan');
  // Without a point, YAML 1.1 reads an int or a string.
  return String(value).replace(/^-?\d+(?=e|$)/, '$&.0');
}

function entries(value: object): string[] {
  return Array.from(value instanceof Map ? value : Object.entries(value), ([key, item]) => {
    return `${typeof key === 'string' && PLAIN_KEY.test(key) ? key : flow(key)}: ${flow(item)}`;
  });
}

function flow(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return float(value);
  if (typeof value !== 'object' || value === null) return String(value ?? null);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, flow).join(', ')}]`;
  return `{${entries(value).join(', ')}}`;
}

/** Variables as YAML. The element evaluates this text, so the reader sees all that decides the result. */
export function varsText(vars: Vars): string {
  return typeof vars === 'string' ? vars : entries(vars).join('\n');
}
