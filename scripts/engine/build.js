// Makes dist/engine/quickjs.wasm from the published build of QuickJS: faster, and unable to run for long unasked.
import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const [PUBLISHED, FUEL, THIS_SCRIPT] = [
  "@jitl/quickjs-wasmfile-release-sync/wasm",
  "./fuel.wat",
  "./build.js",
].map((specifier) => createRequire(import.meta.url).resolve(specifier));

/** The published build is optimised for size, so even counting a reference is a call. */
const MOST_INLINED_INSTRUCTIONS = 40;

const BURN = "(call $burn (i32.const 1))";

/** Code can run for long only by looping, by calling or by moving memory, so each of them burns fuel. */
function metered(func) {
  const loops = func
    .replace(/^ *\(loop\b.*$/gm, (loop) => `${loop} ${BURN}`)
    .replace(/\(memory\.(copy|fill)\b/g, (_, operation) => `(call $${operation}`);
  const calls = /\((return_)?call/.test(func);
  return calls ? loops.replace(/^.*(\n *\(local .*)*/, (head) => `${head} ${BURN}`) : loops;
}

/** Takes a module as Binaryen prints it, an instruction to a line. */
function withFuel(text) {
  const [declarations, ...funcs] = text.split(/^(?= \(func )/m);
  const fuel = readFileSync(FUEL, "utf8");
  // Imports must come before all that a module defines.
  return declarations.replace(/^(?= \(global )/m, () => fuel) + funcs.map(metered).join("");
}

async function rewrite(bytes) {
  const { default: binaryen } = await import("binaryen");
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  const inlined = (module, passes) => {
    module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
    module.runPasses(passes);
    if (!module.validate()) throw new Error("The rewritten engine is not valid WebAssembly.");
    return module;
  };
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setAlwaysInlineMaxSize(MOST_INLINED_INSTRUCTIONS);
  const text = inlined(binaryen.readBinary(bytes), ["inlining"]).emitText();
  binaryen.setAlwaysInlineMaxSize(20);
  return inlined(binaryen.parseText(withFuel(text)), ["inlining-optimizing"]).emitBinary();
}

/** It takes seconds, so it is done again only when an input has changed. */
export async function buildEngine(root) {
  const output = join(root, "dist/engine/quickjs.wasm");
  const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if ([PUBLISHED, FUEL, THIS_SCRIPT].every((input) => changedAt(input) < changedAt(output))) return;
  mkdirSync(dirname(output), { recursive: true });
  copyFileSync(join(PUBLISHED, "../../LICENSE"), join(output, "../LICENSE"));
  writeFileSync(output, await rewrite(readFileSync(PUBLISHED)));
}
