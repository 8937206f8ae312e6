import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadTemplate, merge, parseSubmission } from "../../src/entries/merge.js";
import { openForm } from "../../src/entries/reader.js";
import { collect, project, run } from "../support/merging.js";
import { readValues } from "../support/pdfjs.js";
import { smtpServer } from "../support/smtp.js";

const LOGO = readFileSync(new URL("../../examples/order/logo.png", import.meta.url));
const NOTE = "Łódź & co = 100% + (more)\nsecond line";

const orderForm = (submitAs) => ({
  name: "Order",
  mail: {
    from: "shop@example.com",
    to: "[email]",
    subject: "Order of [total]",
    html: '<img src="cid:logo.png"> [note]',
  },
  pages: [
    {
      page: "P",
      children: [
        { field: "email", input: "text", required: true },
        { field: "note", input: "multiline" },
        { field: "secret", input: "password" },
        { pane: "Item", repeat: true, children: [{ field: "qty", input: "text" }] },
        {
          field: "total",
          input: "text",
          readonly: true,
          reader: {
            calculate: 'event.value = +getField("P.Item[0].qty").value + +getField("P.Item[1].qty").value;',
          },
        },
        {
          pane: "pay",
          children: [
            {
              group: "Card",
              children: ["Visa", "Amex"].map((choice) => ({ field: "Card", input: "radio", choice })),
            },
          ],
        },
        { field: "gift", input: "checkbox" },
        { field: "extras", input: "list", multiSelect: true, choices: ["a", "b", "c"] },
        { field: "send", input: "button", url: "https://example.com/orders", submitAs },
      ],
    },
  ],
});

test.each(["html", "fdf", "xfdf"])(
  "merge, fill in, submit as %s, parse, merge again, and receive the mail",
  async (format) => {
    const { path, out } = await project(orderForm(format), { files: { "logo.png": LOGO } });
    const template = await loadTemplate(path);
    const [sent] = (await collect(merge(template, [{ Item: [{ qty: 1 }, { qty: 2 }] }]))).results;

    const form = await openForm(sent.pdf);
    form.field("P.email").type("ann@example.com");
    form.field("P.note").type(NOTE);
    form.field("P.Item[1].qty").type("5");
    form.field("P.pay.Card.$DO_Card").select("Amex");
    form.field("P.gift").check();
    form.field("P.extras").select(["a", "c"]);
    form.field("P.send").click();
    const record = parseSubmission(form.submissions[0].body);
    form.close();
    expect(record).toMatchObject({
      $DO_form: "Order",
      $DO_document: "1",
      "P.pay.Card.Card#1": "0",
      "P.pay.Card.Card#2": "1",
    });
    expect(record).not.toHaveProperty(["P.secret"]);

    const { url, received } = await smtpServer({ password: "p@ss/word" });
    const { results, summary } = await collect(merge(template, [record], { out, smtp: url }));
    expect([summary.ok, results[0].diagnostics]).toEqual([true, []]);

    const [{ to, secure, mail }] = received;
    const attached = (type) => mail.attachments.find(({ contentType }) => contentType === type);
    expect([to, secure, mail.subject]).toEqual([["ann@example.com"], true, "Order of 6"]);
    expect(mail.html).toContain(`"cid:${attached("image/png").cid}"> Łódź &amp; co`);
    expect(attached("image/png").content.equals(LOGO)).toBe(true);
    expect(attached("application/pdf").content.equals(results[0].pdf)).toBe(true);
    expect(await readValues(results[0].pdf)).toMatchObject({
      "P.note": NOTE,
      "P.Item[1].qty": "5",
      "P.total": "6",
      "P.pay.Card.$DO_Card": "Amex",
      "P.gift": "Yes",
      "P.extras": ["a", "c"],
    });
  },
);

test("an error in a PDF that was merged here points into the author's own file", async () => {
  const template = {
    reader: '#include "rules.ts"',
    fields: { name: { reader: { validate: "checkName(event.value);" } } },
  };
  const rules =
    'function checkName(text: string): void {\n  if (text === "bad")\n    throw new Error("No.");\n}';
  const { first } = await run(template, [{}], { files: { "rules.ts": rules } });
  const form = await openForm(first.pdf);
  expect(() => form.field("name").type("bad")).toThrow(/rules\.ts:3:/);
  form.close();
});
