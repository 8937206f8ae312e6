export { type Diagnostic, FillwrightError } from "../model/index.js";
export { compile, type CompileOptions, type CompileResult } from "../runtime/index.js";
