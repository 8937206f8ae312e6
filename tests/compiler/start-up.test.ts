import { expect, test } from "vitest";
import { fillwright } from "../support/cli.js";
import { project } from "../support/merging.js";

const LIST_MODULES = 'process.on("exit", () => console.log(Object.keys(require.cache).join()));';

async function toolsLoadedBy(template, files) {
  const { folder: cwd } = await project(template, { files: { ...files, "list.cjs": LIST_MODULES } });
  const env = { NODE_OPTIONS: "--require ./list.cjs" };
  const { code, stdout } = await fillwright(["merge", "t.form.yaml", "-", "--out", "out"], {
    cwd,
    env,
    input: "{}",
  });
  expect(code).toBe(0);
  return ["@swc", "esbuild", "sucrase"].filter((tool) => stdout.includes(tool));
}

test("each tool is loaded only when a script needs it", async () => {
  const plain = {
    merge: { common: '#include "b.js"\nconst a = B?.c;' },
    reader: '[1].includes(1); getField("name").setAction("Format", function () {})',
  };
  expect(await toolsLoadedBy(plain, { "b.js": "class B {}" })).toEqual([]);
  expect(await toolsLoadedBy({ reader: '#include "a.ts"' }, { "a.ts": "const a: number = 1" })).toEqual([
    "@swc",
    "sucrase",
  ]);
});
