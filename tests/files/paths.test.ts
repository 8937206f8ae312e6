import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AllowedFolders, readText, resolveName } from "../../src/files/index.js";
import { tempFolder } from "../support/folders.js";

test("names take variables and Windows separators", () => {
  const variables = { $$F: "/forms", $F: "/other" };
  expect(resolveName("$$F\\lib\\a.js", "/x", variables)).toBe("/forms/lib/a.js");
  expect(resolveName("$F/a.js", "/x", variables)).toBe("/other/a.js");
  expect(resolveName("$DO_notes.txt", "/x", variables)).toBe("/x/$DO_notes.txt");
  expect(() => resolveName("$X/a.js", "/x", variables)).toThrow('$X in "$X/a.js" is not defined');
});

test("only what lies in an allowed folder is admitted, once links are resolved", () => {
  const root = tempFolder({ "in/a.txt": "", "in-too/b.txt": "", "out/secret.txt": "" });
  symlinkSync(join(root, "out"), join(root, "in/door"));
  symlinkSync(join(root, "out/new.txt"), join(root, "in/dangling"));
  const folders = new AllowedFolders("read", [join(root, "in")]);
  expect(folders.admit(join(root, "in/new/c.txt"))).toBe(join(root, "in/new/c.txt"));
  for (const path of [
    "in-too/b.txt",
    "in/../out/secret.txt",
    "in/door/secret.txt",
    "in/door/new",
    "in/dangling",
  ]) {
    expect(() => folders.admit(join(root, path))).toThrow("outside the folders");
  }
});

test("a missing file is named", () => {
  expect(() => readText("/no/such.js")).toThrow("Cannot read /no/such.js: there is no such file.");
});
