import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { MAIL_KEYS } from "../../../src/runtime/mail/arguments.js";
import { MERGE_GLOBALS } from "../../../src/stdlib/dialects.js";
import { REFUSED_GLOBALS } from "../../../src/stdlib/globals.js";
import { ROOT, typeCheck } from "./support.js";

test("the declarations name every global that works in a merge script, and no other", () => {
  const { program } = typeCheck("merge", { "script.ts": "" });
  const script = program.getSourceFile(program.getRootFileNames()[0]);
  const declared = program
    .getTypeChecker()
    .getSymbolsInScope(script, ts.SymbolFlags.Value)
    .filter(
      ({ valueDeclaration }) =>
        valueDeclaration && !program.isSourceFileDefaultLibrary(valueDeclaration.getSourceFile()),
    )
    .map(({ name }) => name);
  expect(declared.sort()).toEqual(MERGE_GLOBALS.filter((name) => !REFUSED_GLOBALS.includes(name)).sort());
});

test("the declarations take merge scripts, and refuse their common slips", () => {
  const script = `
    _document.N.REM2._value = Number(_data.Document.bonus._value) * 2;
    for (const item of _document.Item) item._visible = item.qty._value !== "0";
    _document.Item[_document.Item.length - 1].addInstance()._width = "2in";
    _cache.total = Number(_cache.get("total")) + 1;
    _sendmail({ ${MAIL_KEYS.map((key) => `${key}: ""`).join(", ")} });
    _file.fopen("index.csv", "a")?.fprintf("%s\\n", _printer.getOutputFile("PDF"));
    // @ts-expect-error It is _value that is set.
    _document.total = 5;
    // @ts-expect-error Data cannot be changed.
    _data.Document.total._value = "5";
    // @ts-expect-error It belongs to Reader scripts.
    app.alert("x");`;
  const balances = readFileSync(join(ROOT, "examples/statement/balances.ts"), "utf8");
  expect(typeCheck("merge", { "script.ts": script, "balances.ts": balances }).errors).toEqual([]);
});
