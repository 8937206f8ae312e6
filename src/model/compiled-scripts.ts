// A PDF carries no source maps, since they would show its recipient the author's paths. The process that compiled a
// script remembers the map, so that a test of the PDF that it made can still point to the author's line.
import type { Script } from "./script.js";

const MOST_KEPT = 1000;

const bySource = new Map<string, Script>();

export function rememberCompiled(script: Script): void {
  bySource.delete(script.source);
  bySource.set(script.source, script);
  const [oldest = ""] = bySource.keys();
  if (bySource.size > MOST_KEPT) bySource.delete(oldest);
}

export function hasCompiledScripts(): boolean {
  return bySource.size > 0;
}

/** `script` with its source map, if it was read from a PDF and this process compiled it. */
export function asCompiled(script: Script): Script {
  return script.map ? script : (bySource.get(script.source) ?? script);
}
