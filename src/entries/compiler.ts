export { type Diagnostic, FillwrightError } from "../model/index.js";
export {
  compile,
  type CompileOptions,
  type CompileResult,
  lint,
  type LintOptions,
} from "../runtime/index.js";
