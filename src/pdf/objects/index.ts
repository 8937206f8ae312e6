export { Lookup } from "./lookup.js";
export { serialize, type StringCipher } from "./serialize.js";
export { dateString, decodeName, decodeTextString, textName, textString } from "./text.js";
export * from "./values.js";
