import { readFileSync } from "node:fs";
import { simpleParser } from "mailparser";
import { expect, test } from "vitest";
import { codesOf, logOf, run } from "../../support/merging.js";

const parsed = (mail) => simpleParser(Buffer.from(mail.raw), { keepCidLinks: true });
const LOGO = readFileSync(new URL("../../../examples/statement/logo.png", import.meta.url));

test("an End of Document script in DocOrigin's style runs as written", async () => {
  const files = {
    "send.wjsinc": `
if (_document.customer.email._value != "") {
  var args = {};
  args.To = _document.customer.email._value;
  args.Subject = "Invoice " + number._value + " for " + name._value;
  args.Attach = _printer.getOutputFile("PDF") + ";$$F/terms.txt";
  args.text = "@$$F/body.txt";
  args.html = "@$$F/body.html";
  args.cidfolder = "$$F/images";
  rc = _sendmail(args);
  if (rc != 0) _message("sendmail error - rc=%d", rc);
}`,
    "body.txt": "æøå",
    "body.html": '<img src="cid:logo.png">',
    "terms.txt": "terms",
    "images/logo.png": LOGO,
  };
  const template = {
    merge: { endDocument: '#include "$$F/send.wjsinc"\n' },
    mail: { from: "Billing <billing@example.com>" },
  };
  const records = [1, 2, 3].map((number) => ({
    number,
    name: "Zoë",
    email: number === 2 ? "" : "zoe@example.com",
  }));
  const { results } = await run(template, records, {
    fields: ["invoice.number", "customer.name", "customer.email"],
    files,
    out: true,
  });
  expect(results.map(({ mail }) => mail.length)).toEqual([1, 0, 1]);

  const mail = await simpleParser(readFileSync(results[2].mail[0].file), { keepCidLinks: true });
  expect([mail.from.value, mail.subject, mail.text.trim()]).toEqual([
    [{ name: "Billing", address: "billing@example.com" }],
    "Invoice 3 for Zoë",
    "æøå",
  ]);
  const contents = Object.fromEntries(mail.attachments.map(({ filename, content }) => [filename, content]));
  expect(contents).toEqual({
    "t-3.pdf": readFileSync(results[2].files[0]),
    "terms.txt": Buffer.from("terms"),
    "logo.png": LOGO,
  });
});

test("a record's text adds no header and names no file", async () => {
  const endDocument =
    'var text = _data.Document.text._value; _logf("%d", _sendmail({ to: _data.Document.to._value, subject: text, text: text + _data.Document.tail._value }))';
  const records = [
    { to: "a@example.com", text: "Hi\r\nBcc: spy@example.com", tail: "" },
    { to: "a@example.com\r\nBcc: spy@example.com", text: "Hi", tail: "" },
    { to: "a@example.com", text: "@$$F/body.txt", tail: "" },
    { to: "a@example.com", text: "@$$F/body", tail: ".txt" },
  ];
  const { results } = await run({ merge: { endDocument } }, records, {
    mail: { from: "b@example.com" },
    files: { "body.txt": "private" },
  });
  expect((await parsed(results[0].mail[0])).headers.has("bcc")).toBe(false);
  expect([results[1].mail, logOf(results[1])[0] === "0", results[1].diagnostics.length]).toEqual([
    [],
    false,
    1,
  ]);
  expect(results.slice(2).map(({ mail }) => mail[0].text)).toEqual(["@$$F/body.txt", "@$$F/body.txt"]);
});

test("the mail section sends with no script, and escapes data in HTML", async () => {
  const mail = {
    from: "b@example.com",
    to: "[email]",
    subject: "For [name]",
    text: "[name]",
    html: "[@body.html]",
  };
  const records = [
    { name: "@<b>&[email]", email: "a@example.com" },
    { name: "none", email: "" },
  ];
  const { results } = await run({ mail }, records, { files: { "body.html": "<p>Dear [name]</p>" } });
  const message = await parsed(results[0].mail[0]);
  expect([message.subject, message.text.trim(), message.attachments[0].filename]).toEqual([
    "For @<b>&[email]",
    "@<b>&[email]",
    "t-1.pdf",
  ]);
  expect(message.html).toContain("<p>Dear @&lt;b&gt;&amp;[email]</p>");
  expect([results[1].ok, codesOf(results[1])]).toEqual([true, ["mail-skipped"]]);
});

test("a marker that does not resolve stops the mail, naming the document and the marker", async () => {
  const { first } = await run(
    { mail: { from: "b@example.com", to: "a@example.com", subject: "Dear [nmae]" } },
    [{ name: "x" }],
  );
  expect(first).toMatchObject({
    ok: false,
    mail: [],
    diagnostics: [
      { document: 1, line: 3, message: expect.stringContaining("[nmae]"), hint: 'Did you mean "name"?' },
    ],
  });
});

test("a rich label can be the HTML body", async () => {
  const pages = [
    {
      page: "P",
      children: [{ field: "name" }, { label: "body", visible: false, text: "{\\rtf1 Dear {\\b [name]}}" }],
    },
  ];
  const { first } = await run(
    { pages, mail: { from: "b@example.com", to: "a@example.com", html: "[body]", text: "[body]" } },
    [{ name: "<i>" }],
  );
  expect(first.mail[0].html).toMatch(/Dear <(b|span style="font-weight:bold")>&lt;i&gt;</);
  expect(first.mail[0].text).toBe("Dear <i>");
});

test("an @file body is sent as written, with a warning about its markers", async () => {
  const { first } = await run(
    { mail: { from: "b@example.com", to: "a@example.com", text: "@body.txt" } },
    [{}],
    { files: { "body.txt": "Dear [name]" } },
  );
  expect([first.mail[0].text, first.diagnostics.map(({ severity }) => severity)]).toEqual([
    "Dear [name]",
    ["warning"],
  ]);
});

test("a web page that Word saved is a mail's body", async () => {
  const page = (charset, name, greeting) =>
    `<meta http-equiv=Content-Type content="text/html; charset=${charset}">` +
    `<style>a[href], p[class="x"] { content: "${name}" }</style>` +
    `<!--[if gte mso 9]><v:rect alt="${name}"/><![endif]--><![if !vml]>${greeting} ${name}<![endif]>` +
    `<img src="https://example.com/a.png"><img width=9 src="body_files/image001.png">`;
  const { first } = await run(
    { mail: { from: "b@example.com", to: "a@example.com", html: "[@body.htm]" } },
    [{ name: "Ann" }],
    { files: { "body.htm": Buffer.from(page("windows-1251", "[name]", "\xc4\xe0"), "latin1") } },
  );
  expect(first.mail[0].html).toBe(page("utf-8", "Ann", "Да"));
  expect(first.diagnostics).toMatchObject([
    { code: "mail-local-image", message: expect.stringContaining("body_files/image001.png") },
  ]);
});
