// What users stored with a release must open in every later one. The samples beside this file are never edited.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";
import { readValues } from "../support/pdfjs.js";
import { smtpServer } from "../support/smtp.js";

test("a template, a journal and an outbox of version 1 open, and their job is finished", async () => {
  const cwd = tempFolder();
  cpSync(new URL("version-1", import.meta.url), cwd, { recursive: true });
  const { url, received } = await smtpServer();

  const { stdout } = await fillwright(
    ["merge", "job.form.yaml", "data.csv", "--out", "interrupted", "--resume", "--smtp", url],
    { cwd },
  );
  expect(stdout).toMatch(/1 of 3 documents.*2 done earlier/);
  expect(await readValues(readFileSync(join(cwd, "interrupted/cy.pdf")))).toEqual({ "P.serial": "3" });
  expect(readFileSync(join(cwd, "interrupted/list.txt"), "utf8")).toBe("1\n2\n3\n");
  expect(
    received.map(({ mail, to }) => [mail.subject, mail.attachments.length, ...to].join()).sort(),
  ).toEqual(
    ["ann", "bo", "cy"].map((name, at) => `Number ${at + 1},1,${name}@example.com,archive@example.com`),
  );
});
