import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileError, systemCode } from "./read-file.js";

/** Runs `write`, making the folder of `path` if that turns out to be missing, and explains any failure. */
export function writing<T>(path: string, write: () => T): T {
  try {
    try {
      return write();
    } catch (error) {
      if (systemCode(error) !== "ENOENT") throw error;
      mkdirSync(dirname(path), { recursive: true });
      return write();
    }
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** The file appears whole or not at all. `scratch` must be in the same folder. */
export function writeWhole(
  path: string,
  content: Uint8Array | string,
  scratch = `${path}.${process.pid}.tmp`,
): void {
  writing(path, () => {
    try {
      writeFileSync(scratch, content);
      renameSync(scratch, path);
    } catch (error) {
      rmSync(scratch, { force: true });
      throw error;
    }
  });
}
