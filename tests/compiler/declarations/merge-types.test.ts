import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { MAIL_KEYS } from "../../../src/runtime/mail/arguments.js";
import { MERGE_GLOBALS } from "../../../src/stdlib/dialects.js";
import { REFUSED_GLOBALS } from "../../../src/stdlib/globals.js";
import { evaluate } from "../../support/merging.js";
import { documented, ROOT, typeCheck } from "./support.js";

function declarations() {
  const { program } = typeCheck("merge", { "script.ts": "" });
  const checker = program.getTypeChecker();
  const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const inScope = (meaning) =>
    checker.getSymbolsInScope(program.getSourceFile(program.getRootFileNames()[0]), meaning);
  const types = checker.getExportsOfModule(
    inScope(ts.SymbolFlags.Namespace).find(({ name }) => name === "Merge"),
  );
  const membersOf = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ declarations = [] }) => declarations.every(isOurs))
      .map(({ name }) => name);
  const globals = inScope(ts.SymbolFlags.Value).filter(
    ({ valueDeclaration }) => valueDeclaration && isOurs(valueDeclaration),
  );
  return {
    globals: new Map(globals.map((symbol) => [symbol.name, membersOf(checker.getTypeOfSymbol(symbol))])),
    membersOfType: (name) =>
      membersOf(checker.getDeclaredTypeOfSymbol(types.find((type) => type.name === name))),
  };
}

test("the declarations name every global that works in a merge script, and no other", () => {
  const working = MERGE_GLOBALS.filter((name) => !REFUSED_GLOBALS.includes(name));
  expect([...declarations().globals.keys()].sort()).toEqual(working.sort());
});

const ITEM_TYPES = ["PushButton", "Checkbox", "RadioButton", "Listbox", "Combobox", "TextField"];

/** By declared type, an expression that gives one. */
const SAMPLES = {
  ...Object.fromEntries(
    ITEM_TYPES.map((type, number) => [type, `template.content.createPDFFormItem("${type}", ${number})`]),
  ),
  DocumentMembers: "_document.name",
  DataMembers: "_data.Document",
  Content: "template.content",
  PdfPrinter: "template.pdfPrinter",
  Action: 'template.content.createPDFAction("action")',
  Bookmark: 'template.content.createBookmark("mark")',
  Layer: 'template.content.createPDFLayer("layer")',
  Length: "new fLength()",
  Color: 'new fColor("red")',
  Style: "fStyle.prototype",
  Stream: 'template.content.createStream("stream")',
  XPathValue: "XPathResult.prototype",
  XmlDocument: "xml",
  XmlElement: "xml.documentElement",
  XmlText: 'xml.createTextNode("a")',
  XmlAttribute: 'xml.createAttribute("a")',
  DomImplementation: "application.domImplementation",
};

test("every member that they declare exists", async () => {
  const { globals, membersOfType } = declarations();
  const samples = Object.entries(SAMPLES).map(([type, sample]) => [sample, membersOfType(type)]);
  const checks = [...globals, ...samples].map(
    ([object, names]) => `missing(${JSON.stringify(object)}, ${object}, ${JSON.stringify(names)})`,
  );
  const script = `
    const xml = application.domImplementation.createDocument(null, "root");
    const missing = (label, object, names) =>
      names.filter((name) => object && !(name in object) && object[name] === undefined).map((name) => label + "." + name);
    return [${checks.join(",\n")}].flat();`;
  expect(await evaluate(script, { pages: [{ page: "Page1", children: [{ field: "name" }] }] })).toEqual([]);
});

test("the declarations take merge scripts, and refuse their common slips", () => {
  const script = `
    _document.N.REM2._value = Number(_data.Document.bonus._value) * 2;
    for (const item of _document.Item) item._visible = item.qty._value !== "0";
    _document.Item[_document.Item.length - 1].addInstance()._width = "2in";
    _cache.total = Number(_cache.get("total")) + 1;
    _sendmail({ ${MAIL_KEYS.map((key) => `${key}: ""`).join(", ")} });
    _file.fopen("index.csv", "a")?.fprintf("%s\\n", _printer.getOutputFile("PDF"));
    _pdf.initForm().formText("due", 72, 72, 90, 18, { MaxLen: 9, format: { type: "number", nDec: 2 } });
    const box = template.content.createPDFFormItem("box", fContent.PDFFORM_CHECKBOX);
    box.buttonStyle = fPDFFormCheckbox.STYLE_STAR;
    formatting.addPDFFormItem("box", fFormatting.PLACE_INLINE, new fLength("1h"), "4mm");
    template.content.streams.notes.xmlDocument?.evaluateXPath("count(//p)").numberValue;
    // @ts-expect-error Only a push button has a caption.
    box.caption = "x";
    // @ts-expect-error It is readOnly.
    _pdf.formText("a", 0, 0, 1, 1, { readonly: true });
    // @ts-expect-error It is _value that is set.
    _document.total = 5;
    // @ts-expect-error Data cannot be changed.
    _data.Document.total._value = "5";
    // @ts-expect-error It belongs to Reader scripts.
    app.alert("x");`;
  const balances = readFileSync(join(ROOT, "examples/statement/balances.ts"), "utf8");
  expect(
    typeCheck("merge", { "script.ts": script, "balances.ts": balances, "documented.ts": documented("ts")[1] })
      .errors,
  ).toEqual([]);
});

test("a function for the viewer has the document as `this`, and an XPath's result stands for its text", () => {
  const script = `
    _pdf.formPushButton("print", 0, 0, 80, 20, { onClick() { this.print(); } });
    const article = application.domImplementation.createDocument("", "article", null);
    article.documentElement?.setAttribute("parts", article.evaluateXPath("count(//*)"));
    formatting.write(article.evaluateXPath("name(/*)"));`;
  expect(typeCheck("merge", { "script.ts": script }).errors).toEqual([]);
});
