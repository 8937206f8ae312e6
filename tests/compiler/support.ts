import { join } from "node:path";
import { DEFAULT_COMPILE_LIMITS } from "../../src/compiler/index.js";
import { AllowedFolders, readText } from "../../src/files/index.js";
import { type Diagnostic, FillwrightError } from "../../src/model/index.js";
import { tempFolder } from "../support/folders.js";

export type Files = Record<string, string | Uint8Array>;

/** A folder of `files`, the first of which is the script, and a context that may read that folder. */
export function project(files: Files, limits = {}) {
  const folder = tempFolder(files);
  const file = join(folder, Object.keys(files)[0]);
  const context = {
    variables: { $$F: folder, $L: join(folder, "lib") },
    folders: new AllowedFolders("read", [folder]),
    limits: { ...DEFAULT_COMPILE_LIMITS, ...limits },
  };
  return { folder, context, source: { text: readText(file), file } };
}

/** The diagnostics that `task` fails with. */
export async function refusal(task: () => unknown): Promise<readonly Diagnostic[]> {
  try {
    await task();
  } catch (error) {
    if (error instanceof FillwrightError) return error.diagnostics;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const inFile = (name: string) => ({ asymmetricMatch: (file: string) => file?.endsWith(name) });
