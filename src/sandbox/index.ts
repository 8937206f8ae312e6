export { DEFAULT_SCRIPT_LIMITS, type ScriptLimits, TimeBudget } from "./limits.js";
export { Sandbox, type SandboxOptions } from "./sandbox.js";
export { type Frame, ScriptError } from "./script-error.js";
export type { Snapshot } from "./snapshot.js";
export { zoneOffset } from "./time-zone.js";
