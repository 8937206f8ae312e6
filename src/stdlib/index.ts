export * from "./ald-protocol.js";
export { addsFields, dialectsFor, MERGE_GLOBALS } from "./dialects.js";
export { BARE_MEMBERS, DOCORIGIN_GLOBALS } from "./globals.js";
export * from "./protocol.js";
export * from "./xml-protocol.js";
export * from "./pdfkit-protocol.js";
