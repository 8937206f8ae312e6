import { fail } from "../../model/index.js";
import { envelopeAddress } from "./address.js";
import type { Mail } from "./mail.js";

/** A message as the outbox keeps it: the envelope in header lines of our own, and then what goes on the wire. */
export interface StoredMessage {
  readonly from: string;
  /** Those named in To and Cc. */
  readonly to: readonly string[];
  readonly bcc: readonly string[];
  /** Recipients that a server has accepted or refused for good, while others were put off. */
  readonly done: readonly string[];
  readonly raw: Uint8Array;
}

const VERSION = "1";
const VERSION_HEADER = "X-Fillwright-Outbox";

/** Blind copies go under their usual name, which mail programs show and `sendmail -t` removes. */
const ENVELOPE_LINE = /(X-Fillwright-\w+|Bcc): *(.*(?:\r?\n[ \t].*)*)\r?\n/iy;

export function toStored({ from, to, cc, bcc, raw }: Mail): StoredMessage {
  return {
    from: envelopeAddress(from),
    to: [...to, ...cc].map(envelopeAddress),
    bcc: bcc.map(envelopeAddress),
    done: [],
    raw,
  };
}

export function pendingRecipients({ to, bcc, done }: StoredMessage): string[] {
  return [...new Set([...to, ...bcc])].filter((address) => !done.includes(address));
}

export function encodeStored({ from, to, bcc, done, raw }: StoredMessage): Buffer {
  const lists = {
    [VERSION_HEADER]: [VERSION],
    "X-Fillwright-From": [from],
    "X-Fillwright-To": to,
    "X-Fillwright-Done": done,
    Bcc: bcc,
  };
  const lines = Object.entries(lists).map(([name, list]) =>
    list.length ? `${name}: ${list.join(",\r\n ")}\r\n` : "",
  );
  return Buffer.concat([Buffer.from(lines.join("")), raw]);
}

export function decodeStored(bytes: Buffer, file: string): StoredMessage {
  const head = headerBlock(bytes);
  const lists = new Map<string, string[]>();
  let end = (ENVELOPE_LINE.lastIndex = 0);
  for (let line; (line = ENVELOPE_LINE.exec(head)); end = ENVELOPE_LINE.lastIndex) {
    const [, name = "", list = ""] = line;
    lists.set(name.toLowerCase().replace("x-fillwright-", ""), list.match(/[^\s,]+/g) ?? []);
  }
  const [version] = lists.get("outbox") ?? [];
  const [from] = lists.get("from") ?? [];
  if (version !== VERSION || from === undefined) {
    const isNewer = Number(version) > Number(VERSION);
    const message = isNewer
      ? "A later version of Fillwright queued this mail."
      : "Fillwright did not queue this file.";
    fail("outbox-format", message, {
      file,
      hint: isNewer ? "Send it with that version." : "Move it out of the outbox.",
    });
  }
  const raw = bytes.subarray(Buffer.byteLength(head.slice(0, end)));
  return { from, to: lists.get("to") ?? [], bcc: lists.get("bcc") ?? [], done: lists.get("done") ?? [], raw };
}

/** The first value of a header of the message itself, unfolded but not decoded. */
export function headerOf({ raw }: StoredMessage, name: "Subject" | "Message-ID"): string {
  const head = headerBlock(Buffer.from(raw.buffer, raw.byteOffset, raw.length)).replace(
    /\r?\n(?=[ \t])/g,
    "",
  );
  return new RegExp(`^${name}:(.*)`, "im").exec(head)?.[1]?.trim() ?? "";
}

function headerBlock(bytes: Buffer): string {
  const end = bytes.indexOf("\r\n\r\n");
  return bytes.toString("utf8", 0, end < 0 ? bytes.length : end + 2);
}
