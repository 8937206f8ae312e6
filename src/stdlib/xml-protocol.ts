export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** The DOM's `nodeType` numbers. */
export const NODE_TYPES = {
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  ENTITY_REFERENCE_NODE: 5,
  ENTITY_NODE: 6,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
  NOTATION_NODE: 12,
} as const;

/** Every global that the XML dialect gives a merge script. */
export const XML_GLOBALS = [
  "DOMException",
  "XPathResult",
  "fStream",
  "fXMLTreePos",
  "fxAttribute",
  "fxCDATASection",
  "fxComment",
  "fxDocument",
  "fxDTD",
  "fxElement",
  "fxEntity",
  "fxEntityReference",
  "fxNode",
  "fxNotation",
  "fxProcessingInstruction",
  "fxText",
] as const;

/** What the XML dialect adds to the elements of `_data`. */
export const XML_DATA_METHODS = ["evaluateXPath", "selectNodes", "selectSingleNode"] as const;

/** Offsets into the parsed text, from 0, in UTF-16 units. Each end is the offset after the last character. */
export type Span = [start: number, contentStart: number, contentEnd: number, end: number];

/** Nodes cross as one flat list in document order, so that neither side recurses. */
export type ParsedNode = [
  type: number,
  /** Its index in the list, or -1 at the top. */
  parent: number,
  name: string,
  value: string,
  namespace: string | null,
  /** There is none for an attribute that the DTD supplied. What an entity holds has the reference's. */
  span: Span | null,
];

export interface ExternalId {
  readonly publicId?: string;
  readonly systemId?: string;
}

export interface ParsedEntity extends ExternalId {
  readonly name: string;
  readonly notation?: string;
  /** The replacement text of an internal entity. */
  readonly text?: string;
}

export interface AttributeRule {
  readonly element: string;
  readonly name: string;
  /** `CDATA`, `ID` and so on. */
  readonly type: string;
  readonly defaultValue?: string;
}

export interface ParsedDoctype extends ExternalId {
  readonly internalSubset?: string;
  readonly entities: readonly ParsedEntity[];
  readonly notations: readonly (ExternalId & { readonly name: string })[];
  readonly attributes: readonly AttributeRule[];
}

export interface ParsedXml {
  readonly nodes: readonly ParsedNode[];
  readonly length: number;
  readonly doctype?: ParsedDoctype;
}

/** The numbers that `xmlParseError` and `xmlValidError` give. */
export const XML_FAULTS = { malformed: 1, unreadableEntity: 2, invalid: 3 } as const;

export interface XmlFault {
  readonly code: number;
  readonly message: string;
  /** Where the parser stopped, as an offset and as a line and column from 1. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** Where the last good markup ended. */
  readonly lastGoodOffset: number;
}

export interface ParseOptions {
  /** Any content is allowed, not just one element. These are the prefixes in force around it. */
  readonly fragmentIn?: Readonly<Record<string, string>>;
  readonly baseUri?: string;
  readonly catalog?: string;
  readonly validate?: boolean;
  readonly keepExternals?: boolean;
}

export type ParseResult =
  | { readonly fault: XmlFault }
  | {
      readonly fault?: undefined;
      readonly xml: ParsedXml;
      readonly invalid?: XmlFault;
      /** The text of each file that was read, by its system identifier, if `keepExternals` asked. */
      readonly externals: readonly (readonly [systemId: string, text: string])[];
    };

export interface ParsedRecord extends ParsedXml {
  /** For each data element, by its number in document order, the index of its node, or -1. */
  readonly dataNodes: readonly number[];
}

export interface XmlHost {
  xmlParse(text: string, options: ParseOptions): ParseResult;
  /** The present document's record, whatever its format was. */
  xmlRecord(): ParsedRecord | undefined;
  xmlReadFile(name: string): { text: string; path: string };
}
