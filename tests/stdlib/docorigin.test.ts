import { describe, expect, test } from "vitest";
import { codesOf, evaluate, logOf, run } from "../support/merging.js";
import { readAnnotations } from "../support/pdfjs.js";

describe("_document", () => {
  const fields = [
    "customer.name",
    "customer.address.city",
    "shop.name",
    "Date",
    "odd name",
    "N.10",
    "Row[0].a",
    "Row[1].a",
    "length",
  ];
  const record = {
    "customer.name": "Ann",
    city: "Oslo",
    "shop.name": "Shop",
    Date: "today",
    "odd name": "odd",
    "N.10": "ten",
    "Row[1].a": "second",
    length: "5",
  };

  test.each([
    ["_document.customer.name._value", "Ann"],
    ["_document.city._value", "Oslo"],
    ["city._fullName", "customer.address.city"],
    ["this === _document", true],
    ["[typeof Date, DOM('Date')._value]", ["function", "today"]],
    ["[_document.DOM('odd name')._value, _document._DOMValue('shop.name')]", ["odd", "Shop"]],
    [
      "[DOM('no.such'), DOMValue('customer.none'), typeof _document.none, typeof none]",
      [null, "", "undefined", "undefined"],
    ],
    [
      "[_document.N[10]._value, Row[1].a._value, DOMValue('Row[1].a'), Row.length, _document.length._value]",
      ["ten", "second", "second", 2, "5"],
    ],
    [
      "[city._parent._name, customer._firstChild._nextSibling._name, city._nextSibling, _document._parent]",
      ["address", "address", null, null],
    ],
    [
      "[city._ancestor('customer')._name, customer.descendant('city')._value, city.ancestor('shop')]",
      ["customer", "Oslo", null],
    ],
    ["[city._dataSource._fullName, Row[0].a._dataSource]", ["_data.Document.city", null]],
    ["var city = 'mine'; return city", "mine"],
    ["city = 'declared'; return [city, _document.city._value]", ["declared", "Oslo"]],
    ["city._value = 12.5; return city._value", "12.5"],
    ["city.setTag('a', 1); return [city.getTag('a'), Object.keys(customer)]", ["1", ["name", "address"]]],
    [
      "[customer.name._pageNumber, _fromDOUnits(customer.name._left, 'pt', 1), _auto.pageCount]",
      [1, "49.5pt", 1],
    ],
  ])("%s", async (expression, expected) => {
    expect(await evaluate(expression, {}, record, { fields })).toEqual(expected);
  });

  test("a bare name is the nearest object outward from this", async () => {
    const template = {
      fields: {
        "shop.name": { merge: { dataMerged: "_value += '/' + name._fullName + '/' + city._value" } },
      },
    };
    expect((await run(template, [record], { fields })).first.values["shop.name"]).toBe("Shop/shop.name/Oslo");
  });

  test("properties reach the PDF", async () => {
    const dataMerged =
      "customer._visible = false; shop.name._readOnly = true; shop.name._fontColor = 'red'; shop.name._width = '1in';";
    const widgets = await readAnnotations(
      (await run({ merge: { dataMerged } }, [record], { fields })).first.pdf,
    );
    expect(widgets.filter(({ hidden }) => hidden).map(({ fieldName }) => fieldName)).toEqual([
      "customer.name",
      "customer.address.city",
    ]);
    const shop = widgets.find(({ fieldName }) => fieldName === "shop.name");
    expect([
      shop.readOnly,
      [...shop.defaultAppearanceData.fontColor],
      Math.round(shop.rect[2] - shop.rect[0]),
    ]).toEqual([true, [255, 0, 0], 72]);
  });

  test.each([
    ["_data.Document.getAttribute('id')", 'has nothing named "getAttribute"'],
    [
      "var key = 'nmae'; _document.customer[key]._value",
      'customer has nothing named "nmae". Did you mean "name"?',
    ],
    ["_data.Document.ctiy._value", 'Did you mean "city"?'],
    ["city._vlaue", 'Did you mean "_value"?'],
    ["_document.city = 'x'", "Set city._value."],
    ["customer._value = 'x'", "has no value of its own"],
    ["_data.Document.city._value = 'x'", "_data cannot be changed"],
    ["_run('ls')", "host function"],
    ["_odbc.connect('dsn')", "host function"],
  ])("%s says what to do", async (script, advice) => {
    await expect(evaluate(`${script}; return 0`, {}, record, { fields })).rejects.toThrow(advice);
  });
});

describe("_data", () => {
  const record = { id: 7, pay: { gross: 10, value: "own" }, Item: [{ n: 1 }, { n: 2 }], One: [{ n: 3 }] };
  test.each([
    ["[d.id._value, d.id.value, d.pay.value._value, d['pay.gross']._value]", ["7", "7", "own", "10"]],
    [
      "[d.Item.length, d.Item[1].n._value, d.One.length, d.One[0].n._value, typeof d.Item[2], typeof d.none]",
      [2, "2", 1, "3", "undefined", "undefined"],
    ],
    ["Array.from(d.Item, function (item) { return item.n._value; })", ["1", "2"]],
    [
      "[d._firstChild._name, d.id._nextSibling._name, d.pay._nextNode._name, d.pay._prevSibling._name, d._parent === _data]",
      ["id", "pay", "gross", "id", true],
    ],
    [
      "[d.descendant('n')._fullName, d.pay.gross.ancestor('Document')._name, d.childNamed('n'), d.id.attribute('x')]",
      ["_data.Document.Item.n", "Document", null, ""],
    ],
    ["d.pay", { gross: "10", value: "own" }],
  ])("%s", async (expression, expected) => {
    expect(await evaluate(`var d = _data.Document; return ${expression}`, {}, record)).toEqual(expected);
  });

  test("is empty outside a document", async () => {
    const { summary, first } = await run({
      merge: { startJob: "_logf(typeof _data.Document)", dataMerged: "_logf(typeof _data.Document)" },
    });
    expect([logOf(summary), logOf(first)]).toEqual([["undefined"], ["object"]]);
  });
});

test.each([
  ["_sprintf('%s|%5s|%-5s|%.2s', 'a', 'b', 'c', 'long')", "a|    b|c    |lo"],
  ["_sprintf('%d %D %05d %x %X', '12.9', -1234567, -42, 255, 255)", "12 -1,234,567 -0042 ff FF"],
  ["_sprintf('%f %8.2f %.2F', 1.5, 3.14159, 1234.5)", "1.500000     3.14 1,234.50"],
  ["_sprintf('%S %E %% 50% sure', { a: 1 })", '{\n\t"a": 1\n} OnEndMerge % 50% sure'],
  ["_sprintf('%s', 'x'.repeat(6000)).length", 5003],
  [
    "[_toDOUnits('1in'), _toDOUnits('2.54 cm'), _toDOUnits('36pt'), _toDOUnits('2\"'), _toDOUnits(5)]",
    [1e6, 1e6, 5e5, 2e6, 5],
  ],
  [
    "[_fromDOUnits(1e6), _fromDOUnits(1e6, 'mm', 1), _fromDOUnits(5e5, 'pts', 0)]",
    ["1.000in", "25.4mm", "36pts"],
  ],
  [
    "_cache.n = 1; _cache.n++; _cache.set('row', 'x', 2); return [_cache.n + 1, _cache.get('row', 2), _cache.get('no'), _cache.preset, Object.keys(_cache)]",
    ["21", "x", "", "p", ["preset", "n", "row[2]"]],
  ],
  [
    "_session.set('n', 5); var was = [_session.get('n'), _session.get('n', false), _session.object()]; _session.clear(); return [was, 'n' in _session]",
    [["5", 5, { n: "5" }], false],
  ],
  [
    "[_auto.DOCNUM, _auto.date, _auto.datetime, _auto.formNameExt, _job.command.Parmregion, $X, $$F == _auto.formPath]",
    [1, "20260302", "20260302000405", "t.form.yaml", "EU", "x", true],
  ],
])("%s", async (expression, expected) => {
  const options = {
    now: new Date("2026-03-01T15:04:05Z"),
    timeZone: "Asia/Tokyo",
    cache: { preset: "p" },
    parameters: { region: "EU" },
  };
  expect(await evaluate(expression, { variables: { X: "x" } }, {}, options)).toEqual(expected);
});

test("log lines have their levels", async () => {
  const dataMerged =
    '_printf("a\\n"); _logfEx("warn", "b"); _logfEx("E", "c"); _logfEx("?", "d"); _dlogf("e"); _message("f")';
  const { first } = await run({ merge: { dataMerged } });
  expect(first.log.map(({ level, message }) => `${level} ${message}`)).toEqual([
    "info a",
    "warning b",
    "error c",
    "info d",
    "debug e",
    "info f",
  ]);
});

test("a profile holds for the job when loaded in startJob, and otherwise for one document", async () => {
  const files = { "a.ini": "who=job\n[Bank]\niban=NO93", "b.ini": "who=document" };
  const scripts = {
    startJob: '_profile.load("a.ini")',
    dataMerged:
      'if (name._value) _profile.load(name._value); _logf("%s %s", _profile.getValue("who"), _profile.getValue("bank", "IBAN"))',
    endJob: 'console.log(_file.readIniFile("a.ini"))',
  };
  const { results, summary } = await run({ merge: scripts }, [{ name: "b.ini" }, {}, { name: "none.ini" }], {
    files,
  });
  expect(results.flatMap(logOf)).toEqual(["document ", "job NO93", " "]);
  expect([codesOf(results[2]), logOf(summary)]).toEqual([
    ["file-not-found"],
    ['{"who":"job","Bank":{"iban":"NO93"}}'],
  ]);
});
