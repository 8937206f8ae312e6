import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { loadTemplate, merge } from "../../src/entries/merge.js";
import { fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";
import { collect } from "../support/merging.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGE = readFileSync(join(ROOT, "docs/testing.md"), "utf8");
const blocks = (language) =>
  [...PAGE.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);

/** The example, merged, in a project that has Fillwright and Vitest installed. */
async function exampleProject(files) {
  const cwd = tempFolder(files);
  cpSync(join(ROOT, "examples/testing"), cwd, { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/fillwright"), "junction");
  symlinkSync(join(ROOT, "node_modules/vitest"), join(cwd, "node_modules/vitest"), "junction");
  const { results } = await collect(
    merge(await loadTemplate(join(cwd, "booking.form.yaml")), [{ seats: 1 }]),
  );
  writeFileSync(join(cwd, "Booking-1.pdf"), results[0].pdf);
  return cwd;
}

test.each(blocks("js").map((code) => [/\/\/ (.*)/.exec(code)[1], code]))(
  "a program prints %s",
  async (printed, code) => {
    const cwd = await exampleProject({ "main.mjs": code });
    expect(execFileSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" })).toBe(`${printed}\n`);
  },
);

test("the suite passes against the built package", async () => {
  const cwd = await exampleProject({ "page.test.ts": blocks("ts")[0] });
  const args = ["node_modules/vitest/vitest.mjs", "run", "page.test.ts"];
  expect(execFileSync(process.execPath, args, { cwd, encoding: "utf8" })).toContain("1 passed");
});

test("the command runs", async () => {
  const { code, stdout } = await fillwright(blocks("sh")[0].trim().split(" ").slice(1), {
    cwd: await exampleProject({}),
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('shows "$121.50"')]);
});
