// What a filter, a test, a method or an operator says of the values that go into it. Each call gives the shape of
// its result, so that what is done with that later counts for its input too.
import { Shape, listOf } from '../link/shape.js';
import type { Call, Json } from '../link/shape.js';
import type { Inference } from '../link/usage.js';
import { isPlural, singular, valueByName } from './by-name.js';

const KEEPS_ITEMS =
  /^(?:list|sort|unique|reverse|shuffle|select|reject|(?:select|reject)attr|union|intersect|difference)$/;
/** What comes after one of these says more of the value than it does. */
const PASSES_ON = / (?:string|trim|list|to_json)$/;
const PICKS_ITEM = /^(?:first|last|min|max)$/;
const PATH_TEST = /^(?:is_)?(?:exists|file|dir|directory|same_file)$/;
const STATUS = /^(?:fail|change|skip|succe)/;
const COMPARISONS: Record<string, string> = {
  eq: '==',
  equalto: '==',
  ne: '!=',
  gt: '>',
  ge: '>=',
  lt: '<',
  le: '<=',
};
const TEXT_METHOD =
  /^(?:split\w*|r?find|(?:start|end)swith|[lr]?strip|lower|upper|title|capitalize|replace|format|join|is\w+)$/;
/** The fields of `%` and of `str.format`, with the letter that says what each takes. */
const FIELD = /%(?!%)[-+ #\d.]*([a-z])|\{[^{}]*?([a-z%]?)\}/gi;

const shortName = (name: string): string => name.split('.').at(-1)!;

/** Whether a filter's or a test's first argument is a regular expression. */
export const takesPattern = (plugin: string): boolean => /\b(?:regex|match$|search$)/.test(plugin);

/** Follows a path such as `a.b.0`, as `map(attribute=…)` does. */
function atPath(shape: Shape, path: Json | undefined): Shape {
  if (typeof path !== 'string' && typeof path !== 'number') return new Shape();
  const step = (from: Shape, key: string) =>
    /^\d+$/.test(key) ? from.atIndex(Number(key)) : from.atKey(key);
  return String(path).split('.').reduce(step, shape);
}

/** Notes the call on each value that goes into it, so that the plugin's own example can serve as a sample. */
function noteUse(kind: string, input: Shape, { name, args, keywords }: Call): void {
  const given = [...args.map((shape, at) => [at + 1, shape] as const), ...keywords];
  const literals = Object.fromEntries(given.map(([key, shape]) => [key, shape.literal]));
  [input, ...args].forEach((shape, position) => {
    if (!shape.use || PASSES_ON.test(shape.use.plugin))
      shape.use = { plugin: `${kind} ${shortName(name)}`, position, args: literals };
  });
  if (takesPattern(name) && typeof args[0]?.literal === 'string') input.pattern ??= args[0].literal;
}

/** The call that `map` or `select` makes for each item. */
function forEachItem({ args: [first, ...args], keywords }: Call): Call | undefined {
  return typeof first?.literal === 'string' ? { name: first.literal, args, keywords } : undefined;
}

function format({ literal }: Shape, args: readonly Shape[]): void {
  [...String(literal).matchAll(FIELD)].forEach(([, percent, braces], at) => {
    if (args[at] && /[bdefgiox%]/i.test(percent ?? braces)) args[at].type = 'number';
  });
}

function compare(shape: Shape, operator: string, other: Shape): void {
  const { literal } = other;
  if (operator === '==') shape.lastCompared = literal;
  if (operator.endsWith('in')) {
    shape.wanted ??= Array.isArray(literal) ? literal[0] : undefined;
    if (shape.literal !== undefined) other.eachItem().wanted ??= shape.literal;
    else other.asList();
  } else if (typeof literal === 'number') {
    shape.wanted ??= literal + ({ '>': 1, '<': -1 }[operator] ?? 0);
  } else if (/[<>]/.test(operator) && literal === undefined) {
    shape.type = other.type = 'number';
  } else {
    shape.wanted ??= literal;
    other.wanted ??= shape.literal;
  }
  if (operator === '!=' || operator === 'not in') (other.item ?? shape).isNegated ??= true;
}

/** A version that passes the test `version`. */
function versionMeeting({ args, keywords }: Call): string | undefined {
  const bound = /^\d+(?:\.\d+)*$/.exec(String(args[0]?.literal))?.[0];
  const operator = String((args[1] ?? keywords.get('operator'))?.literal);
  const step = /^(?:<|lt)$/.test(operator) ? -1 : /^(?:>|gt|!=|ne)$/.test(operator) ? 1 : 0;
  return bound?.replace(/[1-9]\d*/, (first) => String(Number(first) + step));
}

/** The values that a sum is made of. */
const termsOf = (shape: Shape): Shape[] => shape.operands?.flatMap(termsOf) ?? [shape];

/** What `+` joins: by a term that is written out, or else by the names, and else numbers. */
function sumType(terms: readonly Shape[]): 'number' | 'text' | 'list' {
  const written = terms.find(({ literal, elements }) => literal !== undefined || elements);
  if (written) return written.elements ? 'list' : typeof written.literal === 'number' ? 'number' : 'text';
  if (terms.some(({ name, item }) => item || isPlural(name))) return 'list';
  const named = terms.map(({ name }) => typeof valueByName(name, 0));
  return named.includes('string') && !named.includes('number') ? 'text' : 'number';
}

export class ShapeInference implements Inference {
  /** The paths that are tested for being there, and whether as a folder. */
  readonly paths = new Map<Shape, boolean>();

  operator(left: Shape, operator: string, right: Shape): void {
    if (/[=<>]|in/.test(operator)) return compare(left, operator, right);
    if (operator === '%' && typeof left.literal === 'string') return format(left, right.elements ?? [right]);
    const terms = [left, right].flatMap(termsOf);
    const type = operator === '+' ? sumType(terms) : 'number';
    for (const term of terms) {
      if (type === 'list') term.asList();
      else term.type = type;
    }
  }

  test(input: Shape, call: Call): void {
    const name = shortName(call.name);
    const operator = Object.hasOwn(COMPARISONS, name)
      ? COMPARISONS[name]
      : /^(?:[=!<>]+|in)$/.exec(name)?.[0];
    if (/^(?:is_)?file$/.test(name) && !this.paths.get(input)) input.meaning = 'file';
    if (PATH_TEST.test(name))
      for (const path of [input, ...call.args])
        this.paths.set(path, this.paths.get(path) ?? name.includes('dir'));
    if (STATUS.test(name)) (input.statuses ??= []).push(name);
    if (/^(?:un)?defined$/.test(name)) input.isOptional = true;
    else if (operator && call.args[0]) compare(input, operator, call.args[0]);
    else if (name === 'contains') input.eachItem().wanted ??= call.args[0]?.literal;
    else noteUse('test', input, call);
    if (name.startsWith('version')) input.wanted ??= versionMeeting(call);
  }

  filter(input: Shape, call: Call): Shape {
    const name = shortName(call.name);
    const { args, keywords } = call;
    if (/^(?:default|d)$/.test(name)) return Object.assign(input, { isOptional: true });
    if (name === 'from_json' && input.encodes) return input.encodes;
    // Only its own secret opens a vault.
    if (name === 'unvault') input.isOpaque = true;
    if (name === 'map') return this.map(input, call);
    if (name === 'extract' && args[0]) {
      const path = args[1]?.literal;
      return atPath(args[0].at(input), Array.isArray(path) ? path.join('.') : path);
    }
    if (name === 'ternary') input.isCondition = true;
    else if (name === 'format') format(input, args);
    else if (/^(?:select|reject)/.test(name)) this.select(input, call, name.endsWith('attr'));
    else noteUse('filter', input, call);
    if (name === 'combine') for (const element of input.elements ?? []) element.use ??= input.use;
    // An absolute path would drop all that stands before it.
    for (const part of (name === 'path_join' && input.elements?.slice(1)) || [])
      if (String(valueByName(part.name, 0)).startsWith('/')) part.meaning = 'app';
    if (/^(?:dict2items|dictsort|items)$/.test(name)) return input.asItems();
    const attribute = keywords.get('attribute') ?? (name === 'groupby' ? args[0] : undefined);
    if (attribute || name === 'sum') {
      const item = attribute ? atPath(input.eachItem(), attribute.literal) : input.eachItem();
      if (name === 'sum') item.type = 'number';
    }
    if (/^(?:min|max)$/.test(name) && !attribute && valueByName(singular(input.name), 0) === undefined)
      input.eachItem().type ??= 'number';
    if (name === 'join') input.eachItem().type ??= 'text';
    if (KEEPS_ITEMS.test(name)) return input.asList();
    if (/^(?:int|float|string|trim|bool)$/.test(name)) return input;
    if (/^from_(?:json|yaml)$/.test(name)) return (input.decoded ??= new Shape());
    if (name === 'to_json') return Object.assign(new Shape(), { encodes: input });
    return PICKS_ITEM.test(name) ? input.eachItem() : new Shape();
  }

  method(target: Shape, { name, args }: Call): Shape {
    if (name === 'items') return target.asItems();
    if (name === 'keys' || name === 'values')
      return listOf(target.asItems().eachItem().atKey(name.slice(0, -1)));
    if (name === 'get' && args[0]) return Object.assign(target.at(args[0]), { isOptional: true });
    if (name === 'format') format(target, args);
    else if (/^(?:append|extend|index|pop)$/.test(name)) target.asList();
    else if (!TEXT_METHOD.test(name)) target.isOpaque = true;
    else if (name === 'splitlines') target.wanted ??= 'first\nsecond';
    else if (name === 'split' && args[0]) noteUse('filter', target, { name, args, keywords: new Map() });
    else if (/find|swith/.test(name)) target.wanted ??= args[0]?.literal;
    else target.type ??= 'text';
    return new Shape();
  }

  private select(input: Shape, call: Call, hasPath: boolean): void {
    const tested = hasPath ? atPath(input.eachItem(), call.args[0]?.literal) : input.eachItem();
    const test = forEachItem({ ...call, args: call.args.slice(Number(hasPath)) });
    if (test) this.test(tested, test);
    else tested.isCondition = true;
  }

  private map(input: Shape, call: Call): Shape {
    const [attribute, filter] = [call.keywords.get('attribute'), forEachItem(call)];
    if (attribute) return listOf(atPath(input.eachItem(), attribute.literal));
    return listOf(filter ? this.filter(input.eachItem(), filter) : new Shape());
  }
}
