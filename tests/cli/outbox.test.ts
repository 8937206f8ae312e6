import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import { expect, it } from "vitest";
import { outboxWith } from "../runtime/mail/support.js";
import { COMMAND, fillwright } from "../support/cli.js";
import { refusal, smtpServer } from "../support/smtp.js";

const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

it("lists, sends, releases and retries", async () => {
  let answer = refusal(550, "No such user");
  const server = await smtpServer({ password: "secret", onRecipient: (to) => to.startsWith("x") && answer });
  const subject = "Blåbær = 100% für Zoë, ".repeat(4).trim();
  const outbox = await outboxWith({
    a: { subject },
    b: { to: "x@example.com" },
    c: { hold: "Y", subject: "Счёт" },
  });
  const out = dirname(outbox.folder);
  const env = { FILLWRIGHT_SMTP_URL: server.url };

  expect(await fillwright(["outbox", "send", out], { env })).toMatchObject({
    code: 1,
    stdout: "1 sent, 1 failed, 0 still waiting.\n",
    stderr: expect.stringContaining("x@example.com: 550 No such user"),
  });
  expect(jsonLines(await fillwright(["outbox", "list", outbox.folder, "--json"]))).toMatchObject([
    { name: "c", state: "held", subject: "Счёт" },
    { name: "b", state: "failed", answers: ["x@example.com: 550 No such user"] },
    { name: "a", state: "sent", subject, to: ["ann@example.com"], messageId: "<a@example.com>" },
  ]);

  answer = undefined;
  await fillwright(["outbox", "release", out, "c.eml"]);
  await fillwright(["outbox", "retry", out]);
  const second = await fillwright(["outbox", "send", out, "--smtp", server.url, "--json"]);
  expect([second.code, ...jsonLines(second).map(({ state }) => state)]).toEqual([0, "sent", "sent"]);
  expect((await fillwright(["outbox", out])).stdout).toMatch(/0 held, 0 waiting, 0 failed, 3 sent\.\n$/);
});

it.each([
  [["send"], "FILLWRIGHT_SMTP_URL"],
  [["release", "a"], '"a" is waiting, not held'],
  [["list", "--state", "lost"], "must be one of"],
])("cannot start with %j", async ([command, ...rest], message) => {
  const { folder } = await outboxWith({ a: {} });
  const result = await fillwright(["outbox", command, folder, ...rest], { env: { FILLWRIGHT_SMTP_URL: "" } });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

it("sends again, with the same Message-ID, what was on the wire at a crash", async () => {
  const { folder } = await outboxWith({ a: {}, b: {} });
  const server = await smtpServer({ onMessage: () => void sender.kill("SIGKILL") });
  const args = ["outbox", "send", folder, "--smtp", server.url];
  const sender = spawn(process.execPath, [COMMAND, ...args], { stdio: "ignore" });
  await once(sender, "close");
  expect((await fillwright(args)).code).toBe(0);
  expect(server.received.map(({ mail }) => mail.messageId)).toEqual([
    "<a@example.com>",
    "<a@example.com>",
    "<b@example.com>",
  ]);
});
