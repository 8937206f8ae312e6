import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { realFormPath } from "./bench/measure.js";

const entry = (name) => fileURLToPath(new URL(`src/entries/${name}.ts`, import.meta.url));

/** The real forms are not part of the project. Without them, the test files that read them are left out, and named. */
function lackingForms() {
  if (existsSync(realFormPath("expected.json"))) return [];
  const folder = new URL("tests/interop/", import.meta.url);
  const files = readdirSync(folder).filter(
    (name) =>
      name.endsWith(".test.ts") && readFileSync(new URL(name, folder), "utf8").includes("real-forms.js"),
  );
  if (process.argv.includes("interop"))
    console.warn(`There are no forms in ${realFormPath("")}, so these do not run: ${files.join(", ")}.`);
  return files.map((name) => `tests/interop/${name}`);
}

export default defineConfig({
  // The examples' own suites import the package by name, as a user's would.
  resolve: {
    alias: [
      { find: /^fillwright$/, replacement: entry("merge") },
      { find: /^fillwright\/(\w+)$/, replacement: entry("$1") },
    ],
  },
  test: {
    globalSetup: "scripts/build.js",
    // Importing the source anew for each file would take longer than the tests do.
    isolate: false,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{tests,examples}/**/*.test.ts"],
          exclude: ["tests/interop/**"],
          globalSetup: [],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: "interop",
          include: ["tests/interop/**/*.test.ts"],
          exclude: lackingForms(),
          globalSetup: [],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
