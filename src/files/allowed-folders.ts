import { resolve } from "node:path";
import { fail } from "../model/index.js";
import { isInside, realPath } from "./paths.js";

/** The folders that a template may read, or those that it may write. */
export class AllowedFolders {
  private readonly folders: readonly string[];

  constructor(
    private readonly access: "read" | "write",
    folders: readonly string[],
  ) {
    this.folders = folders.map((folder) => realPath(resolve(folder)));
  }

  /** The real path of an absolute `path`, which must lie in one of the folders once links are resolved. */
  admit(path: string): string {
    const real = realPath(path);
    if (!path.includes("\0") && this.folders.some((folder) => isInside(real, folder))) return real;
    return fail("file-forbidden", `${path} is outside the folders that this template may ${this.access}.`, {
      hint:
        this.access === "read"
          ? "Move it under the template's folder, or allow its folder with --allow-read (allowRead)."
          : "Write under the output folder, or allow another with --allow-write (allowWrite).",
    });
  }
}
