import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

// Each takes longer to load than a small merge takes to run, so none loads until a script needs it.
export const esbuild = (): typeof import("esbuild") => require("esbuild") as typeof import("esbuild");
export const sucrase = (): typeof import("sucrase") => require("sucrase") as typeof import("sucrase");
export const swc = (): typeof import("@swc/core") => require("@swc/core") as typeof import("@swc/core");

export function mappingsOf(sourceMap: string | undefined): string {
  return sourceMap === undefined ? "" : (JSON.parse(sourceMap) as { mappings: string }).mappings;
}
