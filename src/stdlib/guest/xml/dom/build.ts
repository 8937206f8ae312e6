import type { ParsedDoctype, ParsedNode, ParsedXml } from "../../../xml-protocol.js";
import { Attr } from "./attributes.js";
import { CDATASection, Comment, ProcessingInstruction, Text } from "./character-data.js";
import { DocumentType, EntityReference } from "./doctype.js";
import { copyChildren, Document } from "./document.js";
import { Element } from "./element.js";
import * as types from "./node-types.js";
import type { Node } from "./node.js";
import { link } from "./tree.js";

type Maker = (document: Document, parsed: ParsedNode, doctype: ParsedDoctype | undefined) => Node;

// Indexes rather than destructuring, which in QuickJS would run an iterator for each node.
const MAKERS: Readonly<Record<number, Maker>> = {
  [types.ELEMENT_NODE]: (document, parsed) => new Element(document, parsed[2], parsed[4]),
  [types.ATTRIBUTE_NODE]: (document, parsed) => new Attr(document, parsed[2], parsed[4], parsed[3]),
  [types.TEXT_NODE]: (document, parsed) => new Text(document, parsed[3]),
  [types.CDATA_SECTION_NODE]: (document, parsed) => new CDATASection(document, parsed[3]),
  [types.COMMENT_NODE]: (document, parsed) => new Comment(document, parsed[3]),
  [types.ENTITY_REFERENCE_NODE]: (document, parsed) => new EntityReference(document, parsed[2]),
  [types.PROCESSING_INSTRUCTION_NODE]: (document, parsed) =>
    new ProcessingInstruction(document, parsed[2], parsed[3]),
  [types.DOCUMENT_TYPE_NODE]: (document, parsed, doctype) =>
    new DocumentType(document, parsed[2], doctype as ParsedDoctype),
};

/** Makes what the host parsed into the content of `top`, and gives the nodes in the host's order. */
export function buildInto(top: Node, { nodes, doctype }: ParsedXml): Node[] {
  const built: Node[] = [];
  for (const parsed of nodes) {
    const parent = built[parsed[1]] ?? top;
    const node = (MAKERS[parsed[0]] as Maker)(top.document, parsed, doctype);
    node.span = parsed[5];
    node.isReadOnly ||= parent.isReadOnly;
    if (node instanceof Attr) {
      node.isDefault = node.span === null;
      (parent as Element).adopt(node);
    } else {
      link(parent, node);
    }
    built.push(node);
  }
  return built;
}

export function buildDocument(xml: ParsedXml, isReadOnly: boolean): { document: Document; nodes: Node[] } {
  const document = new Document();
  document.isReadOnly = isReadOnly;
  document.span = [0, 0, xml.length, xml.length];
  const nodes = buildInto(document, xml);
  if (document.doctype) fillEntities(document.doctype, nodes);
  return { document, nodes };
}

/** An entity's children are those of its first use. One that was never used has them only if it is plain text. */
function fillEntities({ entities, document }: DocumentType, nodes: readonly Node[]): void {
  const references = nodes.filter((node) => node instanceof EntityReference).reverse();
  const firstUses = new Map(references.map((reference) => [reference.nodeName, reference]));
  for (const entity of entities) {
    const use = firstUses.get(entity.nodeName);
    const { text } = entity.declared;
    if (use) copyChildren(use, entity);
    else if (text && !/[<&]/.test(text))
      link(entity, Object.assign(new Text(document, text), { isReadOnly: true }));
  }
}
