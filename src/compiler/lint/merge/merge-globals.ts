import { BARE_MEMBERS, MERGE_GLOBALS } from "../../../stdlib/index.js";
import type { MergeScripts } from "./merge-scripts.js";

const NAMES: ReadonlySet<string> = new Set([...MERGE_GLOBALS, ...BARE_MEMBERS, "arguments"]);
const PATH_VARIABLE = /^\$\$?[A-Z]$/;

/** Whether the merge, or else the host that runs it, gives scripts that name. */
export function isMergeGlobal(name: string, scripts?: MergeScripts): boolean {
  return NAMES.has(name) || PATH_VARIABLE.test(name) || (scripts?.setting.globals?.includes(name) ?? false);
}
