import { XmlDocumentType, XmlElement, XmlError, XmlText, parseXml } from '@rgrove/parse-xml';
import type { XmlDocument } from '@rgrove/parse-xml';
import { exceed, nested, reserveList, reserveString } from '../../core/budget.js';
import { failWith, unsupported } from '../../core/errors.js';

/** An element. Names keep their prefixes, and `xmlns` declarations are among the attributes. */
export interface XmlNode {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** Elements and text, in order. CDATA is text; comments and processing instructions are left out. */
  readonly children: readonly (XmlNode | string)[];
}

const MARK_BYTES = 600;

function parse(text: string): XmlDocument {
  // The parser would do this itself, but in quadratic time.
  const normalised = text.replace(/\r\n?/g, '\n');
  try {
    return parseXml(normalised, {
      preserveDocumentType: true,
      resolveUndefinedEntity: () => refuseEntities(text),
    });
  } catch (error) {
    if (error instanceof RangeError) exceed('depth');
    if (!(error instanceof XmlError)) throw error;
    failWith('unreadable-text', `the XML is not well-formed: ${error.message.split('\n')[0]}`);
  }
}

/** Entities are never expanded, so a document cannot grow as it is read. */
function refuseEntities(text: string): undefined {
  if (text.includes('<!ENTITY'))
    failWith('unreadable-text', 'the XML declares entities of its own, which are not expanded');
}

function toNode(element: XmlElement): XmlNode {
  return nested(() => ({
    name: element.name,
    attributes: new Map(Object.entries(element.attributes)),
    children: element.children.flatMap((child): (XmlNode | string)[] => {
      if (child instanceof XmlElement) return [toNode(child)];
      return child instanceof XmlText ? [child.text] : [];
    }),
  }));
}

/** The root element of a well-formed document, no deeper than the depth limit. */
export function readXml(text: string): XmlNode {
  reserveString(text.length);
  // The parser cannot be stopped, so each tag and attribute is charged first.
  for (const marks = /[<=&]/g; marks.test(text);) reserveList(1, MARK_BYTES);
  const document = parse(text);
  const declarations =
    document.children.find((child) => child instanceof XmlDocumentType)?.internalSubset ?? '';
  refuseEntities(declarations);
  if (declarations.includes('<!ATTLIST'))
    unsupported('jinja-live does not apply the attribute defaults of a DTD.');
  return toNode(document.root ?? failWith('unreadable-text', 'the XML has no root element'));
}
