import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { compileMergeScript, LateScripts, positionIn } from "../../../src/compiler/index.js";
import { inFile, project, refusal, runAsEs5 } from "../support.js";

/** Compiles the function that a merge script returns, as a dialect would while the script runs. */
async function compileReturned(text: string, documentScript = "") {
  const { source, context } = project({ "merge.ts": text });
  const common = await compileMergeScript(
    { ...source, text: "var shared; function both() {}" },
    { ...context, jobLevel: true },
  );
  const script = await compileMergeScript(source, { ...context, jobLevel: false });
  const returned = runInNewContext(script.source)({}, {})();
  const late = new LateScripts([common, script], [{ source: documentScript }]);
  expect(late.ofFunction(String(returned))).toBe(late.ofFunction(String(returned)));
  return late.ofFunction(String(returned));
}

test.each([
  'return function () { const [n]: number[] = [this.numFields]; log(`${n}`.padStart(2, "0")); return; }',
  'return () => { try { throw"0" } catch (zero) { log(zero + this.numFields) } }',
  'return ({ onClick(e) { e && log("0" + this.numFields) } }).onClick',
  'function again(n = 0) { n === 1 ? log("03") : again(1) } return again',
  'return new Function("log(`03`)")',
])("runs the function of: %s", async (text) => {
  const logged = [];
  const { source } = await compileReturned(text);
  runAsEs5([source], { numFields: 3, event: {}, log: (value) => logged.push(value) });
  expect(logged).toEqual(["03"]);
});

test("the result leads back to the merge script", async () => {
  const script = await compileReturned("\nreturn function () {\n  app.alert(1);\n}");
  expect(script.source).toBe("(function () {\n   app.alert(1);\n}).call(this);");
  expect(positionIn(script, { line: 2, column: 8 })).toEqual({
    file: inFile("merge.ts"),
    line: 3,
    column: 7,
  });
});

test.each(["const rate = 1; return () =>\n rate", "return () =>\n shared", "return () =>\n both()"])(
  "refuses %j",
  async (text) => {
    expect(await refusal(() => compileReturned(text))).toMatchObject([
      { code: "captured-variable", line: 2, column: 2 },
    ]);
  },
);

test("a name of the job's may be used when the form defines it too", async () => {
  expect((await compileReturned("return () => both()", "function both() {}")).source).toContain("both()");
});

test("a bound function has no text", async () => {
  expect(await refusal(() => compileReturned("return (() => 1).bind(null)"))).toMatchObject([
    { code: "script-unavailable" },
  ]);
});

test("text is lowered, and never includes or imports", async () => {
  const late = new LateScripts([]);
  const at = { file: "/t.yaml", line: 7, column: 3 };
  expect(
    runAsEs5([late.ofText("const twice = (n) => [n].includes(n) && n * 2", "document").source]).twice(2),
  ).toBe(4);
  for (const text of ['#include "x"', 'import "x"', "export var a"])
    expect(await refusal(() => late.ofText(text, "action", at))).toMatchObject([
      { code: "syntax-error", ...at },
    ]);
});
