import { join } from "node:path";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, it } from "vitest";
import fillwright from "../../../src/entries/eslint.js";
import { tempFolder } from "../../support/folders.js";
import { makeForm } from "../../support/merging.js";

async function eslint(text, config, { name = "a.js", fix = false, files = {} } = {}) {
  const cwd = tempFolder(files);
  const engine = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config, fix });
  const [{ messages, output }] = await engine.lintText(text, { filePath: join(cwd, name) });
  return {
    output,
    messages,
    found: messages.map(({ ruleId, line, column, endColumn }) => `${ruleId} ${line}:${column}-${endColumn}`),
  };
}

it("reports under each rule's name and severity", async () => {
  const { found, messages } = await eslint(
    'app.setTimeout("", 1);\nfunction preSubmit() {}',
    fillwright.configs.recommended,
  );
  expect(found).toEqual(["fillwright/unknown-member 1:5-15", "fillwright/special-function-case 2:10-19"]);
  expect(messages).toMatchObject([
    { severity: 2, message: "app has no member setTimeout. Did you mean setTimeOut?" },
    { severity: 1 },
  ]);
});

it("checks against a form, for the viewers chosen", async () => {
  const config = await fillwright.configure({ form: await makeForm(["qty"]), viewers: ["chrome"] });
  const { found } = await eslint('getField("qty").fillColor = getField("qtty").fillColor;', config);
  expect(found).toEqual(["fillwright/non-portable-api 1:17-26", "fillwright/unknown-field 1:38-44"]);
});

it("honours ESLint's own globals, comments and choice of rules", async () => {
  const config = {
    plugins: { fillwright },
    languageOptions: { globals: { given: "readonly" } },
    rules: { "fillwright/undefined-global": "warn" },
  };
  const { found } = await eslint("given(); console.log(1);\na(); // eslint-disable-line\nb();", config);
  expect(found).toEqual(["fillwright/undefined-global 3:1-2"]);
});

it("fixes TypeScript", async () => {
  const config = [
    { files: ["*.ts"], languageOptions: { parser: typescript.parser } },
    fillwright.configs.recommended,
  ];
  const { output } = await eslint('const n: number = 1 + getField("a")!.value;', config, {
    name: "a.ts",
    fix: true,
  });
  expect(output).toBe('const n: number = 1 + Number(getField("a")!.value);');
});

it.each(["", "\uFEFF"])("follows includes, and keeps their lines when it fixes (%j)", async (mark) => {
  const includes = `${mark}#include "library.js"\r\n##include "absent.js"\r\n`;
  const { output, found } = await eslint(
    `${includes}console.log(helper());\r\nother();`,
    fillwright.configs.recommended,
    { fix: true, files: { "library.js": "function helper() {}" } },
  );
  expect(output).toBe(`${includes}console.println(helper());\r\nother();`);
  expect(found).toEqual(["fillwright/undefined-global 4:1-6"]);
});
