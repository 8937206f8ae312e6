// Starting: a sandbox for a document, and the command.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createContext, Script } from "node:vm";
import { Sandbox } from "../dist/sandbox/index.js";
import { interleave, report } from "./measure.js";

const built = (path) => fileURLToPath(new URL(`../dist/${path}`, import.meta.url));

const repeated = (operations, task) => async () => {
  for (let count = 0; count < operations; count++) await task();
  return { operations };
};

// node:vm has the library compiled ahead, as the snapshot does, so it pays only for a context and for running it.
const library = new Script(
  `(function (__bridge) { ${readFileSync(built("guest/merge.js"), "utf8")} })({ exposed: {} })`,
);
const sandboxes = await interleave({
  Fillwright: repeated(500, async () => (await Sandbox.open(["merge"])).close()),
  "node:vm": repeated(30, () => library.runInContext(createContext())),
});
report("A fresh sandbox with the merge library", {
  ratio: sandboxes["node:vm"] / sandboxes.Fillwright,
  atLeast: 30,
  figures: sandboxes,
});

const commands = await interleave({
  "fillwright --help": () => void execFileSync(process.execPath, [built("cli/main.js"), "--help"]),
  "node -e 0": () => void execFileSync(process.execPath, ["-e", "0"]),
});
report("fillwright --help", {
  ratio: commands["fillwright --help"] / commands["node -e 0"],
  atMost: 2,
  figures: commands,
});
