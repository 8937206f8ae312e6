import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openForm } from "../../src/entries/reader.js";
import { tempFolder } from "../support/folders.js";
import { readValues } from "../support/pdfjs.js";
import { holdsFor } from "../support/properties.js";
import { open, run, withDocumentScripts } from "./forms.js";

const thrownBy = (step: () => unknown) => {
  try {
    step();
  } catch (error) {
    return error.diagnostics[0];
  }
};

describe("what a person could not do", () => {
  const FIELDS = [
    "customer.email",
    { name: "total", readOnly: true },
    { name: "secret", hidden: true },
    { name: "card", type: "radiobutton", choices: ["Visa", "Mastercard"] },
    { name: "size", type: "combobox", choices: ["S", "L"] },
  ];

  test.each([
    [(form) => form.field("emial"), "unknown-field", 'Did you mean "customer.email"?'],
    [(form) => form.field("customer"), "unknown-field", 'parent of fields such as "customer.email"'],
    [(form) => form.field("total").type("1"), "field-read-only", "it is read-only"],
    [(form) => form.field("secret").type("1"), "field-hidden", "it is hidden"],
    [(form) => form.field("card").select("Viza"), "unknown-option", 'Did you mean "Visa"?'],
    [(form) => form.field("size").select("enormous"), "unknown-option", 'Its options are: "S", "L".'],
    [(form) => form.field("size").select(["S", "L"]), "impossible-step", "exactly one"],
    [(form) => form.field("size").type("S"), "impossible-step", "Use select()"],
    [(form) => form.field("card").check(), "impossible-step", "Say which button"],
    [(form) => form.field("card").uncheck(), "impossible-step", "Only a check box"],
    [(form) => form.field("card").click({ widget: 2 }), "unknown-widget", "from 0 to 1"],
    [(form) => form.field("customer.email").type("a\nb"), "impossible-step", "single line"],
    [(form) => form.field("customer.email").type(undefined), "bad-option", "Only text"],
    [
      (form) => form.field("customer.email").type("a", { comit: false }),
      "bad-option",
      'Did you mean "commit"?',
    ],
    [(form) => form.field("customer.email").blur(), "impossible-step", "does not have the focus"],
    [(form) => form.goToPage(1), "impossible-step", "no page 1"],
    [(form) => form.advanceTime(-1), "bad-option", "milliseconds"],
    [(form) => (form.close(), form.field("size").select("S")), "form-closed", "closed"],
  ])("%s", async (step, code, words) => {
    const form = await open(FIELDS);
    const diagnostic = thrownBy(() => step(form));
    expect(diagnostic.code).toBe(code);
    expect(`${diagnostic.message} ${diagnostic.hint}`).toContain(words);
  });

  test.each([
    [["a"], { onErorr: "collect" }, 'Did you mean "onError"?'],
    [["a"], { viewer: "chrome" }, '"acrobat", "reader"'],
    [["a"], { now: "soon" }, "not a date"],
    [["a"], { timeZone: "Mars/Olympus" }, "not a time zone"],
    [["a"], { limits: { timeoutMs: 0 } }, "above 0"],
    [["a"], { scripts: "missing.js" }, "no such file"],
    ["missing.pdf", {}, "no such file"],
    [new Uint8Array(3), {}, "%PDF"],
    [undefined, {}, "path or bytes"],
    [["a", "a.b"], {}, 'name "a" twice'],
    [[{ type: "text" }], {}, "needs a name"],
    [[{ name: "a", type: "radio" }], {}, '"radiobutton"'],
    [[{ name: "a", reader: { click: "" } }], {}, 'Did you mean "onClick"?'],
  ])("openForm(%j, %j) is refused", async (source, options, words) => {
    await expect(openForm(source, options)).rejects.toThrow(words);
  });
});

describe("errors", () => {
  const BROKEN = [{ name: "a", reader: { validate: "\nmissing();" } }];

  test("are thrown from the step, and name the field, the event and the line", async () => {
    const form = await open(BROKEN);
    expect(thrownBy(() => form.field("a").type("1"))).toEqual({
      code: "script-error",
      severity: "error",
      field: "a",
      message: `ReferenceError: 'missing' is not defined (in the Validate script of "a", line 2).`,
    });
    await expect(openForm(withDocumentScripts({ lib: "null.x" }))).rejects.toThrow(
      'document script "lib", line 1',
    );
  });

  test("can be collected, and the form carries on", async () => {
    const form = await open(BROKEN, { onError: "collect" });
    expect([form.field("a").type("1").value, form.errors.length]).toEqual(["1", 1]);
  });

  test("point into the author's own TypeScript, through an import", async () => {
    const folder = tempFolder({
      "main.ts":
        'import { check } from "./rules.js";\nfunction Initialize(): void {\n  DO.doc.getField("a").setAction("Validate", "valid(event.value)");\n}\nfunction valid(text: string) { check(text); }',
      "rules.ts":
        'export function check(text: string): void {\n  if (text === "bad")\n    throw new Error("No.");\n}',
    });
    const form = await open(["a"], { scripts: [pathToFileURL(join(folder, "main.ts"))] });
    expect(form.field("a").type("good").value).toBe("good");
    expect(thrownBy(() => form.field("a").type("bad"))).toMatchObject({
      file: join(folder, "rules.ts"),
      line: 3,
      field: "a",
    });
  });

  test.each([
    ["for (;;) {}", "script-timeout"],
    ["for (;;) try { for (;;) {} } catch (e) {}", "script-timeout"],
    ["for (;;) app.alert('again')", expect.stringMatching(/-(timeout|out-of-memory)$/)],
    [
      "var all = []; for (;;) all.push(new Array(1e6).fill(0))",
      expect.stringMatching(/-(timeout|out-of-memory)$/),
    ],
  ])("%s hits a limit, and reopen() recovers", async (onClick, code) => {
    const limits = { timeoutMs: 300, memoryBytes: 32 * 2 ** 20 };
    const form = await open([{ name: "go", type: "button", reader: { onClick } }], { limits });
    expect(thrownBy(() => form.field("go").click()).code).toEqual(code);
    form.reopen();
    expect(form.evaluate("numFields")).toBe(1);
  });

  test("after a limit, the form says that it has stopped", async () => {
    const form = await open([{ name: "a", reader: { validate: "for (;;) {}" } }], {
      limits: { timeoutMs: 200 },
      onError: "collect",
    });
    expect(() => form.field("a").type("1")).toThrow("time limit");
    expect(() => form.evaluate("1")).toThrow("reopen()");
  });
});

describe("the world", () => {
  test("the clock and the zone can be fixed", async () => {
    const code = 'util.printd("yyyy-mm-dd HH:MM", new Date())';
    const now = "2026-03-01T23:30:00Z";
    expect(await run(code, ["a"], { now })).toBe("2026-03-01 23:30");
    expect(await run(code, ["a"], { now, timeZone: "Asia/Tokyo" })).toBe("2026-03-02 08:30");
  });

  test("a seed repeats its numbers, also after reopen()", async () => {
    const draw = (form) => form.evaluate("[Math.random(), Math.random()]");
    const [form, twin, other] = await Promise.all([7, 7, 8].map((random) => open(["a"], { random })));
    const numbers = draw(form);
    form.reopen();
    expect([draw(form), draw(twin)]).toEqual([numbers, numbers]);
    expect(new Set([...numbers, ...draw(other)]).size).toBe(4);
    expect(await run("Math.random()", ["a"], { random: () => 0.25 })).toBe(0.25);
  });
});

test("reopen() goes back to just after opening, and handles stay good", async () => {
  const form = await open(
    withDocumentScripts({
      lib: 'var n = 1; app.alert("hello"); app.setTimeOut("n = 5", 10); getField("a").value = "start";',
    }),
  );
  const [a, trace] = [form.field("a"), form.trace];
  for (let round = 0; round < 2; round++) {
    expect([a.value, form.alerts.length, form.submissions, form.trace]).toEqual(["start", 1, [], trace]);
    a.type("typed");
    expect(form.evaluate('app.alert("more"); submitForm("u"); n++')).toBe(1);
    form.advanceTime(10);
    expect(form.evaluate("n")).toBe(5);
    form.reopen();
  }
});

test("evaluate() gives a copy of any value", async () => {
  const code =
    "var loop = { n: NaN }; loop.self = loop; [undefined, -Infinity, new Date(5), loop, { $: 1 }, getField('a'), /x/g]";
  expect(await run(code)).toEqual([
    undefined,
    -Infinity,
    new Date(5),
    { n: NaN, self: "[Circular]" },
    { $: 1 },
    "[object Field]",
    "/x/g",
  ]);
});

test("save() writes the present state, but no password", async () => {
  const form = await open(["a", { name: "pin", password: true }, { name: "box", type: "checkbox" }]);
  form.field("pin").type("1234");
  form.field("box").check();
  form.field("a").type("Łódź", { commit: false });
  expect(await readValues(form.save())).toEqual({ a: "Łódź", pin: "", box: "Yes" });
  expect(form.field("pin").text).toBe("****");
});

describe("built-in formats, typed key by key", () => {
  test("a number is stored with a point and shown with its separators", async () => {
    const form = await open(
      [0, 2].map((sepStyle) => ({ name: `s${sepStyle}`, format: { type: "number", nDec: 2, sepStyle } })),
    );
    holdsFor(fc.integer({ min: -1e9, max: 1e9 }), (cents) => {
      const typed = (cents / 100).toFixed(2);
      const shown = (locale) => (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      expect(form.field("s0").type(typed).toJSON()).toMatchObject({ value: typed, text: shown("en-US") });
      expect(form.field("s2").type(typed.replace(".", ",")).toJSON()).toMatchObject({
        value: typed,
        text: shown("de-DE"),
      });
    });
  });

  test("a mask takes a value with or without its punctuation", async () => {
    const form = await open([{ name: "phone", format: { type: "phone" } }]);
    holdsFor(fc.stringMatching(/^\d{10}$/), fc.boolean(), (digits, isPunctuated) => {
      const shown = digits.replace(/(...)(...)/, "($1) $2-");
      expect(form.field("phone").type(isPunctuated ? shown : digits).text).toBe(shown);
    });
    expect(form.alerts).toEqual([]);
  });

  test("a date is read by its picture", async () => {
    const form = await open([{ name: "day", format: { type: "date", param: "dd.mm.yyyy" } }]);
    holdsFor(
      fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true }),
      (date) => {
        const typed = [date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear()].join(".");
        expect(form.field("day").type(typed).text).toBe(
          date.toISOString().slice(0, 10).split("-").reverse().join("."),
        );
      },
    );
  });
});

test("logging a form or a field shows what it holds", async () => {
  const form = await openForm([{ name: "qty", value: "3" }]);
  form.evaluate('app.alert("Hello")');
  expect(inspect(form.field("qty"))).toBe("{ name: 'qty', kind: 'text', value: '3', text: '3' }");
  expect(inspect(form)).toMatch(/values: \{ qty: '3' \}.*message: 'Hello'/s);
});
