import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const entry = (name) => fileURLToPath(new URL(`src/entries/${name}.ts`, import.meta.url));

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
          globalSetup: [],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
