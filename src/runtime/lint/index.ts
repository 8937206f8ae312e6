export { lint, lintFiles, type LintOptions, readTarget } from "./lint.js";
export { lintScriptFiles } from "./script-files.js";
