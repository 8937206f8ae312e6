import { simpleParser } from "mailparser";
import { describe, expect, it } from "vitest";
import { compose, draft, PDF } from "./support.js";

const PNG = Buffer.from("\x89PNG\r\n", "latin1");
const parsed = async (args, context = undefined) =>
  simpleParser((await compose(args, context)).raw, { keepCidLinks: true });

describe("addresses", () => {
  it.each([
    ["a@example.com", ["a@example.com"]],
    [" <a@example.com>\n", ["a@example.com"]],
    [
      "a@example.com; Bo <b@example.com>,c+x@example.com;",
      ["a@example.com", "Bo <b@example.com>", "c+x@example.com"],
    ],
    [
      ["a@example.com", "", "o'hara@example.com"],
      ["a@example.com", "o'hara@example.com"],
    ],
    ['"Smith; \\"A\\"" <a@example.com>', ['"Smith; \\"A\\"" <a@example.com>']],
    ["Smith, Ann <a@example.com>, b@example.com", ['"Smith, Ann" <a@example.com>', "b@example.com"]],
    ["Zoë <zoe@bücher.example>", ["Zoë <zoe@bücher.example>"]],
  ])("reads %j", async (to, expected) => {
    expect((await compose({ to })).to).toEqual(expected);
  });

  it.each([
    "ann",
    "ann@",
    "a..b@example.com",
    "a@example..com",
    "a@example.com b@example.com",
    "a@example.com <b@example.com>",
    "bob, a@example.com",
    "a@example.com, bob,",
    "Ann <a@example.com",
    "a@example.com\r\nBcc: spy@example.com",
    "Ann\nBcc: spy <a@example.com>",
  ])("refuses %j under any key", (address) => {
    for (const key of ["to", "cc", "bcc", "from", "replyTo"]) {
      expect(draft({ [key]: address })).toMatchObject({
        status: 4,
        diagnostics: [{ code: "mail-bad-address" }],
      });
    }
  });
});

describe("arguments", () => {
  it("takes keys in any case, over the defaults", async () => {
    const args = {
      TO: "b@example.com",
      Cc: "c@example.com",
      "Reply-To": "r@example.com",
      From: null,
      Hold: "Y",
    };
    expect(await compose(args)).toMatchObject({
      from: "shop@example.com",
      to: ["b@example.com"],
      hold: true,
    });
    expect(await parsed(args)).toMatchObject({
      cc: { text: "c@example.com" },
      replyTo: { text: "r@example.com" },
    });
  });

  it("reports an unknown key with the nearest", () => {
    expect(draft({ subjet: "x" })).toMatchObject({
      status: 0,
      diagnostics: [{ hint: 'Did you mean "subject"?' }],
    });
  });

  it.each([
    [1, "a@example.com"],
    [1, { hold: "later" }],
    [1, { text: { path: "secret.txt" } }],
    [1, { headers: { Bcc: "spy@example.com" } }],
    [1, { headers: { "X-A\r\nBcc": "spy@example.com" } }],
    [2, { to: " ", bcc: "archive@example.com" }],
    [3, { from: "" }],
    [5, { attach: "gone.pdf" }],
    [5, { text: "@gone.txt" }],
  ])("returns %i for %j", (status, args) => {
    expect(draft(args)).toEqual({ status, diagnostics: [expect.objectContaining({ severity: "error" })] });
  });

  it("lets no value add a header", async () => {
    const mail = await parsed({
      subject: "Hi\r\nBcc: spy@example.com",
      header: "X-Ref: 1\nCc: spy@example.com",
    });
    expect(mail.subject).toBe("Hi Bcc: spy@example.com");
    expect(mail.headers.get("x-ref")).toBe("1 Cc: spy@example.com");
    expect([mail.cc, mail.bcc]).toEqual([undefined, undefined]);
  });
});

describe("bodies", () => {
  const files = {
    "$$F/a.txt": Buffer.from("Hej\r\næøå [name]", "latin1"),
    "a.html": "<!--[if mso]><![endif]--><style>a[href]{}</style>",
  };

  it("sends a file as written, and warns of a reference in it", () => {
    expect(draft({ text: "@$$F/a.txt", html: "@a.html" }, { files })).toMatchObject({
      draft: { text: "Hej\næøå [name]" },
      diagnostics: [{ code: "mail-unfilled-reference", file: "$$F/a.txt", line: 2 }],
    });
  });

  it("never takes the record's own text for a file's name", () => {
    expect(draft({ text: "@$$F/a.txt" }, { files, recordTexts: ["@$$F/a.txt"] }).draft.text).toBe(
      "@$$F/a.txt",
    );
  });

  it("labels each part UTF-8", async () => {
    const args = { subject: "æøå", text: "æøå", html: "<p>æøå</p>", attach: "blåbær.txt" };
    const { raw } = await compose(args, { files: { "blåbær.txt": "æøå\n" } });
    expect(raw.toString().match(/^Content-Type: text\/\w+; charset=utf-8/gm)).toHaveLength(3);
    expect(raw.toString()).not.toMatch(/[^\r]\n/);
    expect(await simpleParser(raw)).toMatchObject({
      subject: "æøå",
      text: "æøå",
      html: "<p>æøå</p>",
      attachments: [{ filename: "blåbær.txt", content: Buffer.from("æøå\n") }],
    });
  });

  it("cannot be given a part by a body that knows the boundary", async () => {
    const [, boundary] = /boundary="(.*)"/.exec((await compose({ text: "x", html: "y" })).raw.toString());
    const text = `x\n--${boundary}\nContent-Disposition: attachment\n\nforged`;
    expect((await parsed({ text, html: "y" })).attachments).toEqual([]);
  });
});

describe("attachments", () => {
  it("attaches the PDF and files", async () => {
    const { attachments } = await parsed(
      { attach: "/out/Bill-1.pdf; terms.txt;" },
      { files: { "terms.txt": "T" } },
    );
    expect(attachments).toMatchObject([
      { filename: "Bill-1.pdf", contentType: "application/pdf", content: PDF },
      { filename: "terms.txt" },
    ]);
  });

  it("gives every message its inline images", async () => {
    const html = `<img src="cid:logo.png"><img SRC='cid:my mark'><p style="background:url(cid:logo.png)">acid:x cid:y`;
    for (const to of ["a@example.com", "b@example.com"]) {
      const mail = await parsed(
        { to, html, cidfolder: "img" },
        { files: { "img/logo.png": PNG, "img/my mark": PNG } },
      );
      expect(mail.attachments).toMatchObject([
        { cid: "logo.png", content: PNG, related: true },
        { cid: "image+2", contentType: "image/png" },
      ]);
      expect(mail.html).toBe(html.replace("my mark", "image+2"));
    }
  });

  it.each(["../a.png", "..%2Fa.png", "x\\..\\..\\a.png", "/a.png", "$$D/a.png", "mail.js"])(
    "refuses cid:%s",
    (name) => {
      const result = draft(
        { html: `<img src="cid:${name}">`, cidfolder: "img" },
        { files: { "img/mail.js": "secret" } },
      );
      expect(result).toMatchObject({ status: 5, diagnostics: [{ code: "mail-bad-image" }] });
    },
  );
});

it("gives the same bytes each time, with no blind copy in them", async () => {
  const args = { bcc: "hidden@example.com", text: "t", html: "h", attach: "/out/Bill-1.pdf" };
  const mail = await compose(args);
  expect((await compose(args)).raw).toEqual(mail.raw);
  expect(mail).toMatchObject({ bcc: ["hidden@example.com"], messageId: "<job.1.1@example.com>" });
  expect(mail.raw.toString()).not.toContain("hidden");
});
