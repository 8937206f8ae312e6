export * from "./driver/index.js";
export type { FormScripts } from "./merge/form-scripts.js";
export { type PreparedScripts, prepareScripts } from "./merge/prepared-scripts.js";
