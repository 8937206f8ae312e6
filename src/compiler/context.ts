import type { AllowedFolders, PathVariables } from "../files/index.js";

export interface CompileLimits {
  /** How deep `#include` may nest. */
  readonly includeDepth: number;
  /** How many times one script may include a file, counting those that its includes include. */
  readonly includes: number;
  /** The characters of one script with its includes in place, and of all that it imports. */
  readonly scriptCharacters: number;
}

export const DEFAULT_COMPILE_LIMITS: CompileLimits = {
  includeDepth: 64,
  includes: 10_000,
  scriptCharacters: 16 * 2 ** 20,
};

/** What a script may reach while it is compiled. */
export interface CompileContext {
  readonly variables: PathVariables;
  readonly folders: Pick<AllowedFolders, "admit">;
  readonly limits: CompileLimits;
}
