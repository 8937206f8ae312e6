import { execFileSync } from "node:child_process";
import { tempFolder } from "./folders.js";

/** What a script prints in MuJS, a true ES5 engine. It throws if the script does. */
export const runInMujs = (source: string) =>
  execFileSync("mujs", ["script.js"], { cwd: tempFolder({ "script.js": source }), encoding: "utf8" }).trim();
