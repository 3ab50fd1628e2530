// A small value that has the shape that some Jinja expects.
import type { Json, Shape } from '../link/shape.js';
import { isPlural, singular, valueByName } from './by-name.js';
import { textMatching, valueByPlugin } from './by-plugin.js';

/** These take any text or list, so a value that suits its name says more than their own example does. */
const TAKES_ANYTHING =
  / (?:e|escape|safe|upper|lower|trim|title|capitalize|string|length|count|list|join|first|last|sort|reverse|random|shuffle|format|indent|select|reject)$/;
const WORDS = ['alpha', 'beta', 'gamma'];
const DEEPEST = 8;

/** Which item of a list it is a part of, and the name of what holds it. */
export interface Place {
  variant: number;
  owner?: string;
  depth?: number;
}

export const isRecord = (value: Json | undefined): value is Record<string, Json> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether anything is known of it but its name. */
function isTelling(shape: Shape | undefined): shape is Shape {
  if (!shape) return false;
  const { keys, indices, item, pair, wanted, pattern, type, use } = shape;
  return (
    Boolean(
      keys.size ||
      indices.size ||
      item ||
      pair ||
      pattern ||
      type ||
      (use && !TAKES_ANYTHING.test(use.plugin)),
    ) || wanted !== undefined
  );
}

function dictOf(shape: Shape, name: string, { variant, depth }: Place): Json {
  const dict: Record<string, Json> = {};
  const [key, value] = shape.pair ?? [];
  for (const at of key ? [0, 1] : []) {
    const place = { variant: at, owner: singular(name), depth };
    const keyText = String(valueOf(key!, key!.name || 'key', place));
    dict[keyText] ??= valueOf(value!, 'value', place);
  }
  for (const [each, inner] of shape.keys) {
    // In a list, one item lacks what is optional, and so shows both ways.
    if (!inner.isOptional || variant > 0) dict[each] = valueOf(inner, each, { variant, owner: name, depth });
  }
  return dict;
}

function listOf(shape: Shape, name: string, { depth }: Place): Json {
  const length = Math.min(5, Math.max(2, ...[...shape.indices.keys()].map((index) => index + 1)));
  return Array.from({ length }, (_, variant) => {
    const item = shape.indices.get(variant) ?? shape.indices.get(variant - length) ?? shape.item;
    const place = { variant, depth };
    return item
      ? valueOf(item, singular(name), place)
      : (valueByName(singular(name), variant) ?? WORDS[variant % 3]);
  });
}

function scalarOf(
  shape: Shape,
  name: string,
  { variant, owner, depth }: Place,
  fromPlugin: Json | undefined,
): Json {
  const { wanted, pattern, type, use, isCondition } = shape;
  if (wanted !== undefined && variant === 0) return wanted;
  if (typeof wanted === 'number') return wanted > 2 ? Math.floor(wanted / 2) : wanted + 2;
  if (typeof wanted === 'boolean') return !wanted;
  const named = valueByName(name, variant, owner);
  const matching = variant === 0 && pattern && textMatching(pattern);
  if (matching) return named !== undefined && matching === 'demo' ? named : matching;
  const isFree = !use || pattern || (TAKES_ANYTHING.test(use.plugin) && (named !== undefined || depth! > 1));
  if (fromPlugin !== undefined && !(isFree && (named !== undefined || depth! > 1))) return fromPlugin;
  if (type === 'number') return typeof named === 'number' ? named : 3 + variant;
  if (isPlural(name)) return listOf(shape, name, { variant, depth });
  if (named !== undefined && named !== wanted && !(type === 'text' && typeof named !== 'string'))
    return named;
  return isCondition && !type && wanted === undefined
    ? variant === 0
    : depth! > 1
      ? WORDS[variant % 3]
      : 'example';
}

export function valueOf(shape: Shape, name: string, outer: Place): Json {
  const place = { ...outer, depth: (outer.depth ?? 0) + 1 };
  if (shape.type === 'empty' || place.depth > DEEPEST) return [];
  const { keys, indices, item, pair, use } = shape;
  const fromPlugin = use && valueByPlugin(use);
  const isPlain =
    keys.size === 0 && !isTelling(item) && !isTelling(pair?.[1]) && !(pair && isTelling(pair[0]));
  if (keys.size > 0 || pair) return isPlain && isRecord(fromPlugin) ? fromPlugin : dictOf(shape, name, place);
  if (!item && indices.size === 0) return scalarOf(shape, name, place, fromPlugin);
  const suitsName = use && TAKES_ANYTHING.test(use.plugin) && valueByName(singular(name), 0) !== undefined;
  const isUsable = Array.isArray(fromPlugin) && ![...indices.values()].some(isTelling);
  return isPlain && isUsable && !suitsName ? fromPlugin : listOf(shape, name, place);
}

/** A known value, with whatever more is read from it. */
export function completed(known: Json | undefined, shape: Shape, name: string, variant: number): Json {
  if (known === undefined) return valueOf(shape, name, { variant });
  if (!isRecord(known)) return known;
  const read = [...shape.keys].filter(([key, inner]) => key in known || !inner.isOptional);
  return {
    ...known,
    ...Object.fromEntries(read.map(([key, inner]) => [key, completed(known[key], inner, key, variant)])),
  };
}
