import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../src/compiler/index.js";
import { lintCase, toggle } from "../compiler/lint/support.js";

const pathOf = (path: string) => new URL(`../../${path}`, import.meta.url);
const sections = readFileSync(pathOf("docs/rules.md"), "utf8").split(/^## /m).slice(1);

function caseOf(language: string, code: string) {
  if (language === "json") return { fields: [toggle("size", "radiobutton", JSON.parse(code))] };
  const [document, ...parts] = code.split(/^\/\/ (\w+), (\w+)\n/m);
  const given = { document };
  for (let at = 0; at < parts.length; at += 3) {
    const [owner, trigger, script] = parts.slice(at, at + 3);
    if (owner === "merge") given.merge = { ...given.merge, [trigger]: script };
    else given[`${owner}/${trigger}`] = script;
  }
  return given;
}

test("the page has a section for each rule, and no other", () => {
  expect(sections.map((section) => section.split("\n")[0])).toEqual(RULES.map(({ name }) => name));
});

test.each(RULES.map((rule, at) => [rule.name, rule.severity, sections[at]]))(
  "%s does what the page says",
  (name, severity, section) => {
    const [wrong, right] = [...section.matchAll(/```(\w+)\n([^]*?)```/g)].map(([, language, code]) =>
      lintCase(caseOf(language, code)),
    );
    expect(new Set(wrong.map(({ diagnostic }) => `${diagnostic.severity} ${diagnostic.code}`))).toEqual(
      new Set([`${severity} ${name}`]),
    );
    expect(right).toEqual([]);
    expect(section.toLowerCase()).toContain(`\n\n${severity}${wrong[0].fix ? ", fixable" : ""}. `);
    expect(existsSync(pathOf(`tests/compiler/lint/rules/${name}.test.ts`))).toBe(true);
  },
);
