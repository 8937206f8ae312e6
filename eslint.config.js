import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import folderOrder from "./scripts/folder-order.js";

export default defineConfig(
  globalIgnores(["dist", "out", "tests/stored/version-*"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    // Form scripts get their globals from Fillwright, and declare functions for a template to call.
    files: ["examples/{renewal/mail.js,statement/balances.ts}"],
    rules: { "no-undef": "off", "@typescript-eslint/no-unused-vars": "off" },
  },
  {
    // Ambient globals are declared with `var`, and their files find each other by path.
    files: ["types/**"],
    rules: { "no-var": "off", "@typescript-eslint/triple-slash-reference": "off" },
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: ["tsconfig.json", "tsconfig.guest.json"] } },
    plugins: { fillwright: { rules: { "folder-order": folderOrder } } },
    rules: {
      "fillwright/folder-order": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["argv", "exit", "exitCode", "stdout", "stderr"].map((property) => ({
          object: "process",
          property,
          message: "Only cli/ prints, reads the arguments or exits.",
        })),
      ],
    },
  },
  {
    // An assignment at the top level of these files defines a global for the payload's author to use.
    files: ["src/compiler/guest/*.ts"],
    rules: {
      "prefer-const": "off",
      "no-useless-assignment": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^(__|[A-Z])" },
      ],
    },
  },
);
