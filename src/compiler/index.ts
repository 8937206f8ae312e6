export { type CompileContext, type CompileLimits, DEFAULT_COMPILE_LIMITS } from "./context.js";
export { type ExpandedScript, expandIncludes } from "./includes.js";
export * from "./lint/index.js";
export { compileMergeScript } from "./merge-script.js";
export { CalculationOrder } from "./reader/calculation-order.js";
export { compileReader, type ReaderProgram } from "./reader/compile-reader.js";
export { LateScripts } from "./reader/late-scripts.js";
export { positionIn } from "./source-map.js";
export { declareForm } from "./declarations/declare-form.js";
