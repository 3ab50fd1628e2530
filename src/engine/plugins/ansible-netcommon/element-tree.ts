// Python's ElementTree: its elements, and the part of XPath that `findall` knows.
import { readXml } from '../../python/stdlib/xml.js';
import type { XmlNode } from '../../python/stdlib/xml.js';
import { checkLimit, failWith, nested, repr, step } from '../kit.js';

/** A name in a namespace is written `{uri}name`. */
export interface Element {
  tag: string;
  attributes: Map<string, string>;
  /** What stands before the first child. */
  text: string | null;
  /** All the text, that of the descendants too. */
  content: string;
  parent?: Element;
  children: Element[];
  /** Its place among the siblings of the same tag, from 1, and a list of them. */
  position: number;
  namesakes: Element[];
}

type Namespaces = (prefix: string) => string | undefined;
type Test = (element: Element) => boolean;

const DECLARATION = /^xmlns(:|$)/;
const TAG = String.raw`\*|(?:\{[^}]*\})?[^\s/[\]()@!=.*:'"][^\s/[\]()@!=]*|\{[^}]*\}\*`;
const QUOTED = `'[^']*'|"[^"]*"`;
const STEP = new RegExp(String.raw`(\/\/?|)(?:(${TAG})|(\.\.?)|\[((?:${QUOTED}|[^\]'"])*)\])`, 'y');
const COMPARISON = new RegExp(String.raw`^(?:(\.)|(@?)\s*(?!\*)(${TAG}))\s*(?:(!?)=\s*(${QUOTED}))?$`);

function qualified(name: string, namespaces: Namespaces, isAttribute = false): string {
  const [local, prefix] = name.split(':').reverse();
  if (prefix === undefined && isAttribute) return name;
  const uri =
    namespaces(prefix ?? '') ??
    failWith('unreadable-text', `the XML does not declare the prefix ${repr(prefix)}`);
  return uri ? `{${uri}}${local}` : local;
}

function toElement(node: XmlNode, outer: Namespaces): Element {
  const namespaces: Namespaces = (prefix) =>
    node.attributes.get(prefix ? `xmlns:${prefix}` : 'xmlns') ?? outer(prefix);
  const attributes = [...node.attributes].filter(([name]) => !DECLARATION.test(name));
  const element: Element = {
    tag: qualified(node.name, namespaces),
    attributes: new Map(attributes.map(([name, value]) => [qualified(name, namespaces, true), value])),
    text: null,
    content: '',
    children: [],
    position: 1,
    namesakes: [],
  };
  const byTag = new Map<string, Element[]>();
  for (const part of node.children) {
    const child = typeof part === 'string' ? part : nested(() => toElement(part, namespaces));
    element.content += typeof child === 'string' ? child : child.content;
    if (typeof child !== 'string') {
      byTag.set(child.tag, (child.namesakes = byTag.get(child.tag) ?? []));
      child.position = child.namesakes.push(child);
      child.parent = element;
      element.children.push(child);
    } else if (element.children.length === 0) element.text = element.content || null;
  }
  return element;
}

export function readTree(text: string): Element {
  const builtIn = new Map([
    ['', ''],
    ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ]);
  return toElement(readXml(text), (prefix) => builtIn.get(prefix));
}

function splitTag(tag: string): [uri: string, local: string] {
  const end = tag.startsWith('{') ? tag.indexOf('}') : -1;
  return [end < 0 ? '' : tag.slice(1, end), tag.slice(end + 1)];
}

function unprefixed(name: string): string {
  if (name.startsWith('{') || !name.includes(':')) return name;
  failWith(
    'invalid-pattern',
    `the path has a prefix in ${repr(name)}`,
    'Write {uri}name, or {*}name for any namespace.',
  );
}

/** `*` stands for any namespace or any name. */
function tagTest(wanted: string): Test {
  const [uri, local] = wanted === '*' ? ['*', '*'] : splitTag(unprefixed(wanted));
  return ({ tag }) => {
    step();
    const parts = splitTag(tag);
    return (uri === '*' || uri === parts[0]) && (local === '*' || local === parts[1]);
  };
}

function predicate(text: string, root: Element): Test {
  const [, number, back] = /^(?:(-?\d+)|last\s*\(\)\s*(?:-(\d+))?)$/.exec(text) ?? [];
  if (Number(number) < 1 || Number(back) === 0)
    failWith('invalid-pattern', 'a position in a path counts from 1');
  if (number || /^last\s*\(\)\s*(-\d+)?$/.test(text)) {
    return (element) =>
      element !== root && element.position === Number(number ?? element.namesakes.length - Number(back ?? 0));
  }
  const [, self, isAttribute, name, negation, quoted] =
    COMPARISON.exec(text) ??
    failWith('invalid-pattern', `[${text}] is not a predicate that ElementTree knows`);
  if (self && !quoted) failWith('invalid-pattern', '[.] needs a text to compare with');
  const holds = (found: string | undefined): boolean =>
    found !== undefined && (!quoted || (found === quoted.slice(1, -1)) === !negation);
  if (self) return ({ content }) => holds(content);
  if (isAttribute) return ({ attributes }) => holds(attributes.get(unprefixed(name)));
  const isNamed = tagTest(name);
  return ({ children }) => children.some((child) => isNamed(child) && holds(child.content));
}

function below(elements: readonly Element[], test: Test, deep: boolean, found: Element[] = []): Element[] {
  for (const { children } of elements) {
    for (const child of children) {
      if (test(child)) checkLimit('list', found.push(child));
      if (deep) below([child], test, deep, found);
    }
  }
  return found;
}

export function findAll(root: Element, given: string): Element[] {
  // What has none of the signs of a path is a tag, whatever else it holds.
  if (!/[/*[@.]|^\{\*?\}/.test(given)) return below([root], ({ tag }) => (step(), tag === given), false);
  if (given.startsWith('/'))
    failWith('invalid-pattern', `the path ${repr(given)} cannot be absolute`, 'Start it with . instead.');
  const path = given.endsWith('/') ? `${given}*` : given;
  let found = [root];
  for (let at = 0; at < path.length;) {
    STEP.lastIndex = at;
    const [read, slashes, tag, dots, condition] =
      STEP.exec(path) ?? failWith('invalid-pattern', `${repr(given)} is not a valid path`);
    at += read.length;
    step(1 + found.length);
    if (tag) found = below(found, tagTest(tag), slashes === '//');
    else if (slashes === '//')
      failWith('invalid-pattern', `in the path ${repr(given)}, a tag must follow //`);
    else if (dots === '..')
      found = [...new Set(found.flatMap((each) => (each !== root && each.parent) || []))];
    else if (!dots) found = found.filter(predicate(condition.trim(), root));
  }
  return found;
}
