import { unescape } from "node:querystring";
import type { MailState, Outbox } from "./outbox.js";
import { headerOf } from "./stored-message.js";

export interface MessageDescription {
  readonly name: string;
  readonly state: MailState;
  readonly file: string;
  readonly messageId: string;
  readonly from: string;
  /** Those named in To and Cc. */
  readonly to: readonly string[];
  readonly bcc: readonly string[];
  readonly subject: string;
  /** Each refusal, as `recipient: the server's words`. */
  readonly answers: readonly string[];
}

const ENCODED_WORD = /=\?UTF-8\?([BQ])\?([^?]*)\?=(?:\s+(?==\?))?/gi;

export function describeMessage(outbox: Outbox, name: string, state: MailState): MessageDescription {
  const message = outbox.read(name, state);
  const { from, to, bcc } = message;
  return {
    name,
    state,
    file: outbox.pathOf(name, state),
    messageId: headerOf(message, "Message-ID"),
    from,
    to,
    bcc,
    subject: decodeWords(headerOf(message, "Subject")),
    answers: outbox.answers(name, state),
  };
}

/** RFC 2047, as far as nodemailer writes it: always UTF-8, and never a character split between words. */
function decodeWords(header: string): string {
  return header.replace(ENCODED_WORD, (_, encoding: string, text: string) =>
    encoding.toUpperCase() === "B"
      ? Buffer.from(text, "base64").toString()
      : unescape(text.replaceAll("_", " ").replaceAll("=", "%")),
  );
}
