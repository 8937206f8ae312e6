import { SaxesParser } from "saxes";
import { malformed, MAX_DEPTH, type SubmittedFields } from "./fields.js";

interface OpenField {
  readonly name: string;
  readonly values: string[];
  /** Counts only where the field has no plain value. */
  richText?: string;
  hasKids: boolean;
}

/** ISO 19444-1. A DOCTYPE's entities are not read, so using one is an error. */
export function readXfdf(source: string, fields: SubmittedFields): void {
  const parser = new SaxesParser({ xmlns: true });
  const path: string[] = [];
  const open: OpenField[] = [];
  let text = "";
  const isField = (): boolean =>
    path[1] === "fields" && path.length === open.length + 3 && path.at(-1) === "field";

  parser.on("error", ({ message }) => malformed("XFDF", message.replace(/\.$/, "")));
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", ({ local, attributes }) => {
    if (path.push(local) > MAX_DEPTH) malformed("XFDF", "it nests too deeply");
    if (path[0] !== "xfdf") malformed("XFDF", `its root is <${local}>, not <xfdf>`);
    if (local === "value" || local === "value-richtext") text = "";
    if (!isField()) return;
    const parent = open.at(-1);
    if (parent) parent.hasKids = true;
    const part = attributes.name?.value ?? malformed("XFDF", "a field has no name");
    open.push({ name: fields.childName(parent?.name ?? "", part), values: [], hasKids: false });
  });
  parser.on("closetag", ({ local }) => {
    const field = open.at(-1);
    if (field && local === "value") field.values.push(text);
    if (field && local === "value-richtext") field.richText = text.trim();
    if (local === "p" || local === "br") text += "\n";
    if (field && path.length === open.length + 2) {
      const otherwise = field.hasKids ? [] : [field.richText ?? ""];
      for (const value of field.values.length > 0 ? field.values : otherwise) fields.add(field.name, value);
      open.pop();
    }
    path.pop();
  });
  parser.write(source.trimStart()).close();
}
