export { ByteWriter } from "./byte-writer.js";
export { dictFromJson } from "./json.js";
export { Lookup } from "./lookup.js";
export { serialize, type Translation, writeValue } from "./serialize.js";
export { dateString, decodeName, decodeTextString, textName, textString, unescapeName } from "./text.js";
export * from "./values.js";
