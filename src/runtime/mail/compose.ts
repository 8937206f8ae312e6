import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { fail } from "../../model/index.js";
import { asciiDomain, formatMailbox } from "./address.js";
import type { MailDraft } from "./draft.js";
import type { Mail, MailAttachment } from "./mail.js";

export interface ComposeOptions {
  /** The bytes of each name that `MailContext.isOutput` owned to. */
  readonly outputs: (name: string) => Uint8Array | undefined;
  readonly date: Date;
  /** Unique, and the same each time that this message is made. If it has no "@", the sender's domain is added. */
  readonly messageId: string;
}

/** The same draft and options always give the same bytes. */
export async function composeMail(draft: MailDraft, options: ComposeOptions): Promise<Mail> {
  const [{ default: MailComposer }, { detectMimeType }] = await Promise.all([
    import("nodemailer/lib/mail-composer"),
    import("nodemailer/lib/mime-funcs"),
  ]);
  const { from, to, cc, bcc, replyTo, subject, text, html, headers, hold } = draft;
  const id = options.messageId.replace(/^<|>$/g, "");
  const messageId = id.includes("@") ? `<${id}>` : `<${id}@${asciiDomain(from.address)}>`;
  const attachments = draft.attachments.map((attachment) =>
    "output" in attachment ? withOutput(attachment, options) : attachment,
  );
  const composer = new MailComposer({
    from,
    to: [...to],
    cc: [...cc],
    replyTo: [...replyTo],
    subject,
    // With no body at all, nodemailer would make a lone attachment the whole message.
    text: withCrlf(text || html ? text : "\n"),
    html: withCrlf(html),
    headers: [...headers],
    attachments: attachments.map((attachment) => partOf(attachment, detectMimeType(attachment.filename))),
    messageId,
    date: options.date,
    baseBoundary: boundaryFor(messageId, text, html),
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  return {
    from: formatMailbox(from),
    to: to.map(formatMailbox),
    cc: cc.map(formatMailbox),
    bcc: bcc.map(formatMailbox),
    subject,
    text,
    html,
    attachments,
    hold,
    messageId,
    raw: await composer.compile().build(),
  };
}

function withOutput(
  { filename, output }: { filename: string; output: string },
  options: ComposeOptions,
): MailAttachment {
  const content =
    options.outputs(output) ??
    fail("mail-no-output", `${output} is attached to a mail, but was not made.`, {
      hint: "Attach what _printer.getOutputFile gives after the last call to setOutputFile.",
    });
  return { filename, content };
}

function withCrlf(body: string | undefined): string | undefined {
  return body?.replace(/\r\n?|\n/g, "\r\n");
}

/** Base64 keeps an attached file's line ends as they are. Without a charset, each mail program guesses its own. */
function partOf({ filename, content, cid }: MailAttachment, type: string): object {
  return {
    filename,
    cid,
    content: Buffer.from(content.buffer, content.byteOffset, content.length),
    contentType: type.startsWith("text/") && isUtf8(content) ? `${type}; charset=utf-8` : type,
    contentTransferEncoding: "base64",
  };
}

/** The bodies are hashed in so that data cannot hold the boundary, and with it add a part of its own. */
function boundaryFor(...texts: readonly (string | undefined)[]): string {
  return createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(0, 24);
}
