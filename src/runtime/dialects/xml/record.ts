import { type DataNode, fail } from "../../../model/index.js";
import { NODE_TYPES, type ParsedNode, type ParsedRecord, XMLNS_NAMESPACE } from "../../../stdlib/index.js";
import { type RecordContent, recordXml } from "../../data/index.js";
import { type ParseEnvironment, parseXml } from "./parse.js";

export function parseRecord(record: RecordContent, environment: ParseEnvironment): ParsedRecord {
  // JSON can hold half a surrogate pair, and XML cannot.
  const result = parseXml(recordXml(record).replace(/\p{Surrogate}/gu, "\ufffd"), {}, environment);
  if (result.fault) fail("invalid-xml", `The record cannot be read as XML. ${result.fault.message}`);
  return { ...result.xml, dataNodes: dataNodesOf(record.root, result.xml.nodes) };
}

/** Pairs the data tree with the parsed one. A data element's last children are elements; any others are attributes. */
function dataNodesOf(root: DataNode, nodes: readonly ParsedNode[]): number[] {
  const elements = new Map<number, number[]>();
  const attributes = new Map<string, number>();
  for (const [index, [type, parent, name, , namespace]] of nodes.entries()) {
    if (type === NODE_TYPES.ATTRIBUTE_NODE && namespace !== XMLNS_NAMESPACE)
      attributes.set(`${parent} ${name.slice(name.indexOf(":") + 1)}`, index);
    if (type !== NODE_TYPES.ELEMENT_NODE) continue;
    elements.set(index, []);
    elements.get(parent)?.push(index);
  }

  const paired: number[] = [];
  const pair = ({ children = [] }: DataNode, index: number): void => {
    paired.push(index);
    const own = elements.get(index) ?? [];
    const others = children.length - own.length;
    children.forEach((child, at) =>
      pair(child, own[at - others] ?? attributes.get(`${index} ${child.name}`) ?? -1),
    );
  };
  pair(root, 0);
  return paired;
}
