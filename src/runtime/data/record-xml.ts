import type { DataNode } from "../../model/index.js";
import { type RecordContent, ROOT_NAME } from "./record.js";

/** `<fw:field name="Item[0].qty">` in this namespace stands for an element whose name XML does not allow. */
export const FIELD_NAMESPACE = "urn:fillwright:data:1";

/** Narrower than XML's own rule, which is safe: any other name is written as a `fw:field`. */
const XML_NAME = /^[A-Za-z_À-ÖØ-öø-˿Ά-\u1fff\u3041-\ud7a3][\w.À-ÖØ-öø-˿Ά-\u1fff\u3041-\ud7a3-]*$/;

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** XML 1.0 has no way to write the other control characters, so they become U+FFFD. */
export function escapeText(text: string): string {
  return text.replace(/[&<>\r]|[^\t\n -\ufffd]/g, (character) => ESCAPES[character] ?? "\ufffd");
}

export function attributeXml(name: string, value: string): string {
  return ` ${name}="${escapeText(value).replace(/["\t\n]/g, (character) => ESCAPES[character] ?? "")}"`;
}

/** The record's own markup if it was kept, and otherwise XML that reads back as the same tree. */
export function recordXml({ root, xml }: RecordContent): string {
  return xml ?? elementXml(root, hasOddName(root) ? attributeXml("xmlns:fw", FIELD_NAMESPACE) : "");
}

/** The text of a data file whose one record holds these items, a line each. */
export function dataFileXml(items: Readonly<Record<string, string | readonly string[]>>): string {
  const nodes = Object.entries(items).flatMap(([name, values]) =>
    [values].flat().map((value) => ({ name, value })),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${ROOT_NAME}${attributeXml("xmlns:fw", FIELD_NAMESPACE)}>`,
    ...nodes.map((node) => `  ${elementXml(node)}`),
    `</${ROOT_NAME}>\n`,
  ].join("\n");
}

function hasOddName({ name, children = [] }: DataNode): boolean {
  return !XML_NAME.test(name) || children.some(hasOddName);
}

function elementXml({ name, value, children }: DataNode, declarations = ""): string {
  const tag = XML_NAME.test(name) ? name : "fw:field";
  const attributes = [
    declarations,
    tag === name ? "" : attributeXml("name", name),
    withoutLayout(value) === value ? "" : attributeXml("xml:space", "preserve"),
  ];
  const content =
    value || !children ? escapeText(value) : children.map((child) => elementXml(child)).join("");
  return `<${tag}${attributes.join("")}>${content}</${tag}>`;
}

/** Text that an XML formatter has put on lines of its own, without the line breaks and indents around it. */
export function withoutLayout(text: string): string {
  const isSetOff = /^[ \t]*\n/.test(text) && text.slice(text.lastIndexOf("\n")).trim() === "";
  return isSetOff ? text.trim() : text;
}
