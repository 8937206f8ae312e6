import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { tempFolder } from "../support/folders.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const runIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const PROGRAM = `
import { loadTemplate, merge } from "fillwright";
import { compile, lint } from "fillwright/compiler";
import { openForm } from "fillwright/reader";

const template = await loadTemplate("renewal.form.yaml");
for await (const result of merge(template, [{ seats: 3, price: 49 }], { jobs: 1 })) {
  if (!result.ok) continue;
  const form = await openForm(result.pdf);
  form.field("seats").type("4");
  const shown: string = form.field("total").text;
  console.log(shown, typeof compile, typeof lint);
  // @ts-expect-error The types are real.
  void result.pfd;
}`;

/** A repository with the work tree's files, since building a package replaces the dist/ that other tests are using. */
function copyOfProject() {
  const copy = tempFolder();
  for (const file of runIn(ROOT, "git", "ls-files", "-z").split("\0").filter(Boolean))
    cpSync(join(ROOT, file), join(copy, file));
  runIn(copy, "git", "init", "--quiet");
  runIn(copy, "git", "add", ".");
  runIn(
    copy,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message",
    "Copy",
  );
  return copy;
}

// npm packs a git dependency just as `npm pack` would, after installing and building it.
test(
  "installed elsewhere from a git URL, the command and the library work, with types",
  { timeout: 900_000 },
  () => {
    const cwd = tempFolder({ "package.json": '{ "type": "module" }', "main.ts": PROGRAM });
    runIn(cwd, "npm", "install", "--prefer-offline", "--no-audit", `git+${pathToFileURL(copyOfProject())}`);

    runIn(cwd, "npx", "fillwright", "init");
    runIn(cwd, "npx", "fillwright", "merge", "renewal.form.yaml", "customers.csv", "--out", "out");
    expect(readdirSync(join(cwd, "out")).filter((name) => name.endsWith(".pdf"))).toHaveLength(3);

    const nodeTypes = ["--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
    runIn(
      cwd,
      join(ROOT, "node_modules/.bin/tsc"),
      "main.ts",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      ...nodeTypes,
    );
    expect(runIn(cwd, "node", "main.js")).toBe("$196.00 function function\n");
  },
);
