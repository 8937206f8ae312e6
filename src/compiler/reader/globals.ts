import { FillwrightError, type Script } from "../../model/index.js";
import { Scopes } from "../scopes.js";
import { parseScript } from "../syntax.js";

const cache = new WeakMap<Script, readonly string[]>();

/** The globals that document scripts declare or assign. */
export function globalsOf(scripts: readonly Script[]): Set<string> {
  return new Set(
    scripts.flatMap((script) => {
      let names = cache.get(script);
      if (!names) cache.set(script, (names = namesIn(script)));
      return names;
    }),
  );
}

function namesIn(script: Script): string[] {
  try {
    const { declared, free } = new Scopes(parseScript(script));
    const assigned = free.filter((use) => use.isWrite()).map(({ identifier }) => identifier);
    return [...declared, ...assigned].map(({ name }) => name);
  } catch (error) {
    // A form may come with a script that only Acrobat can read, or that nothing can.
    if (error instanceof FillwrightError) return [];
    throw error;
  }
}
