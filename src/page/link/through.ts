// What a filter, a test or a method says of its input. Each gives the shape of its result, so that what is done
// with that later counts for the input too.
import { Shape, listOf } from './shape.js';

export interface Call {
  name: string;
  args: Shape[];
  keywords: Map<string, Shape>;
}

const KEEPS_ITEMS =
  /^(?:list|sort|unique|reverse|shuffle|select|reject|(?:select|reject)attr|union|intersect|difference)$/;
/** What comes after one of these says more of the value than it does. */
const PASSES_ON = / (?:string|trim|list|to_json)$/;
const PICKS_ITEM = /^(?:first|last|min|max)$/;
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

const shortName = (name: string): string => name.split('.').at(-1)!;

/** Notes the call on each value that goes into it, so that the plugin's own example can serve as a sample. */
function noteUse(kind: string, input: Shape, { name, args, keywords }: Call): void {
  const given = [...args.map((shape, at) => [at + 1, shape] as const), ...keywords];
  const literals = Object.fromEntries(given.map(([key, shape]) => [key, shape.literal]));
  [input, ...args].forEach((shape, position) => {
    if (!shape.use || PASSES_ON.test(shape.use.plugin))
      shape.use = { plugin: `${kind} ${shortName(name)}`, position, args: literals };
  });
  if (/^(?:regex|match$|search$)/.test(shortName(name)) && typeof args[0]?.literal === 'string')
    input.pattern ??= args[0].literal;
}

/** The call that `map` or `select` makes for each item. */
function forEachItem({ args: [first, ...args], keywords }: Call): Call | undefined {
  return typeof first?.literal === 'string' ? { name: first.literal, args, keywords } : undefined;
}

export function throughTest(input: Shape, call: Call): void {
  const name = shortName(call.name);
  const operator = Object.hasOwn(COMPARISONS, name) ? COMPARISONS[name] : /^(?:[=!<>]+|in)$/.exec(name)?.[0];
  if (/^(?:un)?defined$/.test(name)) input.isOptional = true;
  else if (operator && call.args[0]) input.compare(operator, call.args[0]);
  else if (name === 'contains') input.eachItem().wanted ??= call.args[0]?.literal;
  else noteUse('test', input, call);
}

function select(input: Shape, call: Call, hasPath: boolean): void {
  const tested = hasPath ? input.eachItem().atPath(call.args[0]?.literal) : input.eachItem();
  const test = forEachItem({ ...call, args: call.args.slice(Number(hasPath)) });
  if (test) throughTest(tested, test);
  else tested.isCondition = true;
}

function map(input: Shape, call: Call): Shape {
  const [attribute, filter] = [call.keywords.get('attribute'), forEachItem(call)];
  if (attribute) return listOf(input.eachItem().atPath(attribute.literal));
  return listOf(filter ? throughFilter(input.eachItem(), filter) : new Shape());
}

export function throughFilter(input: Shape, call: Call): Shape {
  const name = shortName(call.name);
  const { args, keywords } = call;
  if (/^(?:default|d|mandatory)$/.test(name)) return Object.assign(input, { isOptional: true });
  if (name === 'from_json' && input.encodes) return input.encodes;
  if (name === 'map') return map(input, call);
  if (name === 'extract' && args[0]) {
    const path = args[1]?.literal;
    return args[0].at(input).atPath(Array.isArray(path) ? path.join('.') : path);
  }
  if (name === 'ternary') input.isCondition = true;
  else if (/^(?:select|reject)/.test(name)) select(input, call, name.endsWith('attr'));
  else noteUse('filter', input, call);
  if (name === 'combine') for (const element of input.elements ?? []) element.use ??= input.use;
  if (/^(?:dict2items|dictsort|items)$/.test(name)) return input.asItems();
  const attribute = keywords.get('attribute') ?? (name === 'groupby' ? args[0] : undefined);
  if (attribute) input.eachItem().atPath(attribute.literal).type = name === 'sum' ? 'number' : undefined;
  if (name === 'join') input.eachItem().type ??= 'text';
  if (KEEPS_ITEMS.test(name)) return input.asList();
  if (/^(?:int|float|string|trim)$/.test(name)) return input;
  if (name === 'to_json') return Object.assign(new Shape(), { encodes: input });
  return PICKS_ITEM.test(name) ? input.eachItem() : new Shape();
}

export function throughMethod(target: Shape, { name, args }: Call): Shape {
  if (name === 'items') return target.asItems();
  if (name === 'keys' || name === 'values')
    return listOf(target.asItems().eachItem().atKey(name.slice(0, -1)));
  if (name === 'get' && args[0]) return Object.assign(target.at(args[0]), { isOptional: true });
  if (/^(?:append|extend|index|pop)$/.test(name)) target.asList();
  else if (!TEXT_METHOD.test(name)) target.isOpaque = true;
  else if (name === 'split' && args[0]) noteUse('filter', target, { name, args, keywords: new Map() });
  else if (/find|swith/.test(name)) target.wanted ??= args[0]?.literal;
  else target.type ??= 'text';
  return new Shape();
}
