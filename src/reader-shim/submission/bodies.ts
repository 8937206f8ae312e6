// The bodies of a submission: ISO 32000-1, 12.7.5.2 and 12.7.7, and ISO 19444-1 for XFDF.
import { type Field, isToggle, valueList } from "../../model/index.js";
import { type PdfValue, serialize, textName, textString } from "../../pdf/index.js";

interface Branch {
  field?: Field;
  readonly kids: Map<string, Branch>;
}

function treeOf(fields: readonly Field[]): Branch {
  const root: Branch = { kids: new Map() };
  for (const field of fields) {
    const leaf = field.name.split(".").reduce<Branch>((parent, part) => {
      const kid = parent.kids.get(part) ?? { kids: new Map() };
      parent.kids.set(part, kid);
      return kid;
    }, root);
    leaf.field = field;
  }
  return root;
}

/** A blank field still has one value. */
const valuesOf = ({ value }: Field): readonly string[] => (value === "" ? [""] : valueList(value));

function fdfValue(field: Field): PdfValue {
  const { value } = field;
  if (typeof value !== "string") return value.map(textString);
  return isToggle(field) ? textName(value) : textString(value);
}

export function fdfBody(fields: readonly Field[], fileName: string): string {
  const kidsOf = ({ kids }: Branch): PdfValue =>
    [...kids].map(([part, kid]) => ({
      T: textString(part),
      V: kid.field && fdfValue(kid.field),
      Kids: kid.kids.size > 0 ? kidsOf(kid) : undefined,
    }));
  const catalog = serialize({ FDF: { F: textString(fileName), Fields: kidsOf(treeOf(fields)) } });
  // Only strings hold other bytes. Escaped, the body is the same in every encoding.
  const ascii = catalog.replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `%FDF-1.2\n1 0 obj\n${ascii}\nendobj\ntrailer\n<</Root 1 0 R>>\n%%EOF\n`;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escapeXml = (text: string): string =>
  text
    .replace(NOT_IN_XML, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function xfdfBody(fields: readonly Field[], fileName: string): string {
  const contentOf = ({ field, kids }: Branch): string =>
    [
      ...(field ? valuesOf(field) : []).map((value) => `<value>${escapeXml(value)}</value>`),
      ...[...kids].map(([part, kid]) => `<field name="${escapeXml(part)}">${contentOf(kid)}</field>`),
    ].join("");
  const content = `<f href="${escapeXml(fileName)}"/><fields>${contentOf(treeOf(fields))}</fields>`;
  return `${DECLARATION}<xfdf xmlns="http://ns.adobe.com/xfdf/" xml:space="preserve">${content}</xfdf>\n`;
}

/** Each part of a name is an element. One that XML cannot spell keeps its own in an attribute. */
export function xmlBody(fields: readonly Field[]): string {
  const elementsOf = ([part, { field, kids }]: [string, Branch]): string => {
    const name = part.replace(/[^\w-]/g, "").replace(/^(?![a-z_])/i, "_");
    const start = name === part ? name : `${name} xfdf:original="${escapeXml(part)}"`;
    const contents = field ? valuesOf(field).map(escapeXml) : [[...kids].map(elementsOf).join("")];
    return contents.map((content) => `<${start}>${content}</${name}>`).join("");
  };
  const content = [...treeOf(fields).kids].map(elementsOf).join("");
  return `${DECLARATION}<fields xmlns:xfdf="http://ns.adobe.com/xfdf-transition/">${content}</fields>\n`;
}

export function urlEncodedBody(fields: readonly Field[]): string {
  const pairs = fields.flatMap((field) =>
    valuesOf(field).map((value): [string, string] => [field.name, value]),
  );
  return new URLSearchParams(pairs).toString();
}
