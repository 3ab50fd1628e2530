// A small value that has the shape that some Jinja expects.
import type { Json, Shape } from '../link/shape.js';
import { when } from '../rules.js';
import type { Rules } from '../rules.js';
import { isMapping, isPlural, placeholderFor, singular, valueByName, varied } from './by-name.js';
import { valueByPlugin } from './by-plugin.js';
import type { textsMatching } from './pattern.js';

/** These take any text or list, so a value that suits its name says more than their own example does. */
const TAKES_ANYTHING =
  / (?:e|escape|safe|upper|lower|trim|title|capitalize|string|length|count|list|join|first|last|sort|reverse|random|shuffle|indent|quote|(?:is_)?(?:exists|file|dir|directory|same_file))$/;
const DEEPEST = 8;
/** Fills the part of a pattern that takes any text. */
const ANY_WORD = 'demo';

/** Where a value stands among the samples. */
export interface Place {
  /** Tells it from every other value, such as `users.1.name`. */
  path: string;
  /** Which item of a list it is a part of. */
  variant: number;
  /** The name of what holds it. */
  owner?: string;
  depth?: number;
}

export const isRecord = (value: Json | undefined): value is Record<string, Json> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const takesAnything = ({ use }: Shape): boolean => !use || TAKES_ANYTHING.test(use.plugin);

/** Whether anything is known of it but its name. */
function isTelling(shape: Shape | undefined): shape is Shape {
  if (!shape) return false;
  const { keys, indices, item, pair, wanted, pattern, type } = shape;
  return (
    Boolean(keys.size || indices.size || item || pair || pattern || type || !takesAnything(shape)) ||
    wanted !== undefined
  );
}

interface Case {
  shape: Shape;
  /** Whether it is to meet its condition. Of a list's items, the first does. */
  isMeeting: boolean;
  isNested: boolean;
  /** What its name suggests, and the example of the plugin that it goes into. */
  named?: Json;
  fromPlugin?: Json;
  /** A text that its pattern matches. */
  matching?: string;
  number: number;
  text: string;
  isPlural: boolean;
  list(): Json;
}

function otherThan(wanted: Json | undefined): Json | undefined {
  if (typeof wanted === 'boolean') return !wanted;
  return typeof wanted === 'number' ? (wanted > 2 ? Math.floor(wanted / 2) : wanted + 2) : undefined;
}

/** Each rule offers a value. The first is taken, and the others are tried if its result is not sound. */
const SCALARS: Rules<Case, Json> = {
  compared: ({ shape, isMeeting }) => (isMeeting ? shape.wanted : otherThan(shape.wanted)),
  matched: ({ matching, isMeeting, named }) =>
    when(isMeeting, matching === ANY_WORD ? (named ?? matching) : matching),
  pluginsExample: ({ shape: { use, pattern }, fromPlugin, named, isNested }) =>
    when(
      !(use && (pattern || TAKES_ANYTHING.test(use.plugin)) && (named !== undefined || isNested)),
      fromPlugin,
    ),
  computed: ({ shape, named, number }) =>
    when(shape.type === 'number', typeof named === 'number' ? named : number),
  flag: ({ shape: { isCondition, type, wanted, use }, named, isMeeting }) =>
    when(isCondition && !type && !use && wanted === undefined && typeof named !== 'string', isMeeting),
  plural: ({ isPlural, list }) => (isPlural ? list() : undefined),
  named: ({ shape, named }) =>
    when(named !== shape.wanted && (shape.type !== 'text' || typeof named === 'string'), named),
  otherBranch: ({ shape, isMeeting }) =>
    shape.wanted === undefined
      ? when(shape.isCondition, !isMeeting)
      : isMeeting
        ? otherThan(shape.wanted)
        : undefined,
  anyText: ({ text }) => text,
  comparedAfterAll: ({ shape }) => shape.wanted,
  comparedLast: ({ shape }) => shape.lastCompared,
  anyFlag: ({ shape, isMeeting }) => when(shape.isCondition, isMeeting),
  anyNumber: ({ number }) => number,
  anyList: ({ list }) => list(),
};

/** Makes one set of samples. Where there is a choice it takes the first option, or the one that `picks` names. */
export class Sampler {
  /** How many options each choice had. */
  readonly choices = new Map<string, number>();
  /** The texts and numbers that each shape has got. */
  readonly made = new Map<Shape, Json[]>();
  private readonly taken = new Set<Json>();

  /** Only an example with a regular expression loads `matching`. */
  constructor(
    private readonly picks: ReadonlyMap<string, number>,
    private readonly matching?: typeof textsMatching,
  ) {}

  choose<Option>(path: string, options: readonly Option[]): Option {
    this.choices.set(path, options.length);
    return options[this.picks.get(path) ?? 0] ?? options[0];
  }

  valueOf(shape: Shape, name: string, outer: Place): Json {
    const place = { ...outer, depth: (outer.depth ?? 0) + 1 };
    if (shape.type === 'empty' || place.depth > DEEPEST) return [];
    if (isTelling(shape.decoded)) return JSON.stringify(this.valueOf(shape.decoded, name, place));
    if (isMapping(name) && !shape.keys.size && !shape.item && !shape.type && takesAnything(shape))
      shape.asItems();
    const { keys, indices, item, pair, use } = shape;
    const fromPlugin = use && valueByPlugin(use);
    const isPlain = keys.size === 0 && !isTelling(item) && !isTelling(pair?.[1]) && !isTelling(pair?.[0]);
    const isDict = keys.size > 0 || pair;
    if (!isDict && !item && indices.size === 0) return this.scalarOf(shape, name, place, fromPlugin);
    const suitsName = use && TAKES_ANYTHING.test(use.plugin) && valueByName(singular(name), 0) !== undefined;
    const fits = isDict
      ? isRecord(fromPlugin)
      : Array.isArray(fromPlugin) && ![...indices.values()].some(isTelling) && !suitsName;
    if (isPlain && fits && this.choose(`${place.path} example`, [true, false])) return fromPlugin!;
    return isDict ? this.dictOf(shape, name, place) : this.listOf(shape, name, place);
  }

  /** A known value, with whatever more is read from it. With `mayDiffer`, a part of it gives way to a condition. */
  completed(known: Json | undefined, shape: Shape, name: string, place: Place, mayDiffer = false): Json {
    if (known === undefined) return this.valueOf(shape, name, place);
    if (!isRecord(known)) {
      const wanted = shape.wanted ?? when(shape.isCondition && typeof known === 'boolean', true);
      if (!mayDiffer || typeof wanted !== typeof known) return known;
      const options = [wanted!, known === wanted ? (otherThan(wanted) ?? known) : known];
      return this.choose(
        place.path,
        (place.variant === 0) === !shape.isNegated ? options : options.reverse(),
      );
    }
    const read = [...shape.keys]
      .filter(([key, inner]) => key in known || !inner.isOptional)
      .map(([key, inner]) => [
        key,
        this.completed(known[key], inner, key, { ...place, path: `${place.path}.${key}` }, mayDiffer),
      ]);
    return { ...known, ...Object.fromEntries(read) };
  }

  /** The first of some values that no other sample has. */
  private unused<Value extends Json | undefined>(nth: (variant: number) => Value, variant: number): Value {
    // Among very many, the count of those that are taken leads to a free one at once.
    const values = [0, 1, 2, 3, this.taken.size].map((step) => nth(variant + step));
    return values.find((value) => !this.taken.has(value!)) ?? values[0];
  }

  private scalarOf(shape: Shape, name: string, place: Place, example: Json | undefined): Json {
    const { path, variant, owner, depth } = place;
    const given: Case = {
      shape,
      // A list has both branches anyway.
      isMeeting: (variant === 0) === (!shape.isNegated || path.includes('[')),
      isNested: depth! > 1,
      named: this.unused((nth) => valueByName(shape.meaning ?? name, nth, owner), variant),
      fromPlugin: example === undefined ? undefined : this.unused((nth) => varied(example, nth), 0),
      matching: shape.pattern ? this.matching?.(shape.pattern, ANY_WORD)[0] : undefined,
      number: this.unused((nth) => 3 + nth, variant),
      text: this.unused((nth) => placeholderFor(depth! > 1 ? '' : name, nth), variant),
      isPlural: isPlural(name),
      list: () =>
        [0, 1].map((at) =>
          this.unused(
            (nth) => valueByName(singular(name), 2 * nth + at) ?? placeholderFor('', 2 * nth + at),
            0,
          ),
        ),
    };
    const offered = Object.values(SCALARS).map((rule) => rule(given));
    const value = this.choose(path, [...new Set(offered.filter((each) => each !== undefined))]);
    for (const each of [value].flat()) if (typeof each !== 'boolean') this.taken.add(each);
    this.made.set(shape, [...(this.made.get(shape) ?? []), value]);
    return value;
  }

  private dictOf(shape: Shape, name: string, { path, variant, depth }: Place): Json {
    const dict: Record<string, Json> = {};
    const [key, value] = shape.pair ?? [];
    for (const at of key ? [0, 1] : []) {
      const place = { path: `${path}[${at}]`, variant: at, owner: singular(name), depth };
      // A key that is a variable has its sample already.
      const known = key!.name ? this.made.get(key!)?.[at] : undefined;
      const keyText = String(
        known ?? this.valueOf(key!, key!.name || 'key', { ...place, path: `${place.path} key` }),
      );
      if (key!.name && at === 0) key!.wanted ??= keyText;
      dict[keyText] ??= this.valueOf(value!, 'value', place);
    }
    for (const [each, inner] of shape.keys) {
      // In a list, one item lacks what is optional, and so shows both ways.
      if (!inner.isOptional || variant > 0)
        dict[each] = this.valueOf(inner, each, { path: `${path}.${each}`, variant, owner: name, depth });
    }
    return dict;
  }

  private listOf(shape: Shape, name: string, { path, depth }: Place): Json {
    const length = Math.min(5, Math.max(2, ...[...shape.indices.keys()].map((index) => index + 1)));
    return Array.from({ length }, (_, variant) => {
      const item = shape.indices.get(variant) ?? shape.indices.get(variant - length) ?? shape.eachItem();
      return this.valueOf(item, singular(name), { path: `${path}[${variant}]`, variant, depth });
    });
  }
}
