import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../../src/entries/compiler.js";
import { parseSubmission } from "../../src/entries/merge.js";
import { openForm } from "../../src/entries/reader.js";
import { readPdf } from "../../src/pdf/index.js";
import { startChromium } from "../support/chromium.js";
import { tempFolder } from "../support/folders.js";
import { makeForm, run } from "../support/merging.js";
import { runInMujs } from "../support/mujs.js";
import { openInPdfjs } from "../support/pdfjs-viewer.js";

let chromium;
beforeAll(async () => (chromium = await startChromium()), 120_000);
afterAll(() => chromium?.stop());

const waitFor = (check) => vi.waitFor(check, { timeout: 60_000, interval: 200 });

async function build(files, fields) {
  return compile(join(tempFolder(files), "main.ts"), { into: await makeForm(fields) });
}

/** Opens a form whose Initialize alerts. Clicks are lost for a while after that, so the first must be retried. */
async function openInChromium(pdf: Uint8Array) {
  const { form } = await readPdf(pdf);
  const { page, alerts, click } = await chromium.open(pdf);
  onTestFinished(() => page.close());
  await waitFor(() => expect(alerts).toHaveLength(1));
  const press = async (name: string, widget = 0) => {
    await click(form.fields.find((field) => field.name.endsWith(name)).widgets[widget].rect);
    await page.waitForTimeout(300);
  };
  const type = async (name: string, text: string) => {
    await press(name);
    await page.keyboard.press("Control+A");
    await page.keyboard.type(text, { delay: 30 });
  };
  return { page, alerts, press, type };
}

test("a modern payload gives the same results in MuJS, the shim, pdf.js and Chromium", async () => {
  const { code, pdf } = await build(
    {
      "main.ts": `import { Money, sum } from "./money";
        class Line extends Money {
          constructor(readonly name: string, cents: number) { super(cents); }
          override toString() { return \`\${this.name.padEnd(4, ".")}\${super.toString()}\`; }
        }
        const order: { lines: [string, number][]; note?: { text: string } } = { lines: [["Łódź", 1999], ["b", 5]] };
        const self = this;
        export function Initialize() {
          const lines: Line[] = [];
          for (const [name, cents] of new Map(order.lines)) lines.push(new Line(name, cents));
          const [{ name }, ...rest] = lines;
          app.alert([...lines, sum(...lines), name, rest.length, order.note?.text ?? "none", DO.doc === self, DO.doc.numFields].join("|"));
        }`,
      "money.ts": `export class Money {
          static ZERO = new Money(0);
          constructor(readonly cents: number) {}
          toString() { return (this.cents / 100).toFixed(2); }
        }
        export const sum = (...all: Money[]) => all.reduce((a, b) => new Money(a.cents + b.cents), Money.ZERO);`,
    },
    ["a"],
  );
  const expected = ["Łódź19.99|b...0.05|20.04|Łódź|1|none|true|1"];
  expect([runInMujs(`var app = { alert: print }, numFields = 1;\n${code}`)]).toEqual(expected);

  const shim = await openForm(pdf);
  onTestFinished(() => shim.close());
  expect(shim.alerts.map(({ message }) => message)).toEqual(expected);

  const firefox = await openInPdfjs(pdf);
  onTestFinished(() => firefox.close());
  expect([firefox.alerts, firefox.errors]).toEqual([expected, []]);

  expect((await openInChromium(pdf)).alerts).toEqual(expected);
});

test("hoisted calculations take effect, in the derived order, in the shim, pdf.js and Chromium", async () => {
  const script = `const numberIn = (name: string) => Number(DO.doc.getField(name).value);
    export function Initialize() {
      this.getField("total").setAction("Calculate", () => { event.value = numberIn("net") + 1; });
      this.getField("net").setAction("Calculate", 'event.value = [numberIn("qty")].at(-1) * 10;');
      this.getField("total").setAction("Validate", "app.alert(\`total \${event.value}\`)");
      app.alert("ready");
    }`;
  const { pdf } = await build({ "main.ts": script }, ["qty", "total", "net"]);

  const shim = await openForm(pdf, { viewer: "reader" });
  onTestFinished(() => shim.close());
  shim.field("qty").type("4");
  expect(shim.field("total").value).toBe("41");

  const firefox = await openInPdfjs(pdf);
  onTestFinished(() => firefox.close());
  firefox.type("qty", "4");
  expect([String(firefox.field("total").value), firefox.errors]).toEqual(["41", []]);

  const { alerts, type } = await openInChromium(pdf);
  await waitFor(async () => {
    await type("qty", "4\n");
    expect(alerts).toEqual(["ready", "total 41"]);
  });
});

test("DO.submitForm delivers every value intact from the shim and from Chromium", async () => {
  const server = createServer((_request, response) => response.end()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`;
  const radios = (name: string) => ({
    group: name,
    children: ["Visa", "Amex"].map((choice) => ({ field: name, input: "radio", choice })),
  });
  const children = [
    { field: "typed", input: "text", required: true },
    { field: "given", input: "multiline" },
    { field: "blank", input: "text" },
    { field: "secret", input: "password" },
    { field: "agree", input: "checkbox", choice: "I do" },
    { field: "extras", input: "list", multiSelect: true, choices: ["a b", "c&d", "e"], required: true },
    { pane: "pay", children: [radios("Card"), radios("Other")] },
    { field: "send", input: "button", caption: "Send", url },
  ];
  const record = { given: "Łódź (1) \\ 100% +\n007", extras: ["a b", "c&d"] };
  const { first } = await run(
    {
      reader: 'function Initialize() { app.alert("ready"); }',
      pages: [{ page: "P", size: "letter", children }],
    },
    [record],
  );
  expect(first.diagnostics).toEqual([]);
  const expected = {
    "P.typed": "x y&z=1",
    "P.given": record.given,
    "P.blank": "",
    "P.agree": "I do",
    "P.extras": record.extras,
    "P.pay.Card.$DO_Card": "Amex",
    "P.pay.Card.Card#1": "0",
    "P.pay.Card.Card#2": "1",
    $DO_form: "t",
    $DO_document: "1",
  };

  const shim = await openForm(first.pdf);
  onTestFinished(() => shim.close());
  shim.field("P.typed").type("x y&z=1");
  shim.field("P.agree").check();
  shim.field("P.pay.Card.$DO_Card").select("Amex");
  shim.field("P.send").click();
  expect(shim.submissions).toMatchObject([{ format: "html" }]);
  expect(parseSubmission(Buffer.from(shim.submissions[0].body))).toEqual(expected);

  const { page, alerts, press, type } = await openInChromium(first.pdf);
  // Chromium sends nothing to loopback, so the body is read from its attempt.
  const bodies = [];
  page.on("request", (request) => request.method() === "POST" && bodies.push(request.postDataBuffer()));
  await waitFor(async () => {
    await press("send");
    expect(alerts.at(-1)).toMatch(/required fields:\n\ntyped$/);
  });
  await type("typed", "x y&z=1");
  await press("agree");
  await press("$DO_Card", 1);
  await press("send");
  await waitFor(() => expect(bodies).toHaveLength(1));
  expect(parseSubmission(bodies[0])).toEqual(expected);
});
