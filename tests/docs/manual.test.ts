import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../src/runtime/limits.js";
import { docTable } from "../support/doc-tables.js";
import { tempFolder } from "../support/folders.js";
import { run } from "../support/merging.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name)),
];

const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const firstBlock = (page, language) =>
  new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "m").exec(textOf(page))[1];
const sample = (name) => readFileSync(join(ROOT, "examples/renewal", name));

test.each(PAGES)("every link in %s leads somewhere", (page) => {
  const anchorsIn = (file) =>
    textOf(file)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const links =
    textOf(page)
      .replace(/```[^]*?```|`[^`\n]*`/g, "")
      .match(/(?<=\]\()(?!\w+:)[^)]+/g) ?? [];
  const broken = links.filter((link) => {
    const [path, anchor] = link.split("#");
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsIn(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the page of limits has them all, with their defaults", () => {
  const stated = docTable("limits.md", ["Limit", "Default"]).map(([name, value]) => [
    name,
    Number(value.replaceAll(",", "")),
  ]);
  expect(Object.fromEntries(stated)).toEqual(DEFAULT_LIMITS);
});

test.each(["README.md", "docs/templates.md"])("the template in %s merges", async (page) => {
  const files = Object.fromEntries(
    ["blank.pdf", "renewal.ts", "mail.js", "mail.txt"].map((name) => [name, sample(name)]),
  );
  const { first } = await run(
    firstBlock(page, "yaml"),
    [{ licence: "L-1", seats: 100, price: 2, email: "a@example.com" }],
    { files },
  );
  expect([first.diagnostics, first.values.total]).toEqual([[], "180"]);
});

test("the template in docs/pages.md merges", async () => {
  const record = {
    name: "Ann",
    Item: [
      { description: "Nut", qty: 0 },
      { description: "Bolt", qty: 2 },
    ],
  };
  const { first } = await run(firstBlock("docs/pages.md", "yaml"), [record]);
  expect([first.diagnostics, first.values["Page1.Item[1].qty"]]).toEqual([[], "2"]);
});

test("the scripts in docs/merge-scripts.md run", async () => {
  const template = `version: 1\npdf: blank.pdf\n${firstBlock("docs/merge-scripts.md", "yaml")}`;
  const { first } = await run(template, [{ net: 10, email: "a@example.com" }], {
    fields: ["total", "email"],
    files: { "helpers.ts": "" },
  });
  expect([first.diagnostics, first.values.total, first.mail.length]).toEqual([[], "12", 1]);
});

test.each(["README.md", "docs/servers.md"])("the program in %s runs", (page) => {
  const cwd = tempFolder({ "main.mjs": firstBlock(page, "js") });
  cpSync(join(ROOT, "examples/renewal"), cwd, { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/fillwright"), "junction");
  expect(execFileSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" })).toBe(
    "renewal-L-1.pdf 147\n",
  );
});
