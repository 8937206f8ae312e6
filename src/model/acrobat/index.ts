export { ACROBAT_CONSTANTS } from "./constants.js";
export * from "./member.js";
export * from "./table.js";
