import { fileURLToPath } from "node:url";

/** A file of Fillwright's own. This module lies two folders down, both as source and in its built chunk. */
export function packagePath(name: string): string {
  return fileURLToPath(new URL(`../../${name}`, import.meta.url));
}
