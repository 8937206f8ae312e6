import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { simpleParser } from "mailparser";
import { describe, expect, it } from "vitest";
import { Courier, MAIL_STATES, Outbox } from "../../../src/runtime/mail/index.js";
import { refusal, smtpServer } from "../../support/smtp.js";
import { compose, outboxWith, PDF } from "./support.js";

function deliver(outbox, url, options = {}) {
  const courier = new Courier(outbox, { url, retryDelaysMs: [1, 1], ...options });
  for (const name of outbox.names("waiting")) courier.post(name);
  return courier.finish();
}

const subjects = ({ received }) => received.map(({ mail }) => mail.subject);

describe("the outbox", () => {
  it("makes no folder until there is mail", async () => {
    const outbox = await outboxWith({});
    expect([outbox.names("waiting"), existsSync(outbox.folder)]).toEqual([[], false]);
  });

  it("keeps version 1 of its format, which mail programs can open", async () => {
    const outbox = await outboxWith({ a: { cc: "Cy <c@bücher.example>", bcc: "b@example.com" } });
    const stored = readFileSync(outbox.pathOf("a", "waiting"), "utf8");
    expect(stored.split("\r\n").slice(0, 6)).toEqual([
      "X-Fillwright-Outbox: 1",
      "X-Fillwright-From: shop@example.com",
      "X-Fillwright-To: ann@example.com,",
      " c@xn--bcher-kva.example",
      "Bcc: b@example.com",
      "From: shop@example.com",
    ]);
    expect(await simpleParser(stored)).toMatchObject({ subject: "a", bcc: { text: "b@example.com" } });
  });

  it.each(MAIL_STATES)("does not queue again a name that is %s", async (state) => {
    const outbox = await outboxWith({ a: {} });
    outbox.move("a", "waiting", state);
    expect(outbox.add("a", await compose({ subject: "again" }))).toBe(state);
    expect(MAIL_STATES.flatMap((state) => outbox.names(state))).toEqual(["a"]);
    expect(readFileSync(outbox.pathOf("a", state), "utf8")).toContain("Subject: a\r\n");
  });

  it("withdraws only what has not gone", async () => {
    const outbox = await outboxWith({ a: {}, b: { hold: true }, c: {} });
    outbox.move("c", "waiting", "sent");
    for (const name of "abc") outbox.withdraw(name);
    expect([..."abc"].map((name) => outbox.stateOf(name))).toEqual([undefined, undefined, "sent"]);
  });

  it("refuses a name that is a path", async () => {
    await expect(outboxWith({ "../a": {} })).rejects.toThrow("cannot be the name");
  });
});

describe("delivery", () => {
  it("sends exactly the composed bytes, over TLS, to blind copies too", async () => {
    const server = await smtpServer({ password: "p@ss/#1" });
    const args = { bcc: "b@example.com", text: ".\n.dot", attach: "/out/Bill-1.pdf" };
    const outbox = await outboxWith({ a10: {}, a9: args, held: { hold: "Y" } });
    expect(await deliver(outbox, server.url)).toEqual({ sent: 2, failed: 0, waiting: 0, diagnostics: [] });
    expect(server.received[0]).toMatchObject({
      from: "shop@example.com",
      to: ["ann@example.com", "b@example.com"],
      raw: (await compose({ subject: "a9", ...args }, undefined, "a9")).raw,
      mail: { attachments: [{ content: PDF }] },
    });
    expect(server.logins).toEqual([{ user: "ann", secure: true }]);
    expect(readdirSync(outbox.folder, { recursive: true }).sort().join(" ")).toMatch(
      /^held held.held\.eml sent sent.a10\.eml sent.a9\.eml$/,
    );
  });

  it.each([
    [{}, true],
    [{ secure: true }, true],
    [{ disabledCommands: ["STARTTLS"] }, false],
  ])("uses TLS as %j offers it", async (options, secure) => {
    const server = await smtpServer(options);
    await deliver(await outboxWith({ a: {} }), server.url);
    expect(server.received).toMatchObject([{ secure }]);
  });

  it("retries a temporary failure, and then leaves it waiting", async () => {
    const failures = { once: 1, always: 99 };
    const server = await smtpServer({
      onMessage: ({ mail }) => failures[mail.subject]-- > 0 && refusal(451, "Later"),
    });
    const outbox = await outboxWith({ always: {}, once: {}, plain: {} });
    expect(await deliver(outbox, server.url)).toMatchObject({
      sent: 2,
      waiting: 1,
      diagnostics: [{ code: "mail-deferred" }],
    });
    expect([subjects(server), outbox.names("waiting"), failures.always]).toEqual([
      ["plain", "once"],
      ["always"],
      96,
    ]);
  });

  it("moves a permanent failure aside with the server's answer", async () => {
    const server = await smtpServer({
      onRecipient: (to) => to.startsWith("x") && refusal(550, "No such user"),
    });
    const outbox = await outboxWith({ a: { to: "x@example.com" }, b: {} });
    expect(await deliver(outbox, server.url)).toMatchObject({
      sent: 1,
      failed: 1,
      diagnostics: [{ code: "mail-refused" }],
    });
    expect(outbox.answers("a", "failed")).toEqual(["x@example.com: 550 No such user"]);
  });

  it("fails a message that is larger than the server takes", async () => {
    const server = await smtpServer({ size: 1000 });
    const outbox = await outboxWith({ a: { text: "x".repeat(2000) }, b: {} });
    expect(await deliver(outbox, server.url)).toMatchObject({ sent: 1, failed: 1 });
  });

  it("reports a refused recipient, and comes back for a deferred one alone", async () => {
    const answers = { "x@example.com": refusal(550, "Unknown"), "full@example.com": refusal(452, "Full") };
    const server = await smtpServer({ onRecipient: (to) => answers[to] });
    const outbox = await outboxWith({ a: { cc: "x@example.com", bcc: "full@example.com" } });
    const first = await deliver(outbox, server.url);
    expect(first).toMatchObject({
      waiting: 1,
      diagnostics: [{ code: "mail-refused" }, { code: "mail-deferred" }],
    });

    delete answers["full@example.com"];
    expect(await deliver(outbox, server.url)).toMatchObject({ sent: 1, diagnostics: [] });
    expect(server.received.map(({ to }) => to)).toEqual([["ann@example.com"], ["full@example.com"]]);
    expect(server.received[1].raw).toEqual(server.received[0].raw);
    expect(outbox.answers("a", "sent")).toEqual(["x@example.com: 550 Unknown"]);
  });

  it("connects again when the server hangs up", async () => {
    let drops = 1;
    const server = await smtpServer({
      onMessage() {
        if (drops-- <= 0) return undefined;
        for (const connection of server.server.connections) connection._socket.destroy();
        return refusal(451, "Never heard");
      },
    });
    expect(await deliver(await outboxWith({ a: {}, b: {} }), server.url)).toMatchObject({
      sent: 2,
      diagnostics: [],
    });
  });

  it("leaves a file that it cannot read, and goes on", async () => {
    const server = await smtpServer();
    const outbox = await outboxWith({ b: {} });
    writeFileSync(outbox.pathOf("a", "waiting"), "X-Fillwright-Outbox: 2\r\n\r\n");
    const { sent, diagnostics } = await deliver(outbox, server.url);
    expect([sent, diagnostics[0].message]).toEqual([1, "A later version of Fillwright queued this mail."]);
  });

  it("stops between messages when it is aborted", async () => {
    const controller = new AbortController();
    const server = await smtpServer({ onMessage: () => controller.abort() });
    const summary = await deliver(await outboxWith({ a: {}, b: {} }), server.url, {
      signal: controller.signal,
    });
    expect(summary).toMatchObject({ sent: 1, waiting: 1 });
  });

  it("sends each message once when two senders share an outbox", async () => {
    const server = await smtpServer();
    const outbox = await outboxWith(Object.fromEntries([..."abcdefgh"].map((name) => [name, {}])));
    await Promise.all([deliver(outbox, server.url), deliver(new Outbox(outbox.folder), server.url)]);
    expect(subjects(server).sort().join("")).toBe("abcdefgh");
  });

  it("respects another machine's lock until it has gone quiet", async () => {
    const server = await smtpServer();
    const outbox = await outboxWith({ a: {} });
    const lock = `${outbox.pathOf("a", "waiting")}.lock`;
    writeFileSync(lock, "1 elsewhere");
    expect(await deliver(outbox, server.url)).toMatchObject({ sent: 0, waiting: 1, diagnostics: [] });
    utimesSync(lock, 0, 0);
    expect(await deliver(outbox, server.url)).toMatchObject({ sent: 1 });
  });
});

describe("a server that cannot be used", () => {
  it.each([
    ["smtp-login", { password: "right" }, ({ host, query }) => `smtp://ann:hunter2@${host}${query}`],
    ["smtp-login", { password: "right" }, ({ host, query }) => `smtp://${host}${query}`],
    ["smtp-certificate", { password: "hunter2" }, ({ host }) => `smtp://ann:hunter2@${host}`],
    [
      "smtp-tls",
      { password: "hunter2", disabledCommands: ["STARTTLS"], allowInsecureAuth: true },
      ({ url }) => url,
    ],
    ["smtp-tls", {}, ({ host }) => `smtps://${host}`],
    ["smtp-unreachable", { onConnect: (_, done) => done(refusal(421, "Busy")) }, ({ url }) => url],
    ["smtp-unreachable", {}, ({ close, url }) => close().then(() => url)],
  ])("leaves all mail waiting, and says %s once", async (code, options, urlOf) => {
    const server = await smtpServer(options);
    const outbox = await outboxWith({ a: {}, b: {} });
    const summary = await deliver(outbox, await urlOf(server));
    expect(summary).toMatchObject({ sent: 0, failed: 0, waiting: 2, diagnostics: [{ code }] });
    expect(readdirSync(outbox.folder)).toEqual(["a.eml", "b.eml"]);
    expect(JSON.stringify(summary)).not.toMatch(/hunter2|SSL routines/);
    expect(server.logins.filter(({ secure }) => !secure)).toEqual([]);
  });

  it.each([
    "hunter2",
    "http://a:hunter2@host",
    "smtp://a:1/hunter2@host",
    "smtp://a:1?hunter2@host",
    "smtp://a:hunter2%@host",
  ])("refuses the URL %s without quoting it", (url) => {
    expect(() => new Courier(new Outbox("unused"), { url })).toThrow(/^The SMTP URL (?!.*hunter2)/);
  });
});
