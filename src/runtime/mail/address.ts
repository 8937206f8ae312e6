import { domainToASCII } from "node:url";
import { fail } from "../../model/index.js";

export interface Mailbox {
  readonly name: string;
  readonly address: string;
}

/** RFC 5321 allows 254 characters. The rest is room for a name. */
const MAX_ADDRESS_LENGTH = 254;
const MAX_MAILBOX_LENGTH = 900;

const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const LABEL = "(?!-)[\\p{L}\\p{M}\\p{N}-]+(?<!-)";
const ADDRESS = new RegExp(`^${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})*$`, "u");

/** One entry of a list, and the separator after it. */
const ENTRY = /((?:"(?:[^"\\]|\\.){0,900}"|[^,;])*)([,;]|$)/g;

/**
 * Reads mailboxes separated by commas or semicolons. nodemailer's own parser makes the best of any text, where a
 * mail merge must refuse what it cannot be sure of.
 */
export function parseMailboxes(list: string, key: string): Mailbox[] {
  const text = list.trim();
  if (/[^\P{Cc}\t]|[\u2028\u2029]/u.test(text))
    refuse(text, key, "holds a line break or a control character");
  const mailboxes: Mailbox[] = [];
  let surname = "";
  for (const [, entry = "", separator] of text.matchAll(ENTRY)) {
    if (surname && entry.includes("@") && !entry.includes("<")) refuse(surname.slice(0, -1), key);
    // Scripts build `Smith, Ann <ann@example.com>` from data, and leave out the quotes.
    if (separator === "," && entry.trim() && !entry.includes("@")) {
      surname += `${entry},`;
    } else if ((surname + entry).trim()) {
      mailboxes.push(parseMailbox((surname + entry).trim(), key));
      surname = "";
    }
  }
  return mailboxes;
}

function parseMailbox(text: string, key: string): Mailbox {
  if (text.length > MAX_MAILBOX_LENGTH) refuse(text, key, "is too long for a mail address");
  const [, quotedName, plainName = "", bracketed = text] =
    /^(?:"(.*)"\s*|([^<>]*))<([^<>]*)>$/.exec(text) ?? [];
  const address = bracketed.trim();
  const name = quotedName?.replace(/\\(.)/g, "$1") ?? plainName.trim();
  // In `a@example.com <b@example.com>` a separator is probably missing, and one of the two would get no mail.
  const hidesAddress = plainName.includes("@") && ADDRESS.test(name) && name !== address;
  const isValid =
    address.length <= MAX_ADDRESS_LENGTH && ADDRESS.test(address) && asciiDomain(address) !== "";
  return isValid && !hidesAddress ? { name, address } : refuse(text, key);
}

function refuse(text: string, key: string, reason = "is not a mail address"): never {
  return fail("mail-bad-address", `${JSON.stringify(text.slice(0, 100))} in "${key}" ${reason}.`, {
    hint: "Write ann@example.com or Ann <ann@example.com>, with a comma or a semicolon between addresses.",
  });
}

export function formatMailbox({ name, address }: Mailbox): string {
  if (name === "") return address;
  return `${/[()<>[\]:;@\\,"]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name} <${address}>`;
}

export function asciiDomain(address: string): string {
  return domainToASCII(address.slice(address.lastIndexOf("@") + 1));
}

/** What a server is told for a mailbox that `formatMailbox` wrote. */
export function envelopeAddress(mailbox: string): string {
  const address = mailbox.slice(mailbox.lastIndexOf("<") + 1).replace(/>$/, "");
  return address.slice(0, address.lastIndexOf("@") + 1) + asciiDomain(address);
}
