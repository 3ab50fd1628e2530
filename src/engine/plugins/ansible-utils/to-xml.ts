import {
  Dict,
  SPACE,
  checkLimit,
  failWith,
  filter,
  nested,
  plainStr,
  repeat,
  replaceEach,
  repr,
  sequenceItems,
  toList,
  toStr,
} from '../kit.js';
import type { Value } from '../kit.js';
import { asDict } from './argument-dicts.js';
import { asBool, asInt, bySpec, choice } from './argument-spec.js';

const BAD_NAME = new RegExp(`^[?!]|[<>/"'=${SPACE}]`);

function textOf(value: Value): string {
  return value === null ? '' : typeof value === 'boolean' ? String(value) : toStr(value);
}

function itemsOf(value: Value): readonly Value[] {
  return sequenceItems(value) ? toList(value) : [value];
}

function checkName(given: Value): string {
  const name = plainStr(given);
  return typeof name === 'string' && !BAD_NAME.test(name)
    ? name
    : failWith('not-serializable', `${repr(name)} cannot be a name in XML`);
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function attribute(name: string, value: Value): string {
  const text = replaceEach(escapeText(textOf(value)), /[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
  const quoted =
    text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '&quot;')}"`;
  return ` ${checkName(name)}=${quoted}`;
}

/** The attributes that a key stands for. A dict under `@xmlns` declares a namespace for each prefix. */
function attributesOf(name: string, value: Value): string[] {
  if (name !== 'xmlns' || !(value instanceof Dict)) return [attribute(name, value)];
  return value
    .entries()
    .map(([prefix, uri]) => attribute(prefix === '' ? name : `${name}:${checkName(prefix)}`, uri));
}

class XmlWriter {
  text = '';

  constructor(private readonly indent: string) {}

  write(text: string): void {
    checkLimit('string', this.text.length + text.length);
    this.text += text;
  }

  /** Writes the elements or comments that one key stands for. */
  entry(key: Value, value: Value, depth: number): void {
    const margin = repeat(this.indent, depth);
    for (const item of itemsOf(value)) {
      if (key === '#comment') this.comment(textOf(item), margin);
      else nested(() => this.element(checkName(key), item, margin, depth));
    }
  }

  private comment(text: string, margin: string): void {
    if (/--|-$/.test(text)) failWith('not-serializable', "an XML comment cannot hold '--' or end in '-'");
    if (text) this.write(`${margin}<!--${text}-->\n`);
  }

  private element(name: string, value: Value, margin: string, depth: number): void {
    const fields: [Value, Value][] = value instanceof Dict ? value.entries() : [['#text', value]];
    const children: [Value, Value][] = [];
    let text = '';
    this.write(`${margin}<${name}`);
    for (const [key, item] of fields) {
      if (key === '#text') text = textOf(item);
      else if (typeof key === 'string' && key.startsWith('@'))
        this.write(attributesOf(key.slice(1), item).join(''));
      else if (!Array.isArray(item) || item.length > 0) children.push([key, item]);
    }
    this.write(children.length > 0 ? '>\n' : '>');
    for (const [key, item] of children) this.entry(key, item, depth + 1);
    this.write(`${escapeText(text)}${children.length > 0 ? margin : ''}</${name}>${depth > 0 ? '\n' : ''}`);
  }
}

function checkOneRoot(data: Dict): void {
  const roots = data.entries().filter(([key]) => key !== '#comment');
  if (roots.length !== 1 || itemsOf(roots[0][1]).length > 1)
    failWith(
      'not-serializable',
      'an XML document must have exactly one root element',
      'For a fragment, pass full_document=false.',
    );
}

/**
 * Writes a dict as XML. Keys that start with `@` become attributes, `#text` becomes text, and a list repeats its
 * element.
 * @example {'vlan': {'@id': 7, 'port': ['e1', 'e2']}} | ansible.utils.to_xml(full_document=false) => '<vlan id="7">\n\t<port>e1</port>\n\t<port>e2</port>\n</vlan>'
 */
export const toXml = bySpec(
  filter(
    'to_xml',
    {
      data: asDict,
      engine: choice('xmltodict').default('xmltodict'),
      indent: choice('tabs', 'spaces').default('tabs'),
      indent_width: asInt.default(4n),
      full_document: asBool.default(true),
    },
    ({ data, indent, indent_width, full_document }) => {
      const writer = new XmlWriter(indent === 'tabs' ? '\t' : repeat(' ', indent_width));
      if (full_document) {
        checkOneRoot(data);
        writer.write('<?xml version="1.0" encoding="utf-8"?>\n');
      }
      for (const [key, value] of data.entries()) writer.entry(key, value, 0);
      return writer.text;
    },
  ),
);
