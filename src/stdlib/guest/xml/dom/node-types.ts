import { NODE_TYPES } from "../../../xml-protocol.js";
import type { Element } from "./element.js";
import type { Node } from "./node.js";

export const {
  ELEMENT_NODE,
  ATTRIBUTE_NODE,
  TEXT_NODE,
  CDATA_SECTION_NODE,
  ENTITY_REFERENCE_NODE,
  ENTITY_NODE,
  PROCESSING_INSTRUCTION_NODE,
  COMMENT_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  DOCUMENT_FRAGMENT_NODE,
  NOTATION_NODE,
} = NODE_TYPES;

/** From DOM Level 3 XPath. */
export const XPATH_NAMESPACE_NODE = 13;

export const isElement = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;

export const isText = ({ nodeType }: Node): boolean =>
  nodeType === TEXT_NODE || nodeType === CDATA_SECTION_NODE;

const ASIDES = [PROCESSING_INSTRUCTION_NODE, COMMENT_NODE];
const CONTENT = [ELEMENT_NODE, TEXT_NODE, CDATA_SECTION_NODE, ENTITY_REFERENCE_NODE, ...ASIDES];

/** The kinds of node that each kind may hold. */
export const ALLOWED_CHILDREN: Readonly<Record<number, readonly number[] | undefined>> = {
  [DOCUMENT_NODE]: [ELEMENT_NODE, DOCUMENT_TYPE_NODE, ...ASIDES],
  [DOCUMENT_FRAGMENT_NODE]: CONTENT,
  [ELEMENT_NODE]: CONTENT,
  [ENTITY_REFERENCE_NODE]: CONTENT,
  [ENTITY_NODE]: CONTENT,
  [ATTRIBUTE_NODE]: [TEXT_NODE, ENTITY_REFERENCE_NODE],
};
