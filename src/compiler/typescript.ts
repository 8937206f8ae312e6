import { fail, type Script } from "../model/index.js";
import { restateFailure } from "./esbuild-errors.js";
import type { ExpandedScript } from "./includes.js";
import { alignedWith, derive } from "./source-map.js";
import { esbuild, mappingsOf, sucrase } from "./tools.js";

/** Stands in for the top-level `this`, which esbuild takes for `undefined` in a file with imports or exports. */
const THIS = "t$i$";

const NAMESPACE = /^\s*(?:export\s+)?(?:namespace|module)\s+[\w$.]+\s*\{/m;

/**
 * The script as JavaScript. Sucrase touches nothing but the types, whereas esbuild and swc take a file with an
 * import for a module, and so refuse its top-level `return` and any sloppy code that it includes.
 */
export function stripTypes(script: ExpandedScript): Script {
  if (!script.isTypeScript) return script;
  if (NAMESPACE.test(script.source)) return withNamespaces(script);
  try {
    const { code } = sucrase().transform(script.source, {
      transforms: ["typescript"],
      disableESTransforms: true,
    });
    // Its own source map has wrong columns from the first template string on.
    return alignedWith(script, code);
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    const reason = message.replace(/ \(\d+:\d+\)$/, "");
    return fail("syntax-error", `${reason}.`, script.positionAt(pos));
  }
}

/** Sucrase would drop a namespace without a word. */
function withNamespaces(script: Script): Script {
  try {
    const { code, map } = esbuild().transformSync(script.source, {
      loader: "ts",
      define: { this: THIS },
      sourcemap: true,
      tsconfigRaw: {},
    });
    return derive(code.replaceAll(THIS, "this"), mappingsOf(map), [script]);
  } catch (error) {
    return restateFailure(error, () => script);
  }
}
