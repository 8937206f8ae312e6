import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { compileMergeScript } from "../../src/compiler/index.js";
import { formOf, project, reader } from "./support.js";

const loadedTools = () =>
  ["@swc", "esbuild", "sucrase"].filter((tool) =>
    Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes(tool)),
  );

test("each tool is loaded only when a script needs it", async () => {
  const { source, context } = project({ "a.js": '#include "b.js"\nconst a = b?.c;', "b.js": "class B {}" });
  await compileMergeScript(source, { ...context, jobLevel: true });
  await reader('[1].includes(1); getField("a").setAction("Format", function () {})', {
    target: formOf("a"),
    handlers: ["f()"],
  });
  expect(loadedTools()).toEqual([]);
  await reader({ "a.ts": "const a: number = 1" });
  expect(loadedTools()).toEqual(["@swc", "sucrase"]);
});
