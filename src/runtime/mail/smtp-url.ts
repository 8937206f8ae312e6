import { readText } from "../../files/index.js";
import { fail } from "../../model/index.js";

export const SMTP_URL_VARIABLE = "FILLWRIGHT_SMTP_URL";

export interface SmtpServer {
  readonly host: string;
  readonly port: number;
  /** TLS from the first byte, rather than by STARTTLS. */
  readonly secure: boolean;
  readonly login?: { readonly user: string; readonly pass: string };
  /** What we call ourselves in EHLO. */
  readonly name?: string;
  readonly tls: { readonly ca?: string; readonly servername?: string; readonly rejectUnauthorized?: boolean };
}

/** But for `ca`, these are spelled as in nodemailer's URLs. */
const PARAMETERS = ["ca", "name", "tls.servername", "tls.rejectUnauthorized"];

export function parseSmtpUrl(text: string): SmtpServer {
  const url = URL.canParse(text) ? new URL(text) : refuse("is not a URL");
  if (!/^smtps?:$/.test(url.protocol) || !url.hostname)
    refuse("must start with smtp:// or smtps:// and a host");
  if (url.pathname.length > 1 || url.hash) refuse('has a "/" or a "#" after the host');
  const query = url.searchParams;
  if ([...query.keys()].some((key) => !PARAMETERS.includes(key))) {
    refuse(`has a parameter other than ${PARAMETERS.join(", ")}`);
  }
  if (!url.username !== !url.password) refuse("must have both a user and a password, or neither");

  const secure = url.protocol === "smtps:";
  const ca = query.get("ca");
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port) || (secure ? 465 : url.username ? 587 : 25),
    secure,
    login: url.username ? { user: decoded(url.username), pass: decoded(url.password) } : undefined,
    name: query.get("name") ?? undefined,
    tls: {
      ...(ca && { ca: readText(ca) }),
      ...(query.has("tls.servername") && { servername: query.get("tls.servername") ?? "" }),
      ...(query.get("tls.rejectUnauthorized") === "false" && { rejectUnauthorized: false }),
    },
  };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return refuse('has a "%" that starts no escape');
  }
}

/** No part of the URL is quoted, since in a malformed one any part may be the password. */
function refuse(reason: string): never {
  return fail("smtp-url", `The SMTP URL ${reason}.`, {
    hint: "Write it like smtp://user:password@mail.example.com:587. In a password, write / as %2F, # as %23, ? as %3F and % as %25.",
  });
}
