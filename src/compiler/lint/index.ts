export type { FileEdit, Finding } from "./findings.js";
export { scriptsInForm } from "./reader/form-scripts.js";
export {
  checkSettings,
  lintAddedScripts,
  lintForm,
  lintMergeScripts,
  lintReaderScripts,
  type LintSettings,
} from "./lint.js";
export { RULES } from "./rules/index.js";
export type { LintScript } from "./script.js";
export { Sources } from "./sources.js";
export { bootstrapIn, type Target, targetOf } from "./target.js";
export { editLocator } from "./file-edits.js";
