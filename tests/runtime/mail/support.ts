import { join } from "node:path";
import { fail } from "../../../src/model/index.js";
import { composeMail, draftMail, Outbox } from "../../../src/runtime/mail/index.js";
import { tempFolder } from "../../support/folders.js";

export const PDF = Buffer.from("%PDF-1.7\r\n\xff\n.\n", "latin1");

export function draft(
  args,
  { files = {}, recordTexts = [], defaults = { from: "shop@example.com", to: "ann@example.com" } } = {},
) {
  return draftMail(args, {
    defaults,
    readFile: (path) =>
      path in files ? { path, bytes: Buffer.from(files[path]) } : fail("file-not-found", `No ${path}.`),
    isOutput: (name) => name === "/out/Bill-1.pdf",
    isRecordText: (text) => recordTexts.includes(text),
  });
}

export function compose(args, context = undefined, messageId = "job.1.1") {
  const options = { outputs: () => PDF, date: new Date("2026-03-01T09:00:00Z"), messageId };
  return composeMail(structuredClone(draft(args, context).draft), options);
}

/** An outbox with a message for each entry, whose subject is its name unless it has another. */
export async function outboxWith(messages) {
  const outbox = new Outbox(join(tempFolder(), "outbox"));
  for (const [name, args] of Object.entries(messages)) {
    outbox.add(name, structuredClone(await compose({ subject: name, ...args }, undefined, name)));
  }
  return outbox;
}
