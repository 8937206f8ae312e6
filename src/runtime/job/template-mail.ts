import { decodeText } from "../../files/index.js";
import { type JsonObject, placed, plainText, type Position, type RichText } from "../../model/index.js";
import type { Draft } from "../document/design.js";
import { isRtf, readRtf } from "../layout/rtf/index.js";
import { escapeHtml, isReference, replaceReferences, toHtml } from "../layout/text/index.js";
import { escapeMarkupBrackets } from "../mail/index.js";
import type { MailSection } from "../template/schema.js";
import { resolveReference } from "./references.js";
import type { Transaction } from "./transaction.js";

export interface TemplateMail {
  readonly section: MailSection;
  readonly position: Position;
}

/** What a script's `_sendmail` takes from the section: all of it, or only the sender's part if it sends mail itself. */
export function defaultsIn(section: MailSection = {}): JsonObject {
  const { to, from, replyTo, cidfolder, hold, attachDocument, ...message } = section;
  const defaults = { from, replyTo, cidfolder, hold, ...(to === undefined && message) };
  return Object.fromEntries(Object.entries(defaults).filter(([, value]) => value !== undefined));
}

type Render = (value: string | RichText) => string;

const asHtml: Render = (value) =>
  typeof value === "string" ? escapeHtml(value).replaceAll("\n", "<br>") : toHtml(value);

const asFileName: Render = (value) => plainText(value).replace(/[/\\;$]/g, "_");

/** The section's values with their references filled in. In each, data can be nothing but text. */
export function templateMailArguments(
  { section, position }: TemplateMail,
  transaction: Transaction,
  draft: Draft,
): JsonObject & { attach: string[] } {
  const resolve = (reference: string): string | RichText => resolveReference(reference, transaction, draft);

  const fill = (text: string, render: Render, mayLoad = true): string =>
    plainText(
      replaceReferences(render === asHtml ? escapeMarkupBrackets(text) : text, (reference) => {
        if (!mayLoad || !reference.startsWith("@")) return render(resolve(reference));
        const { path, bytes } = transaction.files.require(reference.slice(1), "recipient");
        const loaded = decodeText(bytes, { file: path });
        return isRtf(loaded)
          ? render(replaceReferences(readRtf(bytes, { file: path }).text, resolve))
          : fill(loaded, render, false);
      }),
    );
  const filled = (text: string | undefined, render: Render = plainText): string | undefined =>
    text && fill(text, render);
  const addresses = (list: string | string[] | undefined): string | undefined =>
    list === undefined
      ? undefined
      : [list]
          .flat()
          .map((item) => fill(item, plainText).trim())
          .filter(Boolean)
          .join(", ");

  try {
    const args = {
      to: addresses(section.to),
      cc: addresses(section.cc),
      bcc: addresses(section.bcc),
      from: filled(section.from),
      replyTo: filled(section.replyTo),
      subject: filled(section.subject),
      text: filled(section.text),
      html: filled(section.html, asHtml),
      hold:
        typeof section.hold === "string" && isReference(section.hold) ? filled(section.hold) : section.hold,
    };
    const attach = [section.attach ?? []].flat().map((name) => fill(name, asFileName, false));
    return { ...Object.fromEntries(Object.entries(args).filter(([, value]) => value !== undefined)), attach };
  } catch (error) {
    throw placed(error, position);
  }
}
