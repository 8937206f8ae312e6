import { NODE_TYPES, type XML_GLOBALS } from "../../xml-protocol.js";
import { Attr } from "./dom/attributes.js";
import { CDATASection, Comment, ProcessingInstruction, Text } from "./dom/character-data.js";
import { DocumentType, Entity, EntityReference, Notation } from "./dom/doctype.js";
import { Document } from "./dom/document.js";
import { Element } from "./dom/element.js";
import { DOMException, EXCEPTION_CODES } from "./dom/exception.js";
import { Node } from "./dom/node.js";
import { AUGMENTATION_TYPES } from "./fx/augmented-tree.js";
import { EXTENDED_NODE_TYPES, FX_MEMBERS } from "./fx/members.js";
import { FORMAT_POSITIONS, setFormatPosition } from "./fx/walk.js";
import { XmlStream } from "./stream.js";
import { RESULT_TYPES, XPathResult } from "./xpath/result.js";

class XmlTreePosition {
  static readonly setFormatPosition = setFormatPosition;
  readonly setFormatPosition = setFormatPosition;
}

const GLOBALS: Record<(typeof XML_GLOBALS)[number], object> = {
  DOMException,
  XPathResult,
  fStream: XmlStream,
  fXMLTreePos: XmlTreePosition,
  fxAttribute: Attr,
  fxCDATASection: CDATASection,
  fxComment: Comment,
  fxDocument: Document,
  fxDTD: DocumentType,
  fxElement: Element,
  fxEntity: Entity,
  fxEntityReference: EntityReference,
  fxNode: Node,
  fxNotation: Notation,
  fxProcessingInstruction: ProcessingInstruction,
  fxText: Text,
};

/** As in the DOM's bindings, a class's constants are on its instances too. */
const CONSTANTS: readonly (readonly [owner: { prototype: object }, members: object])[] = [
  [Node, { ...NODE_TYPES, ...EXTENDED_NODE_TYPES, ...AUGMENTATION_TYPES }],
  [DOMException, EXCEPTION_CODES],
  [XPathResult, RESULT_TYPES],
  [XmlTreePosition, FORMAT_POSITIONS],
];

export function installGlobals(): void {
  Object.defineProperties(Node.prototype, Object.getOwnPropertyDescriptors(FX_MEMBERS));
  for (const [owner, members] of CONSTANTS) {
    Object.assign(owner, members);
    Object.assign(owner.prototype, members);
  }
  Object.assign(globalThis, GLOBALS);
}
