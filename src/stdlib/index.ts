export { BARE_MEMBERS, DOCORIGIN_GLOBALS } from "./globals.js";
export * from "./protocol.js";
