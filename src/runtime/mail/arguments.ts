import {
  type Diagnostic,
  didYouMean,
  fail,
  type Json,
  type JsonObject,
  warningDiagnostic,
} from "../../model/index.js";

export const MAIL_KEYS = [
  "from",
  "to",
  "cc",
  "bcc",
  "replyTo",
  "subject",
  "text",
  "html",
  "attach",
  "cidfolder",
  "headers",
  "hold",
] as const;
export type MailKey = (typeof MAIL_KEYS)[number];

const KEYS_BY_SPELLING = new Map<string, MailKey>([
  ...MAIL_KEYS.map((key) => [key.toLowerCase(), key] as const),
  ["header", "headers"],
]);

/** Headers that have a key of their own, or that describe how the message is built. */
const RESERVED_HEADER =
  /^(from|to|cc|bcc|reply-to|subject|date|message-id|mime-version|return-path|(content-(?!language$)|resent-|x-fillwright-).*)$/i;

/** The arguments of one `_sendmail` call, over the defaults, with keys in any case. */
export class MailArguments {
  private readonly values = new Map<MailKey, Json>();
  private readonly extraHeaders = new Map<string, Header>();

  constructor(layers: readonly Json[], warn: (warning: Diagnostic) => void) {
    for (const layer of layers) {
      if (!isObject(layer)) refuse("_sendmail takes one object, such as { to: ..., subject: ... }.");
      for (const [spelling, value] of Object.entries(layer)) {
        const key = KEYS_BY_SPELLING.get(spelling.toLowerCase().replace(/[-_]/g, ""));
        if (!key) warn(unknownKey(spelling));
        else if (value == null) continue;
        else if (key === "headers") this.addHeaders(value);
        else this.values.set(key, value);
      }
    }
  }

  get headers(): Header[] {
    return [...this.extraHeaders.values()];
  }

  text(key: MailKey): string | undefined {
    const value = this.values.get(key);
    return value === undefined ? undefined : textOf(value, key);
  }

  /** For a key that takes one text or an array of them. */
  list(key: MailKey): string[] {
    return [this.values.get(key) ?? []].flat().map((item) => textOf(item ?? "", key));
  }

  flag(key: MailKey): boolean {
    const text = this.text(key)?.trim() ?? "";
    if (/^(y|yes|true|1|on)$/i.test(text)) return true;
    return /^(n|no|false|0|off|)$/i.test(text)
      ? false
      : refuse(`"${key}" must be "Y" or "N", not "${text}".`);
  }

  private addHeaders(headers: Json): void {
    const pairs = isObject(headers)
      ? Object.entries(headers).map(([name, value]) => [name, textOf(value ?? "", name)])
      : [headers].flat().map((line) => textOf(line, "headers").split(/:(.*)/s));
    for (const [key = "", value] of pairs) {
      if (!/^[!-9;-~]{1,76}$/.test(key) || value === undefined) {
        refuse(`${JSON.stringify(key)} is not a header. Write { "X-Name": "value" } or "X-Name: value".`);
      }
      if (RESERVED_HEADER.test(key)) refuse(`The header ${key} cannot be set through "headers".`);
      this.extraHeaders.set(key.toLowerCase(), { key, value: oneLine(value) });
    }
  }
}

export interface Header {
  readonly key: string;
  readonly value: string;
}

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();
}

function isObject(value: Json): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function textOf(value: Json, key: string): string {
  if (typeof value !== "object") return String(value);
  return refuse(`"${key}" must be text. For a field, pass its _value.`);
}

function unknownKey(spelling: string): Diagnostic {
  return warningDiagnostic("mail-unknown-key", `_sendmail has no key "${spelling}", so it is ignored.`, {
    hint: didYouMean(spelling, MAIL_KEYS) ?? `The keys are ${MAIL_KEYS.join(", ")}.`,
  });
}

function refuse(message: string): never {
  return fail("mail-bad-argument", message);
}
