import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type CompileContext, OWN_BOOTSTRAP, packageFolders } from "../compiler/index.js";
import { AllowedFolders } from "../files/index.js";
import { fail } from "../model/index.js";
import { limitsOf } from "./limits.js";
import type { TemplateOptions } from "./template/options.js";
import { variablesOf } from "./template/template-source.js";

/** The absolute path of a file that a caller has named, who may not have had types to guide them. */
export function pathOf(given: unknown): string {
  if (given instanceof URL) return fileURLToPath(given);
  return typeof given === "string"
    ? resolve(given)
    : fail("bad-option", "A file must be given by its path or file URL.");
}

/** What a script that belongs to no template may reach, when it lies in the folder `home`. */
export function contextIn(
  home: string,
  { allowRead = [], variables, limits }: Pick<TemplateOptions, "allowRead" | "variables" | "limits">,
): CompileContext {
  return {
    variables: variablesOf(home, {}, variables),
    folders: new AllowedFolders("read", [home, resolve(), ...packageFolders(home), ...allowRead]),
    limits: limitsOf(limits),
  };
}

/** Where the DOPDFScript.js of such a script is looked for. */
export function bootstrapFolder(home: string): string {
  return existsSync(join(home, OWN_BOOTSTRAP)) ? home : resolve();
}
