import { basename } from "node:path";
import { decodeText } from "../../files/index.js";
import {
  type Diagnostic,
  fail,
  FillwrightError,
  type Json,
  type JsonObject,
  warningDiagnostic,
} from "../../model/index.js";
import { type Mailbox, parseMailboxes } from "./address.js";
import { type Header, MailArguments, type MailKey, oneLine } from "./arguments.js";
import { localImageIn, statingUtf8 } from "./html-markup.js";
import { embedImages } from "./inline-images.js";
import type { MailAttachment } from "./mail.js";

export interface MailContext {
  /** Keys that a call need not give. */
  readonly defaults?: JsonObject;
  /** Resolves a name as the author wrote it, or throws a `FillwrightError`. */
  readFile(name: string): { readonly path: string; readonly bytes: Uint8Array };
  /** Whether a name is that of a PDF being made, whose bytes come later. */
  isOutput(name: string): boolean;
  isRecordText(text: string): boolean;
}

/** A checked message that lacks only its PDFs, date and Message-ID. It is plain data. */
export interface MailDraft {
  readonly from: Mailbox;
  readonly to: readonly Mailbox[];
  readonly cc: readonly Mailbox[];
  readonly bcc: readonly Mailbox[];
  readonly replyTo: readonly Mailbox[];
  readonly subject: string;
  readonly text?: string;
  readonly html?: string;
  readonly headers: readonly Header[];
  readonly attachments: readonly (MailAttachment | { readonly filename: string; readonly output: string })[];
  readonly hold: boolean;
}

export interface DraftResult {
  /** What `_sendmail` returns: 0, or why there is no draft. */
  readonly status: number;
  readonly draft?: MailDraft;
  readonly diagnostics: readonly Diagnostic[];
}

const STATUS_BY_CODE: Readonly<Record<string, number>> = {
  "mail-bad-argument": 1,
  "mail-no-recipient": 2,
  "mail-no-sender": 3,
  "mail-bad-address": 4,
};
const FILE_UNUSABLE = 5;

/** Outlook's `<!--[if mso]>` and CSS's `a[href]` have brackets too. */
const NOT_PROSE = /<!--[^]*?(?:-->|$)|<style\b[^]*?(?:<\/style>|$)|<!\[[^>]*>/gi;
const FIELD_REFERENCE = /\[(?:[!@][^[\]\n]+|[\p{L}_$](?:[\p{L}\p{N}_$.]|\[\d+\])*)\]/u;

export function draftMail(args: Json, context: MailContext): DraftResult {
  const diagnostics: Diagnostic[] = [];
  const warn = (warning: Diagnostic): void => void diagnostics.push(warning);
  try {
    const given = new MailArguments([context.defaults ?? {}, args], warn);
    return { status: 0, draft: { ...addressing(given), ...content(given, context, warn) }, diagnostics };
  } catch (error) {
    if (!(error instanceof FillwrightError)) throw error;
    const [reason] = error.diagnostics;
    diagnostics.push({ ...reason, message: `The mail was not queued. ${reason.message}` });
    return { status: STATUS_BY_CODE[reason.code] ?? FILE_UNUSABLE, diagnostics };
  }
}

type Addressing = Pick<MailDraft, "from" | "to" | "cc" | "bcc" | "replyTo">;

function addressing(given: MailArguments): Addressing {
  const mailboxes = (key: MailKey): Mailbox[] => given.list(key).flatMap((list) => parseMailboxes(list, key));
  const [to, cc, bcc] = [mailboxes("to"), mailboxes("cc"), mailboxes("bcc")];
  // A standing copy to an archive must not make it look as if a customer with no address had been written to.
  if (to.length === 0) fail("mail-no-recipient", '"to" is missing or blank.');
  const [from, another] = mailboxes("from");
  if (!from) {
    fail("mail-no-sender", '"from" is missing or blank.', {
      hint: "Give it in the call, or among the mail defaults of the template or the host.",
    });
  }
  if (another) fail("mail-bad-address", '"from" must be one address.');
  return { from, to, cc, bcc, replyTo: mailboxes("replyTo") };
}

function content(
  given: MailArguments,
  context: MailContext,
  warn: (warning: Diagnostic) => void,
): Omit<MailDraft, keyof Addressing> {
  const text = bodyOf(given.text("text"), context, warn);
  const html = bodyOf(given.text("html"), context, warn);
  const folder = given.text("cidfolder") || "$$F";
  const embedded = html
    ? embedImages(statingUtf8(html), (name) => context.readFile(`${folder}/${name}`).bytes)
    : undefined;
  const localImage = html && localImageIn(html);
  if (localImage) {
    warn(
      warningDiagnostic("mail-local-image", `The recipient will not see the image "${localImage}".`, {
        hint: 'To send it with the mail, write src="cid:NAME", where NAME is its file in cidfolder.',
      }),
    );
  }
  const files = given.list("attach").flatMap((list) => (context.isOutput(list) ? list : list.split(";")));
  const names = new Set(files.map((name) => name.trim()).filter(Boolean));
  return {
    subject: oneLine(given.text("subject") ?? ""),
    text,
    html: embedded?.html,
    headers: given.headers,
    attachments: [...[...names].map((name) => attachmentOf(name, context)), ...(embedded?.images ?? [])],
    hold: given.flag("hold"),
  };
}

function bodyOf(
  value: string | undefined,
  context: MailContext,
  warn: (warning: Diagnostic) => void,
): string | undefined {
  if (!value?.startsWith("@") || context.isRecordText(value)) return value;
  const { path, bytes } = context.readFile(value.slice(1).trim());
  const body = decodeText(bytes, { file: path });
  const reference = FIELD_REFERENCE.exec(body.replace(NOT_PROSE, (markup) => markup.replace(/./g, " ")));
  if (reference) {
    warn(
      warningDiagnostic(
        "mail-unfilled-reference",
        `${reference[0]} is not filled in: an @file body is sent as written.`,
        {
          file: path,
          line: body.slice(0, reference.index).split("\n").length,
          hint: "Load the file into an invisible label with [@file], and pass that label's _value as the body.",
        },
      ),
    );
  }
  return body;
}

function attachmentOf(name: string, context: MailContext): MailDraft["attachments"][number] {
  if (context.isOutput(name)) return { filename: oneLine(basename(name)), output: name };
  const { path, bytes } = context.readFile(name);
  return { filename: oneLine(basename(path)), content: bytes };
}
